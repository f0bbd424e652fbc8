import type { WorstCase } from '../../criterion/worst-case/worst-case.ts';
import type { Strategy } from '../strategy.ts';
import { blockBytes, WorstCaseObjective } from './objective.ts';
import { Scatter } from './scatter.ts';

const PRUNING_BUDGET = 64;

/** The lower bounds, and as integers the cells and two tables of logarithms. */
const SCATTER_BYTES_PER_POINT = 8 + 3 * 4;

/** Pruning, with terms handed out by logarithms behind it. f is no correlation, so there is no FFT. */
export function worstCaseStrategy(criterion: WorstCase): Strategy {
  const { alpha } = criterion;
  // The largest band of blocks is negligible up to α = 4, and has up to 30·N of them at α = 8. Two can be alive at once.
  const bandBytes = alpha > 4 ? 2 * (9 + alpha) * 2 ** (alpha - 3) : 0;
  const objectiveBytes = (size: number): number => (2 + bandBytes) * size + blockBytes(alpha, size);
  return {
    createMinimiser(field) {
      const objective = new WorstCaseObjective(criterion, field);
      let scatter: Scatter | undefined;
      return {
        objective,
        pruningBudget: () => (objective.isNearlyDelta ? 0 : PRUNING_BUDGET),
        fallback(choice) {
          scatter ??= new Scatter(objective);
          return scatter.choose(choice);
        },
      };
    },
    bytes: ({ size }) => objectiveBytes(size) + SCATTER_BYTES_PER_POINT * size,
    objectiveBytes: ({ size }) => objectiveBytes(size),
    // At m = 16 a beam 16 times as wide finds the same rules.
    beamPasses: 8,
  };
}
