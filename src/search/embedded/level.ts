import { powerOfTwo } from '../../algebra/elementary.ts';
import { shiftsMod } from '../../algebra/polynomial.ts';
import * as wide from '../../algebra/wide.ts';
import { DualSum } from '../../criterion/dual-sum.ts';
import type { Problem } from '../../criterion/problem.ts';
import type { Objective } from '../objective.ts';
import { outcomeOf } from '../outcome.ts';
import { strategyOf } from '../strategies.ts';
import type { Judge } from './beam.ts';

/** The relative accuracy of f. Good branches differ by far more than this. */
const SLACK = 2 ** -6;

/** Past this many times the greatest f, an offset changes no ranking within its level. */
const MAX_OFFSET = 2 ** 40;

/** The rule (x^k, q mod x^k) within an embedded rule, while it is being built. */
export class Level {
  readonly sum: DualSum;
  private readonly objective: Objective;

  constructor(private readonly problem: Problem) {
    const field = { base: 2, m: problem.m, modulus: problem.size };
    this.sum = new DualSum(problem, 'search');
    this.objective = strategyOf(problem.criterion).createMinimiser(field, 'auto').objective;
  }

  add(q: number): void {
    const { m, size } = this.problem;
    this.sum.add(shiftsMod(2, q % size, size, m));
  }

  /** For the component that follows these in its coordinate. */
  judge(earlier: readonly number[]): Judge {
    const { sum, objective } = this;
    const { m: level, size } = this.problem;
    const state = sum.searchState;
    objective.load({ state, earlier: earlier.map((q) => q % size) });
    if (objective.isConstant) return { level, offset: 1, score: () => 0 };

    const { shared, unit, remainder } = outcomeOf(sum, objective, SLACK);
    const greatest = state.height * objective.entryMass * powerOfTwo(objective.shift);
    // A weight of 0, or a flat state, would otherwise leave the offset out of range.
    const offset = wide.isZero(unit) ? Infinity : wide.toNumber(wide.divide(shared, unit)) + remainder;
    return {
      level,
      offset: Math.min(offset, MAX_OFFSET * greatest),
      score: (q, cutoff) => objective.score(q, cutoff, SLACK),
    };
  }
}
