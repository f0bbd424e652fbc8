// Integration to a tolerance: N is multiplied by the base until the interval is small enough.
import { integerPower } from '../algebra/elementary.ts';
import type { PointSet } from '../points/points.ts';
import type { Integrand } from './integrand.ts';
import type { Experiment } from './integrate.ts';
import { checkedInterval, plainInterval, roundingLimit, type Interval } from './interval/interval.ts';
import type { Estimate } from './interval/student.ts';
import { Replications } from './replication.ts';

/** The result with b^m points in each replication. */
export interface Level extends Estimate {
  rmse: number;
  /** The 99% interval is the estimate ± this. */
  halfWidth: number;
  m: number;
  /** Whether the interval is within the tolerance. */
  converged: boolean;
}

export interface ToleranceExperiment extends Experiment<Integrand> {
  tolerance: number;
}

/** Randomized points whose first b^k are a rule for every k up to m. */
export interface GrowingPoints extends PointSet {
  base: number;
  m: number;
  /** The least k for which that rule is a good one, if that is known. */
  leastM?: number;
}

export interface Growth {
  /** Every level that was computed. The last is the answer. */
  levels: Level[];
  /** That of the last level, with its doubt. */
  interval: Interval;
}

export interface Observers {
  onLevel?: (level: Level) => void;
  onProgress?: (fraction: number) => void;
}

/** Fewer points than this see too little of an integrand for their spread to be believed. */
export const LEAST_POINTS = 2 ** 6;
/** A shifted net gives a step function few different means, often all the same and all wrong. More points tell. */
const LEAST_POINTS_IN_DOUBT = 2 ** 14;
/** The paths that are searched for jumps. */
const PATHS = 8;
/** What would take up less than this share of the tolerance is not looked for. */
export const NEGLIGIBLE_SHARE = 1 / 16;

/** Whether an interval from replications of this size may end a run. `isLast` says that there can be no larger. */
export function isBelieved({ rmse, doubt }: Interval, size: number, isLast: boolean): boolean {
  if (doubt === 'heavy-tails') return false;
  return (rmse > 0 && !doubt) || size >= LEAST_POINTS_IN_DOUBT || isLast;
}

/** Whether no number of points can reach the tolerance. */
export function isBelowRounding({ estimate, halfWidth }: Interval, tolerance: number): boolean {
  return tolerance < roundingLimit(Math.max(0, Math.abs(estimate) - halfWidth));
}

/** The m at which the interval would reach the tolerance, if it went on shrinking as over the last three levels. */
export function predictM(levels: readonly Pick<Level, 'm' | 'halfWidth'>[], tolerance: number): number {
  const last = levels[levels.length - 1];
  const earlier = levels[Math.max(0, levels.length - 4)];
  const rate = Math.log(earlier.halfWidth / last.halfWidth) / (last.m - earlier.m);
  return rate > 0
    ? last.m + Math.max(1, Math.ceil(Math.log(last.halfWidth / tolerance) / rate) || 1)
    : Infinity;
}

function firstM({ base, m, leastM = 0 }: GrowingPoints): number {
  let first = leastM;
  while (integerPower(base, first) < LEAST_POINTS) first++;
  return Math.min(first, m);
}

export function integrateToTolerance(
  points: GrowingPoints,
  { integrand, replications, seed, tolerance }: ToleranceExperiment,
  { onLevel, onProgress }: Observers = {},
): Growth {
  const sample = new Replications(integrand, points, seed, replications);
  const scrutiny = { paths: PATHS, negligible: NEGLIGIBLE_SHARE * tolerance };
  const levels: Level[] = [];
  let progress = 0;
  for (let m = firstM(points); ; m++) {
    const size = integerPower(points.base, m);
    // What is left of the progress is spread over the points that seem to be still needed, and a few more.
    const lastM = Math.min(points.m, levels.length > 0 ? predictM(levels, tolerance) : Infinity);
    const done = sample.tally.size;
    const share = ((1 - progress) * (size - done)) / (integerPower(points.base, lastM) + size / 8 - done);
    sample.extendTo(size, (fraction) => onProgress?.(progress + share * fraction));
    progress += share;

    const isLast = m === points.m;
    const isMet = (interval: Interval): boolean =>
      interval.halfWidth <= tolerance && isBelieved(interval, size, isLast);
    let interval = plainInterval(sample.tally);
    if (isLast || isMet(interval)) interval = sample.answer(checkedInterval(sample, scrutiny));
    const { estimate, rmse, halfWidth } = interval;
    const level = { estimate, rmse, halfWidth, m, converged: isMet(interval) };
    levels.push(level);
    onLevel?.({ ...level });
    if (level.converged || isLast || isBelowRounding(level, tolerance)) {
      onProgress?.(1);
      return { levels, interval };
    }
  }
}
