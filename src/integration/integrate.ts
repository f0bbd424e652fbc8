import type { PointSet } from '../points/points.ts';
import { compileIntegrand, type Integrand } from './integrand.ts';
import { allowForTails, plainInterval, type Doubt } from './interval/interval.ts';
import { summarise, type Estimate } from './interval/student.ts';
import { Replications } from './replication.ts';

export const DEFAULT_REPLICATIONS = 50;
export const MAX_REPLICATIONS = 100_000;

/** With a formula, it is plain data that can be sent to a worker. */
export interface Experiment<F = string> {
  integrand: F;
  replications: number;
  seed: number;
}

/** The mean of f over independent randomizations of the points, and what speaks against its rmse. */
export function integratePoints(
  points: PointSet,
  { integrand, replications, seed }: Experiment<string | Integrand>,
  onProgress?: (fraction: number) => void,
): Estimate & { doubt?: Doubt } {
  const f = typeof integrand === 'string' ? compileIntegrand(integrand, points.s) : integrand;
  const sample = new Replications(f, points, seed, replications);
  sample.extendTo(points.size, onProgress);
  const estimate = summarise(sample.tally.means());
  if (replications === 1) return estimate;
  // No interval is given here, so only a tail that may have no mean is worth further values.
  const { doubt } = sample.answer(
    allowForTails(sample, { ...plainInterval(sample.tally), halfWidth: Infinity }),
  );
  return doubt ? { ...estimate, doubt } : estimate;
}
