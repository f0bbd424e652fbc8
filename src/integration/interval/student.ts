// The 99% interval round the mean of a few replications.
import { InputError } from '../../errors.ts';
import { CompensatedSum } from '../compensated-sum.ts';

export interface Estimate {
  /** The mean of the replications. */
  estimate: number;
  /** The paper's estimate of that mean's root mean square error. One replication gives none. */
  rmse: number | null;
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

const CONFIDENCE = 0.99;
/** The normal distribution's quantile for that. */
const Z = 2.5758293035489;

/** P(|T| < √ν·tan θ) for Student's T with ν degrees of freedom, by the finite series in cos θ. */
function studentWithin(theta: number, freedom: number): number {
  const isOdd = freedom % 2 === 1;
  const cosine = Math.cos(theta);
  let sum = 0;
  let term = isOdd ? cosine : 1;
  for (let power = freedom % 2; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 * (theta + Math.sin(theta) * sum)) / Math.PI : Math.sin(theta) * sum;
}

/** The t for which P(|T| < t) is 99%. */
export function studentQuantile(freedom: number): number {
  let low = 0;
  let high = Math.PI / 2;
  for (let round = 0; round < 52; round++) {
    const middle = (low + high) / 2;
    if (studentWithin(middle, freedom) < CONFIDENCE) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

/**
 * Half the interval's width. The errors of a shifted net are often skewed, and Student's interval is then too short
 * on one side. So it is widened by the first term of the Cornish-Fisher expansion of the t statistic.
 */
export function halfWidthOf(means: Float64Array, { estimate, rmse }: Estimate): number {
  if (!rmse) return 0;
  const r = means.length;
  const deviation = rmse * Math.sqrt(r);
  const skewness = means.reduce((sum, mean) => sum + ((mean - estimate) / deviation) ** 3, 0) / r;
  return rmse * (studentQuantile(r - 1) + (Math.abs(skewness) * (2 * Z * Z + 1)) / (6 * Math.sqrt(r)));
}
