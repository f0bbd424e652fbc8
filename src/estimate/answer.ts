import type { Interval } from '../integration/interval/interval.ts';

/** What `estimate` gives. `Value` is a number for a model with one output, and an array for one with several. */
export interface Answer<Value = number> {
  estimate: Value;
  /** The 99% interval is the estimate ± this. */
  halfWidth: Value;
  /** The estimate's root mean square error, from the spread of the replications. */
  rmse: Value;
  /** The calls of the model, all told. */
  evaluations: number;
  /** With a tolerance: whether every interval came within it. */
  converged?: boolean;
}

export function answerOf(
  intervals: Interval[],
  evaluations: number,
  converged?: boolean,
): Answer<number | number[]> {
  const column = (key: 'estimate' | 'halfWidth' | 'rmse'): number | number[] =>
    intervals.length === 1 ? intervals[0][key] : intervals.map((interval) => interval[key]);
  const answer = {
    estimate: column('estimate'),
    halfWidth: column('halfWidth'),
    rmse: column('rmse'),
    evaluations,
  };
  return converged === undefined ? answer : { ...answer, converged };
}
