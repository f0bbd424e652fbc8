import { create } from 'zustand';
import type { Sizes } from '../../src/nets/net.ts';

/** The share that is done of the work asked for since the workers were last idle. */
export const useProgress = create(() => 0);

const PROGRESS_INTERVAL_MS = 100;

const shares = new Set<{ weight: number; done: number }>();
let shownAt = 0;

function showProgress(isIdle: boolean): void {
  if (isIdle) shares.clear();
  else if (performance.now() - shownAt < PROGRESS_INTERVAL_MS) return;
  shownAt = performance.now();
  let done = 0;
  let total = Number.MIN_VALUE;
  for (const share of shares) {
    done += share.weight * share.done;
    total += share.weight;
  }
  useProgress.setState(Math.round((100 * done) / total) / 100, true);
}

/** A job counts by the coordinates that it goes through. */
function jobWeight(request: { net?: Sizes; settings?: Sizes; replications?: number }): number {
  const sizes = request.net ?? request.settings;
  return sizes ? sizes.base ** sizes.m * sizes.s * (request.replications ?? 1) : 1;
}

interface JobProgress {
  report(fraction: number): void;
  /** `isIdle` says that no other job is left. */
  end(wasAborted: boolean, isIdle: boolean): void;
}

/** Counts a job towards the progress bar. */
export function trackProgress(request: object): JobProgress {
  const share = { weight: jobWeight(request), done: 0 };
  shares.add(share);
  return {
    report(fraction) {
      share.done = fraction;
      showProgress(false);
    },
    end(wasAborted, isIdle) {
      share.done = 1;
      if (wasAborted) shares.delete(share);
      showProgress(isIdle);
    },
  };
}

/**
 * The share for the bar. Jobs of one size can differ a thousandfold in time, so for work with a guess of its time the
 * share of the jobs is held back to the share of that time which has passed.
 */
export function shareInTime(share: number, works: { began: number; seconds: number }[], now: number): number {
  const passed = works.map(({ began, seconds }) => Math.max(0, now - began) / 1000 / seconds);
  return Math.min(share, ...passed.filter(Number.isFinite));
}
