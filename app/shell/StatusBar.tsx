import { useEffect, useState, type ReactNode } from 'react';
import { duration } from '../text/numbers.ts';
import { Button } from '../ui/Button.tsx';
import { IconButton } from '../ui/Icon.tsx';
import { dismiss, useNotices } from '../ui/notices.ts';
import { useTrueFor } from '../ui/true-for.ts';
import { cancelRunning, runWaiting, useActivity, type Activity } from '../work/activity.ts';
import { shareInTime, useProgress } from '../work/progress.ts';

const TICK_MS = 250;

function Progress({ running }: { running: Activity[] }): ReactNode {
  const [now, setNow] = useState(() => performance.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  return <progress aria-label="Progress" value={shareInTime(useProgress(), running, now)} />;
}

const SHOW_AFTER_MS = 400;

function Waiting(): ReactNode {
  const { activities, cancelled } = useActivity();
  const waiting = activities.filter(({ isWaiting }) => isWaiting);
  if (waiting.length === 0) return null;
  const seconds = Math.max(...waiting.map((activity) => activity.seconds));
  const isCancelled = waiting.some(({ approvalKey }) => cancelled.includes(approvalKey));
  return (
    <div className="toast" role="status">
      <span>{isCancelled ? 'Cancelled.' : `This will take about ${duration(seconds)}.`}</span>
      <Button label="Run" className="primary" onClick={runWaiting} />
    </div>
  );
}

/** Beside Run, it shows only for work that a click asked for. */
function Running(): ReactNode {
  const { activities } = useActivity();
  const running = activities.filter(({ isWaiting }) => !isWaiting);
  const isSlow = useTrueFor(activities.length > 0, SHOW_AFTER_MS);
  const label = running.find((activity) => activity.label)?.label;
  if (!isSlow || (running.length < activities.length && !label)) return null;
  return (
    <div className="toast">
      <span>{label ?? 'Computing'}</span>
      <Progress running={running} />
      <Button label="Cancel" onClick={cancelRunning} />
    </div>
  );
}

/** Progress, the Run button and notices. They float, so that nothing on the page moves for them. */
export function StatusBar(): ReactNode {
  return (
    <aside className="toasts" aria-label="Status">
      <div role="status">
        {useNotices().map((notice) => (
          <div key={notice.id} className="toast">
            <span>{notice.text}</span>
            {notice.action && (
              <Button
                label={notice.action.label}
                onClick={() => {
                  dismiss(notice);
                  notice.action?.run();
                }}
              />
            )}
            <IconButton name="close" label="Dismiss" onClick={() => dismiss(notice)} />
          </div>
        ))}
      </div>
      <Running />
      <Waiting />
    </aside>
  );
}
