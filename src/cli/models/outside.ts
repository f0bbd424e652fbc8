// What the models that run outside this process share.
import { stripVTControlCharacters } from 'node:util';
import type { Deliver, Model } from '../../estimate/model.ts';
import { note } from '../messages.ts';

/** The lines of a batch that is still running. They may yet turn out to be out of step with its points. */
export interface Draft {
  add(lines: number[][]): void;
  /** Its values have been delivered, or cannot be trusted. A draft that is cut short stays open. */
  close(): void;
}

/** Starts the draft of a batch of points. */
export type Hold = (points: Float64Array) => Draft;

export interface OutsideModel extends Model {
  /** `hold` is given if a journal keeps the values, so that they are of use even if the run then fails. */
  evaluate(
    points: Float64Array,
    s: number,
    deliver: Deliver,
    signal?: AbortSignal,
    hold?: Hold,
  ): Promise<void>;
}

export const rowsOf = (numbers: Float64Array, width: number): number[][] =>
  Array.from({ length: numbers.length / width }, (_, i) => [...numbers.subarray(i * width, (i + 1) * width)]);

export function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : undefined;
  } catch {
    return undefined;
  }
}

const SHOWN_LINES = 20;
const SHOWN_CHARACTERS = 300;

/** The end of a model's own text, set off below a message. */
export function ownWords(heading: string, text: string): string {
  const plain = stripVTControlCharacters(text).trimEnd();
  const lines = plain.split(/[\r\n]+/).filter(Boolean);
  if (lines.length === 0) return '';
  const shown = lines
    .slice(-SHOWN_LINES)
    .map((line) => `\n  | ${line.slice(0, SHOWN_CHARACTERS).replace(/\p{Cc}/gu, ' ')}`);
  return `\n${heading}:${shown.join('')}`;
}

/** A failure is announced if the jobs that are still running take longer than this. */
const PATIENCE_MS = 2000;

interface Jobs {
  jobs: number;
  signal: AbortSignal | undefined;
  /** Whether the tasks that are running when one fails may finish. They are aborted otherwise. */
  letsFinish: boolean;
}

/** Runs the tasks that `next` hands out, `jobs` at a time. When it settles, none is running. */
export async function runJobs(
  { jobs, signal, letsFinish }: Jobs,
  next: () => ((signal: AbortSignal) => Promise<void>) | undefined,
): Promise<void> {
  signal?.throwIfAborted();
  const controllers = Array.from({ length: jobs }, () => new AbortController());
  const abort = (): void => controllers.forEach((controller) => controller.abort());
  let failure: Error | undefined;
  let announcement: NodeJS.Timeout | undefined;

  function fail(error: Error): void {
    if (failure) return;
    failure = error;
    if (!letsFinish || signal?.aborted) return abort();
    const message = `The run stops once the values under way are in the journal, or at Ctrl-C. ${error.message}`;
    announcement = setTimeout(() => note(message), PATIENCE_MS);
  }

  async function keepBusy({ signal: own }: AbortController): Promise<void> {
    while (!failure && !own.aborted) {
      const task = next();
      if (!task) return;
      await task(own).catch(fail);
    }
  }

  signal?.addEventListener('abort', abort);
  await Promise.all(controllers.map(keepBusy));
  signal?.removeEventListener('abort', abort);
  clearTimeout(announcement);
  signal?.throwIfAborted();
  if (failure) throw failure;
}
