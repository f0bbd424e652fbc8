import { lazy, Suspense, use, useId, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import type { Settings } from '../../../src/settings.ts';
import { VIEWS_WITH_NETS } from '../../link/choices.ts';
import { canFillScreen, enterFullScreen, leaveFullScreen } from '../../link/full-screen.ts';
import { useLink, useSettings } from '../../link/link.ts';
import { OpenInInterlace } from '../../link/OpenInInterlace.tsx';
import { Magnification } from '../../plots/magnification.ts';
import { PlotRegistry } from '../../plots/Plot.tsx';
import type { Drawing } from '../../plots/spec.ts';
import { BenchContext } from '../../settings/bench.ts';
import type { About } from '../../text/about.ts';
import { toPlainText } from '../../text/markup.ts';
import type { Table } from '../../text/table.ts';
import { describeWait } from '../../text/waiting.ts';
import { Callout } from '../../ui/Callout.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { Rich } from '../../ui/Rich.tsx';
import { Explained } from '../../ui/Term.tsx';
import { useTrueFor } from '../../ui/true-for.ts';
import { MAX_SECONDS_WITHOUT_RUN } from '../../work/activity.ts';
import { useOutdated } from '../../work/outdated.ts';
import type { Cost, Task } from '../../work/task.ts';
import { usePlacement } from './placement.ts';
import { SaveMenu } from './SaveMenu.tsx';

const AtHand = lazy(() => import('./AtHand.tsx'));

interface Props {
  title: string;
  /** What links and files call it. By default that follows from the title, so give it where the title can change. */
  name?: string;
  /** What its files say that it shows. Beside the settings panel, the settings are the link's unless given here. */
  about?: About;
  /** While this is not current, the card says so, and has no caption and nothing to save. Its error shows here. */
  task?: Task<unknown>;
  /** Beside the title. */
  controls?: ReactNode;
  /** Under the title. */
  toolbar?: ReactNode;
  /** What to see in it, in markup. */
  caption?: string;
  /** Whether its plots can be saved. */
  isFigure?: boolean;
  /** Its numbers, to save. */
  table?(): Table;
  className?: string;
  children: ReactNode;
}

const DIM_AFTER_MS = 200;

const nameOf = (title: string): string =>
  toPlainText(title).toLowerCase().replace(/\W+/g, '-').replace(/^-|-$/g, '');

function WaitNote({ cost, settings }: { cost?: Cost; settings?: Settings }): ReactNode {
  const isSlow = cost && cost.seconds > MAX_SECONDS_WITHOUT_RUN;
  const text = isSlow ? describeWait(cost.seconds, settings, cost.shortcut) : 'This waits for Run.';
  return (
    <p className="stale-note wait-note">
      <Rich>{text}</Rich>
    </p>
  );
}

/** One figure, table or panel. */
export function Card({
  title,
  name = nameOf(title),
  about,
  task,
  controls,
  toolbar,
  caption,
  isFigure,
  table,
  className = '',
  children,
}: Props): ReactNode {
  const id = useId();
  const [plots] = useState(() => new Map<HTMLElement, Drawing>());
  const outdated = useOutdated(task);
  const isDimmed = useTrueFor(outdated !== undefined, DIM_AFTER_MS);
  const isRunning = task?.isBusy && !task.isWaiting;
  const bench = use(BenchContext);
  const settings = useSettings();
  const hasPins = useLink(({ choices }) => choices.pins.length > 0 && VIEWS_WITH_NETS.includes(choices.view));
  const canSave = (isFigure || table) && (!task || task.data !== undefined);
  const section = useRef<HTMLElement>(null);
  const { isNamed, isFull, isAlone, magnification } = usePlacement(name, section);
  // Alone in a frame that may not fill the screen, it is as large as it can get.
  const canGrow = (isFigure || task || table) && (canFillScreen || !isAlone);
  const classes = [
    'card',
    className,
    isAlone ? 'card-alone' : isNamed && 'card-named',
    isFull && 'card-full',
  ];
  return (
    <section
      ref={section}
      className={classes.filter(Boolean).join(' ')}
      style={isAlone ? ({ '--magnification': magnification } as CSSProperties) : undefined}
      tabIndex={isNamed ? -1 : undefined}
      aria-labelledby={id}
      aria-busy={task?.isBusy}
      data-stale={task?.isStale}
    >
      <header>
        <h2 id={id}>
          <Explained>{title}</Explained>
        </h2>
        {controls && <div className="card-controls">{controls}</div>}
        <div className="card-actions">
          {(canGrow || isFull) && (
            <IconButton
              name={isFull ? 'shrink' : 'expand'}
              label={isFull ? 'Leave full screen' : `Full screen: ${toPlainText(title)}`}
              onClick={() => (isFull ? leaveFullScreen() : enterFullScreen(name))}
            />
          )}
          {canSave && (
            <SaveMenu
              content={{
                name,
                title,
                about: { settings: bench && settings, hasPins: bench && hasPins, ...about },
                plots,
                table,
              }}
              isFigure={isFigure}
              refusal={outdated ?? (isRunning ? 'Still computing.' : undefined)}
              warning={task?.isWaiting ? 'Unfinished: press Run for the rest.' : undefined}
            />
          )}
        </div>
      </header>
      {toolbar && <div className="toolbar">{toolbar}</div>}
      {task?.error && <Callout tone="fault">{task.error.message}</Callout>}
      <div className={isDimmed ? 'card-body stale' : 'card-body'} tabIndex={isAlone ? 0 : undefined}>
        <PlotRegistry value={plots}>
          <Magnification value={magnification}>
            <ErrorBoundary>{children}</ErrorBoundary>
          </Magnification>
        </PlotRegistry>
        {isDimmed && <p className="stale-note">{outdated}</p>}
        {task?.isWaiting && task.data === undefined && (
          <WaitNote cost={task.cost} settings={bench && settings} />
        )}
      </div>
      {(isFigure || caption) && (
        <p className={isDimmed ? 'caption stale-caption' : 'caption'}>
          <Explained>{caption ?? ''}</Explained>
        </p>
      )}
      {isAlone && bench && (
        <ErrorBoundary>
          <Suspense>
            <AtHand>{bench.atHand}</AtHand>
          </Suspense>
        </ErrorBoundary>
      )}
      {isAlone && !isFull && <OpenInInterlace card={name} />}
    </section>
  );
}
