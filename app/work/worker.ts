import { expose, transfer } from 'comlink';
import type { WorkOptions } from '../../src/criterion/memory.ts';
import type { Choice, InputError } from '../../src/errors.ts';
import type { JobName } from './jobs.ts';

/** Comlink would drop the class and the field of a thrown error, so bad input comes back as a value. */
type Outcome = { value: unknown } | { fault: string; field?: string; choices?: readonly Choice[] };

// Jobs load some of their code on demand. If this file shared code with them, those parts would import it, and a
// browser that then ran it again would answer every job twice. So it imports the library by no other way than this.
const library = import('./jobs.ts');

const isInputError = (error: unknown): error is InputError =>
  error instanceof Error && error.name === 'InputError';

const PROGRESS_INTERVAL_MS = 100;

let report: ((fraction: number) => void) | undefined;
let reportedAt = 0;

function onProgress(fraction: number): void {
  if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
  reportedAt = performance.now();
  report?.(fraction);
}

const api = {
  /** Holds the named lock for life, so that the page learns of a death that raises no error. */
  start(lock: string, listener: (fraction: number) => void): Promise<boolean> {
    report = listener;
    return new Promise((resolve) => {
      if (!navigator.locks) resolve(false);
      else navigator.locks.request(lock, () => new Promise(() => resolve(true))).catch(() => resolve(false));
    });
  },

  async run(name: JobName, request: unknown): Promise<Outcome> {
    reportedAt = performance.now();
    try {
      const { jobs } = await library;
      const value: unknown = await (jobs[name] as (request: unknown, work: WorkOptions) => unknown)(request, {
        onProgress,
      });
      const arrays = Object.values(value ?? {}).filter((item) => ArrayBuffer.isView(item));
      return transfer(
        { value },
        arrays.map(({ buffer }) => buffer),
      );
    } catch (error) {
      if (isInputError(error)) return { fault: error.message, field: error.field, choices: error.choices };
      if (error instanceof RangeError && /alloc|memory/i.test(error.message)) {
        return { fault: 'The browser refused the memory that this needs. Lower m.', field: 'm' };
      }
      throw error;
    }
  },
};

export type WorkerApi = typeof api;

expose(api);
