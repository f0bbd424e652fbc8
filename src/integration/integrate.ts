import { InputError } from '../errors.ts';
import type { PointSet } from '../points/points.ts';
import { CompensatedSum } from './compensated-sum.ts';
import { compileIntegrand, type Integrand } from './integrand.ts';
import { Replications } from './replication.ts';

export const DEFAULT_REPLICATIONS = 50;
export const MAX_REPLICATIONS = 100_000;

export interface Estimate {
  /** The mean of the replications. */
  estimate: number;
  /** The paper's estimate of that mean's root mean square error. One replication gives none. */
  rmse: number | null;
}

/** With a formula, it is plain data that can be sent to a worker. */
export interface Experiment<F = string> {
  integrand: F;
  replications: number;
  seed: number;
}

/** Section 5.2's estimator, on values scaled so that their squares stay in range. */
export function summarise(means: Float64Array): Estimate {
  const r = means.length;
  const estimate = new CompensatedSum().add(means).total / r;
  if (!Number.isFinite(estimate))
    throw new InputError("The sum of the integrand's values passes 1e308.", 'integrand');
  if (r === 1) return { estimate, rmse: null };
  const scale = means.reduce((most, mean) => Math.max(most, Math.abs(mean - estimate)), Number.MIN_VALUE);
  const squares = means.reduce((sum, mean) => sum + ((mean - estimate) / scale) ** 2, 0);
  return { estimate, rmse: scale * Math.sqrt(squares / (r * (r - 1))) };
}

/** The mean of f over independent randomizations of the points. */
export function integratePoints(
  points: PointSet,
  { integrand, replications, seed }: Experiment<string | Integrand>,
  onProgress?: (fraction: number) => void,
): Estimate {
  const f = typeof integrand === 'string' ? compileIntegrand(integrand, points.s) : integrand;
  return summarise(new Replications(f, points, seed, replications).extendTo(points.size, onProgress));
}
