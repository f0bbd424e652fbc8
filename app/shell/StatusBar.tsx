import type { ReactNode } from 'react';
import { duration } from '../text/numbers.ts';
import { IconButton } from '../ui/Icon.tsx';
import { dismiss, useNotices } from '../ui/notices.ts';
import { useTrueFor } from '../ui/true-for.ts';
import { cancelRunning, runWaiting, useActivity } from '../work/activity.ts';
import { useProgress } from '../work/progress.ts';

function Progress(): ReactNode {
  return <progress aria-label="Progress" value={useProgress()} />;
}

const SHOW_AFTER_MS = 400;

function Work(): ReactNode {
  const { activities, cancelled } = useActivity();
  const isSlow = useTrueFor(activities.length > 0, SHOW_AFTER_MS);
  const waiting = activities.filter(({ isWaiting }) => isWaiting);
  if (waiting.length > 0) {
    const seconds = Math.max(...waiting.map((activity) => activity.seconds));
    return (
      <div key="waiting" className="toast" role="status">
        <span>
          {waiting.some(({ approvalKey }) => cancelled.includes(approvalKey))
            ? 'Cancelled.'
            : `This will take about ${duration(seconds)}.`}
        </span>
        <button type="button" className="primary" onClick={runWaiting}>
          Run
        </button>
      </div>
    );
  }
  return (
    isSlow && (
      <div key="running" className="toast">
        <span>Computing</span>
        <Progress />
        <button type="button" onClick={cancelRunning}>
          Cancel
        </button>
      </div>
    )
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
              <button
                type="button"
                onClick={() => {
                  dismiss(notice);
                  notice.action?.run();
                }}
              >
                {notice.action.label}
              </button>
            )}
            <IconButton name="close" label="Dismiss" onClick={() => dismiss(notice)} />
          </div>
        ))}
      </div>
      <Work />
    </aside>
  );
}
