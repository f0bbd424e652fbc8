import { create } from 'zustand';
import { notify } from '../ui/notices.ts';
import { WorkerDied, type Bridge } from './bridge.ts';
import { Cache, keyOf } from './cache.ts';
import type { JobName, Request, Result, Sizes } from './jobs.ts';
import { withWorker, type Claim } from './pool.ts';
import { recallResult, storeResult } from './slow-work.ts';

/** Who wants a result. */
export interface Context {
  signal: AbortSignal;
  /** Its place in the queue. By default 0, for what the user is looking at. */
  rank?: number;
}

/** For work that can wait. */
export const later = (context: Context, rank = 1): Context => ({
  ...context,
  rank: Math.max(context.rank ?? 0, rank),
});

interface Flight {
  promise: Promise<unknown>;
  controller: AbortController;
  claim: Claim;
  users: number;
}

const cache = new Cache(256 * 2 ** 20);
const flights = new Map<string, Flight>();

/** The share that is done of the work asked for since the workers were last idle. */
export const useProgress = create(() => 0);
const shares = new Set<{ weight: number; done: number }>();

const PROGRESS_INTERVAL_MS = 100;
let shownAt = 0;

function showProgress(): void {
  if (flights.size === 0) shares.clear();
  else if (performance.now() - shownAt < PROGRESS_INTERVAL_MS) return;
  shownAt = performance.now();
  let [done, total] = [0, Number.MIN_VALUE];
  for (const share of shares) [done, total] = [done + share.weight * share.done, total + share.weight];
  useProgress.setState(Math.round((100 * done) / total) / 100, true);
}

function launch(key: string, name: JobName, request: object, claim: Claim): Flight {
  const controller = new AbortController();
  const {
    net,
    settings,
    replications = 1,
  } = request as { net?: Sizes; settings?: Sizes; replications?: number };
  const sizes = net ?? settings;
  const share = { weight: sizes ? sizes.base ** sizes.m * sizes.s * replications : 1, done: 0 };
  shares.add(share);
  const attempt = (bridge: Bridge): Promise<unknown> =>
    bridge.run(name, request, controller.signal, (fraction) => {
      share.done = fraction;
      showProgress();
    });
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
    .then((stored) => (stored ? stored.value : withWorker(claim, controller.signal, run)))
    .then((value) => {
      cache.set(key, value);
      return value;
    })
    .finally(() => {
      share.done = 1;
      if (controller.signal.aborted) shares.delete(share);
      else flights.delete(key);
      showProgress();
    });
  const flight = { promise, controller, claim, users: 0 };
  flights.set(key, flight);
  return flight;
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

  const flight = flights.get(key) ?? launch(key, name, request, { rank, bytes });
  flight.claim.rank = Math.min(flight.claim.rank, rank);
  flight.users++;
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      reject(signal.reason as Error);
      // Newer settings often want the same job, and get a moment to say so.
      setTimeout(() => {
        if (--flight.users > 0 || flights.get(key) !== flight) return;
        flights.delete(key);
        flight.controller.abort();
      });
    };
    signal.addEventListener('abort', leave);
    void (flight.promise as Promise<Result<Name>>)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', leave));
  });
}
