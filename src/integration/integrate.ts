import { InputError } from '../errors.ts';
import { seedKey } from '../points/hash.ts';
import type { PointSet } from '../points/points.ts';
import type { Sampler } from '../points/sampler.ts';
import { CompensatedSum } from './compensated-sum.ts';
import { BLOCK, compileIntegrand, type Columns } from './integrand.ts';

export const DEFAULT_REPLICATIONS = 50;
export const MAX_REPLICATIONS = 100_000;

export interface Estimate {
  /** The mean of the replications. */
  estimate: number;
  /** The paper's estimate of that mean's root mean square error. One replication gives none. */
  rmse: number | null;
}

export interface Experiment {
  integrand: string;
  replications: number;
  seed: number;
}

/** The integrand has no finite value at one of the points. */
export class NotFiniteError extends InputError {}

function notFinite(value: number, n: number, point: number[]): InputError {
  const shown = point.length > 8 ? [...point.slice(0, 8), '…'] : point;
  const what = Number.isNaN(value) ? 'undefined' : 'infinite';
  return new NotFiniteError(
    `The integrand is ${what} at point ${n}, x = (${shown.join(', ')}).`,
    'integrand',
  );
}

/** Section 5.2's estimator, on values scaled so that their squares stay in range. */
function summarise(means: Float64Array): Estimate {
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
  { integrand, replications, seed }: Experiment,
  onProgress?: (fraction: number) => void,
): Estimate {
  const { s, size } = points;
  const f = compileIntegrand(integrand, s);
  // Coordinates are sampled when the formula asks for them, and once a block.
  const arrays: Float64Array[] = [];
  const means = Float64Array.from({ length: replications }, (_, replication) => {
    const samplers: Sampler[] = [];
    const sampledFrom = new Float64Array(s).fill(-1);
    const sum = new CompensatedSum();
    for (let start = 0; start < size; start += BLOCK) {
      const count = Math.min(BLOCK, size - start);
      const columns: Columns = (j) => {
        if (sampledFrom[j] !== start) {
          samplers[j] ??= points.sampler(j, seedKey(seed, replication));
          arrays[j] ??= new Float64Array(BLOCK);
          samplers[j](start, count, arrays[j], 0, 1);
          sampledFrom[j] = start;
        }
        return arrays[j];
      };
      const values = f(columns, count);
      sum.add(values, count);
      if (!Number.isFinite(sum.total)) {
        const i = values.subarray(0, count).findIndex((value) => !Number.isFinite(value));
        if (i >= 0)
          throw notFinite(
            values[i],
            start + i,
            Array.from({ length: s }, (_, j) => columns(j)[i]),
          );
      }
      onProgress?.((replication + (start + count) / size) / replications);
    }
    return sum.total / size;
  });
  return summarise(means);
}
