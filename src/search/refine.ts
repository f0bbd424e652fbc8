import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import type { Greedy } from './greedy.ts';

/** How many of the best choices are followed for components 2, 3, 4 and 5. The earliest matter most. */
const WIDTHS = [32, 16, 8, 8];

/** A choice is judged by B after this many coordinates, so that the cost does not grow with s. */
export const HORIZON = 12;

/** The runs to the horizon that refining takes, with the listing of choices counted as an eighth as many again. */
export const REFINE_RUNS = 1.125 * WIDTHS.reduce((sum, width) => sum + width - 1, 1);

/** Rounding must not decide between rules with the same B, so a rival has to win by this factor. */
const CLEAR_GAIN = 1 - 1e-12;

export function isBetter(rival: Wide, leader: Wide): boolean {
  return wide.toNumber(wide.divide(rival, leader)) < CLEAR_GAIN;
}

/**
 * Greedy CBC commits to its first components before it sees what they leave for the rest. This follows each of
 * their near-best choices with a greedy run, and keeps the one that ends lowest. It never ends above plain CBC.
 */
export function refine(cbc: Greedy, d: number, s: number): number[] {
  const follow = (prefix: number[], length: number): { vector: number[]; bound: Wide } => {
    const { vector, bound } = cbc.run(prefix, length);
    return { vector: [...vector], bound };
  };
  const horizon = d * Math.min(s, HORIZON);
  let best = follow([], horizon);
  WIDTHS.slice(0, Math.max(horizon - 2, 0)).forEach((width, i) => {
    const prefix = best.vector.slice(0, i + 1);
    const taken = best.vector[i + 1];
    for (const q of cbc.run(prefix, prefix.length).best(width)) {
      const rival = q === taken ? best : follow([...prefix, q], horizon);
      if (isBetter(rival.bound, best.bound)) best = rival;
    }
  });
  if (s <= HORIZON) return best.vector;
  const plain = follow([], d * s);
  const refined = follow(best.vector, d * s);
  return (isBetter(refined.bound, plain.bound) ? refined : plain).vector;
}
