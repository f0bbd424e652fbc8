import type { WorstCase } from '../../criterion/worst-case/worst-case.ts';
import type { Strategy } from '../strategy.ts';
import { blockBytes, WorstCaseObjective } from './objective.ts';
import { Scatter } from './scatter.ts';

const PRUNING_BUDGET = 64;

/** The coset sums and the lower bounds, and the cells and two tables of logarithms as integers. */
const BYTES_PER_POINT = 2 * 8 + 3 * 4;

/** Pruning, with terms handed out by logarithms behind it. f is no correlation, so there is no FFT. */
export function worstCaseStrategy(criterion: WorstCase): Strategy {
  return {
    createMinimiser(field) {
      const objective = new WorstCaseObjective(criterion, field);
      let scatter: Scatter | undefined;
      return {
        objective,
        pruningBudget: PRUNING_BUDGET,
        fallback(choice) {
          scatter ??= new Scatter(objective);
          return scatter.choose(choice);
        },
      };
    },
    bytes: ({ size }) => BYTES_PER_POINT * size + 2 * blockBytes(size),
    nanoseconds({ m, s }) {
      const termsPerRow = criterion.alpha === 2 ? 3 : criterion.automaton.step(1).length;
      return { add: 0.7 * m * termsPerRow, choose: 10 + 600 / s };
    },
  };
}
