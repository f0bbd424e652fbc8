import { use, useId, useState, type ReactNode } from 'react';
import { useSettings } from '../../link/link.ts';
import { PlotRegistry } from '../../plots/Plot.tsx';
import type { Drawing } from '../../plots/spec.ts';
import { BenchContext } from '../../settings/bench.ts';
import type { About } from '../../text/about.ts';
import { toPlainText } from '../../text/markup.ts';
import type { Table } from '../../text/table.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { Rich } from '../../ui/Rich.tsx';
import { useTrueFor } from '../../ui/true-for.ts';
import { useOutdated } from '../../work/outdated.ts';
import type { Task } from '../../work/task.ts';
import { SaveMenu } from './SaveMenu.tsx';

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
  const canSave = (isFigure || table) && (!task || task.data !== undefined);
  return (
    <section
      className={`card ${className}`}
      aria-labelledby={id}
      aria-busy={task?.isBusy}
      data-stale={task?.isStale}
    >
      <header>
        <h2 id={id}>
          <Rich>{title}</Rich>
        </h2>
        {controls && <div className="card-controls">{controls}</div>}
        {canSave && (
          <SaveMenu
            content={{ name, title, about: { settings: bench && settings, ...about }, plots, table }}
            isFigure={isFigure}
            refusal={outdated ?? (isRunning ? 'Still computing.' : undefined)}
            warning={task?.isWaiting ? 'Unfinished: press Run for the rest.' : undefined}
          />
        )}
      </header>
      {toolbar && <div className="toolbar">{toolbar}</div>}
      {task?.error && (
        <p className="callout callout-fault" role="alert">
          {task.error.message}
        </p>
      )}
      <div className={isDimmed ? 'card-body stale' : 'card-body'}>
        <PlotRegistry value={plots}>
          <ErrorBoundary>{children}</ErrorBoundary>
        </PlotRegistry>
        {isDimmed && <p className="stale-note">{outdated}</p>}
      </div>
      {(isFigure || caption) && (
        <p className={isDimmed ? 'caption stale-caption' : 'caption'}>
          <Rich>{caption ?? ''}</Rich>
        </p>
      )}
    </section>
  );
}
