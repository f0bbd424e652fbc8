import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import type { DualSum } from '../criterion/dual-sum.ts';

/** How many of the best choices are followed for components 2, 3, 4 and 5. The earliest matter most. */
const WIDTHS = [32, 16, 8, 8];

/** A choice is judged by B after this many coordinates, so that the cost does not grow with s. */
export const HORIZON = 12;

/** The runs to the horizon that refining takes, with the listing of choices counted as an eighth as many again. */
export const REFINE_RUNS = 1.125 * WIDTHS.reduce((sum, width) => sum + width - 1, 1);

export interface Run {
  vector: number[];
  bound: Wide;
}

/** The run that a search ends with, and the sum that it worked on. */
export interface Found extends Run {
  sum: DualSum;
}

export interface Runner {
  /** CBC from a prefix, to `length` components. */
  run(prefix: readonly number[], length: number): Run;
  /** The best `count` choices after a prefix. */
  choices(prefix: readonly number[], count: number): number[];
}

/** Rounding must not decide between rules with the same B, so a rival has to win by this factor. */
const CLEAR_GAIN = 1 - 1e-12;

export function isBetter(rival: Wide, leader: Wide): boolean {
  return wide.toNumber(wide.divide(rival, leader)) < CLEAR_GAIN;
}

/**
 * Greedy CBC commits to its first components before it sees what they leave for the rest. This follows each of
 * their near-best choices with a greedy run, and keeps the one that ends lowest. It never ends above plain CBC.
 */
export function refine(runner: Runner, d: number, s: number): Run {
  const horizon = d * Math.min(s, HORIZON);
  let best = runner.run([], horizon);
  WIDTHS.slice(0, Math.max(horizon - 2, 0)).forEach((width, i) => {
    const prefix = best.vector.slice(0, i + 1);
    const taken = best.vector[i + 1];
    for (const q of runner.choices(prefix, width)) {
      const rival = q === taken ? best : runner.run([...prefix, q], horizon);
      if (isBetter(rival.bound, best.bound)) best = rival;
    }
  });
  if (s <= HORIZON) return best;
  const plain = runner.run([], d * s);
  const refined = runner.run(best.vector, d * s);
  return isBetter(refined.bound, plain.bound) ? refined : plain;
}
