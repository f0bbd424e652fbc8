// A greedy search fixes its heaviest coordinates before it has seen the rest. `refine` chooses each again, as the last.
import * as wide from '../../algebra/wide.ts';
import type { Wide } from '../../algebra/wide.ts';
import { HORIZON, isBetter } from '../refine.ts';

/** Later rounds gain a few percent at most. */
const ROUNDS = 3;

export interface Run {
  /** By the coordinates' own numbers. The last row of each fills the rest of it. */
  matrices: number[][];
  /** e² at each level, from the lowest up. */
  errors: readonly Wide[];
}

/** Takes the coordinates in this order, and searches for each matrix that is not kept. */
export type Runner = (order: readonly number[], kept: readonly (number[] | undefined)[]) => Run;

/** For each of the heaviest coordinates, the order that takes it last. Their number is limited, since each costs a run. */
export function refiningOrders(falling: readonly number[]): number[][] {
  return falling.slice(0, HORIZON).map((last) => [...falling.filter((j) => j !== last), last]);
}

export const refiningRuns = (s: number): number => ROUNDS * Math.min(s, HORIZON);

/** A new matrix is taken only if it lowers the product of e² over the levels. */
export function refine(first: Run, orders: readonly number[][], run: Runner): Run {
  const product = ({ errors }: Run): Wide => errors.reduce(wide.multiply);
  let best = first;
  if (wide.isZero(product(best))) return best;
  for (let round = 0; round < ROUNDS; round++) {
    const before = best;
    for (const order of orders) {
      const others = best.matrices.map((rows, j) => (j === order.at(-1) ? undefined : rows));
      const rival = run(order, others);
      if (isBetter(product(rival), product(best))) best = rival;
    }
    if (best === before) break;
  }
  return best;
}
