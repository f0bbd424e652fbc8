import { LRUCache } from 'lru-cache';
import { sizeOf } from '../storage/size.ts';
import { notify } from '../ui/notices.ts';
import { WorkerDied, type Bridge } from './bridge.ts';
import type { JobName, Request, Result } from './jobs.ts';
import { keyOf } from './keys.ts';
import { withWorker, type JobNeeds } from './pool.ts';
import { trackProgress } from './progress.ts';
import { recallResult, storeResult } from './slow-work.ts';

/** Who wants a result. */
export interface Context {
  signal: AbortSignal;
  /** Its place in the queue. By default 0, for what the user is looking at. */
  rank?: number;
}

/** For work that can wait. */
export const deferred = (context: Context, rank = 1): Context => ({
  ...context,
  rank: Math.max(context.rank ?? 0, rank),
});

interface RunningJob {
  promise: Promise<unknown>;
  controller: AbortController;
  needs: JobNeeds;
  users: number;
}

const CACHE_BYTES = 256 * 2 ** 20;

// A result may be undefined, so it is kept in a box.
const cache = new LRUCache<string, { value: unknown }>({
  maxSize: CACHE_BYTES,
  maxEntrySize: CACHE_BYTES / 2,
  sizeCalculation: ({ value }, key) => sizeOf(key) + sizeOf(value),
});
const runningJobs = new Map<string, RunningJob>();

function startJob(key: string, name: JobName, request: object, needs: JobNeeds): RunningJob {
  const controller = new AbortController();
  const progress = trackProgress(request);
  const attempt = (bridge: Bridge): Promise<unknown> =>
    bridge.run(name, request, controller.signal, progress.report);
  const run = async (bridge: Bridge): Promise<unknown> => {
    const began = performance.now();
    const value = await attempt(bridge).catch((error: unknown) => {
      if (!(error instanceof WorkerDied) || controller.signal.aborted) throw error;
      notify({ id: 'worker', text: 'A background worker stopped. A new one has taken over its work.' });
      return attempt(bridge);
    });
    storeResult(name, request, value, (performance.now() - began) / 1000);
    return value;
  };
  const promise = recallResult(name, request)
    .then((stored) => (stored ? stored.value : withWorker(needs, controller.signal, run)))
    .then((value) => {
      cache.set(key, { value });
      return value;
    })
    .finally(() => {
      if (!controller.signal.aborted) runningJobs.delete(key);
      progress.end(controller.signal.aborted, runningJobs.size === 0);
    });
  const job = { promise, controller, needs, users: 0 };
  runningJobs.set(key, job);
  return job;
}

/** A job's result: from the cache, from the same job in progress, from an earlier visit, or from a worker. `bytes` is the memory it needs. */
export async function compute<Name extends JobName>(
  { signal, rank = 0 }: Context,
  name: Name,
  request: Request<Name>,
  bytes = 0,
): Promise<Result<Name>> {
  signal.throwIfAborted();
  const key = name + keyOf(request);
  const known = cache.get(key);
  if (known) return known.value as Result<Name>;

  const job = runningJobs.get(key) ?? startJob(key, name, request, { rank, bytes });
  job.needs.rank = Math.min(job.needs.rank, rank);
  job.users++;
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      reject(signal.reason as Error);
      // Newer settings often want the same job, and get a moment to say so.
      setTimeout(() => {
        job.users--;
        if (job.users > 0 || runningJobs.get(key) !== job) return;
        runningJobs.delete(key);
        job.controller.abort();
      });
    };
    signal.addEventListener('abort', leave);
    void (job.promise as Promise<Result<Name>>)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', leave));
  });
}
