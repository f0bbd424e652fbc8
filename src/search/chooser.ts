import { powerOfTwo } from '../algebra/elementary.ts';
import { monicCount, type Field } from '../algebra/logarithms.ts';
import type { Criterion } from '../criterion/criterion.ts';
import type { Choice, Objective, Situation } from './objective.ts';
import { candidateRuns, prune } from './prune.ts';
import { strategyOf } from './strategies.ts';
import type { Method, Minimiser } from './strategy.ts';
import { SUBTRACTION_ERROR, TIE } from './ties.ts';

/** Finds the next component for one modulus. It keeps the tables and plans that searches share. */
export class Chooser {
  readonly objective: Objective;
  /** How many choices pruning has not settled. */
  fallbackCount = 0;
  private readonly minimiser: Minimiser;
  private readonly runs: [number, number][];

  constructor(
    readonly field: Field,
    criterion: Criterion,
    method: Method,
  ) {
    this.minimiser = strategyOf(criterion).createMinimiser(field, method);
    this.objective = this.minimiser.objective;
    this.runs = candidateRuns(field);
  }

  /** The smallest minimiser of f among the monic polynomials not in `excluded`, of which there must be one. */
  choose(situation: Situation, excluded: ReadonlySet<number>): number {
    const { field, objective, minimiser } = this;
    const { state } = situation;
    const first = this.smallestAllowed(excluded);
    objective.load(situation);
    if (objective.isConstant || field.m === 1) return first;

    const noise = SUBTRACTION_ERROR * state.removed * objective.entryMass * powerOfTwo(objective.shift);
    const choice: Choice = {
      state,
      tiedWith: (f) => f * (1 + TIE) + noise,
      isAllowed: (q) => excluded.size === 0 || !excluded.has(q),
    };
    const budget = minimiser.pruningBudget() * monicCount(field);
    const pruned = budget > 0 ? prune(objective, choice, this.runs, budget) : undefined;
    if (pruned?.settled && pruned.q) return pruned.q;
    this.fallbackCount++;
    return minimiser.fallback(choice, pruned?.q ?? first);
  }

  /** As `choose`, for the component that follows q₁ = 1. */
  chooseSecond(situation: Situation, excluded: ReadonlySet<number>): number {
    const known = situation.state.peak > 0 ? this.minimiser.secondComponent?.() : undefined;
    return known && !excluded.has(known) ? known : this.choose(situation, excluded);
  }

  private smallestAllowed(excluded: ReadonlySet<number>): number {
    for (let first = 1; ; first *= this.field.base) {
      for (let q = first; q < 2 * first; q++) if (!excluded.has(q)) return q;
    }
  }
}
