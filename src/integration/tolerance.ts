// Integration to a tolerance: N is multiplied by the base until the interval is small enough.
import { integerPower } from '../algebra/elementary.ts';
import type { PointSet } from '../points/points.ts';
import type { Integrand } from './integrand.ts';
import { summarise, type Estimate, type Experiment } from './integrate.ts';
import { halfWidthOf } from './interval.ts';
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

export interface Observers {
  onLevel?: (level: Level) => void;
  onProgress?: (fraction: number) => void;
}

/** Fewer points than this see too little of an integrand for their spread to be believed. */
const LEAST_POINTS = 2 ** 6;
/** A shifted net gives a step function few different means, often all the same and all wrong. More points tell. */
const LEAST_POINTS_WITHOUT_SPREAD = 2 ** 14;

/** No interval is narrower than this, since rounding errors that all replications share leave no spread. */
export function roundingLimit(estimate: number): number {
  return 2 * Number.EPSILON * Math.abs(estimate);
}

/** Whether no number of points can reach the tolerance. */
export function isBelowRounding({ estimate, halfWidth }: Level, tolerance: number): boolean {
  return tolerance < roundingLimit(Math.max(0, Math.abs(estimate) - halfWidth));
}

/** The m at which the interval would reach the tolerance, if it went on shrinking as over the last three levels. */
export function predictM(levels: readonly Level[], tolerance: number): number {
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

/** Every level that was computed; the last is the answer. */
export function integrateToTolerance(
  points: GrowingPoints,
  { integrand, replications, seed, tolerance }: ToleranceExperiment,
  { onLevel, onProgress }: Observers = {},
): Level[] {
  const sums = new Replications(integrand, points, seed, replications);
  const levels: Level[] = [];
  let progress = 0;
  for (let m = firstM(points); ; m++) {
    const size = integerPower(points.base, m);
    // What is left of the progress is spread over the points that seem to be still needed, and a few more.
    const lastM = Math.min(points.m, levels.length > 0 ? predictM(levels, tolerance) : Infinity);
    const share =
      ((1 - progress) * (size - sums.size)) / (integerPower(points.base, lastM) + size / 8 - sums.size);
    const means = sums.extendTo(size, (fraction) => onProgress?.(progress + share * fraction));
    progress += share;

    const hasSpread = means.some((mean) => mean !== means[0]);
    const summary = summarise(means);
    const { estimate } = summary;
    const rmse = hasSpread ? (summary.rmse ?? 0) : 0;
    const halfWidth = Math.max(halfWidthOf(means, { estimate, rmse }), roundingLimit(estimate));
    const isBelieved = hasSpread || size >= LEAST_POINTS_WITHOUT_SPREAD || m === points.m;
    const level = { estimate, rmse, halfWidth, m, converged: isBelieved && halfWidth <= tolerance };
    levels.push(level);
    onLevel?.({ ...level });
    if (level.converged || m === points.m || isBelowRounding(level, tolerance)) break;
  }
  onProgress?.(1);
  return levels;
}
