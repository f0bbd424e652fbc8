// What the search needs from a criterion: how to choose a component. criterion/criterion.ts has the other half.
import type { Field } from '../algebra/logarithms.ts';
import type { Problem } from '../criterion/problem.ts';
import type { Settings } from '../settings.ts';
import type { Choice, Objective } from './objective.ts';

export type Method = Settings['method'];

/** A criterion's way to find the least f, for one modulus. */
export interface Minimiser {
  objective: Objective;
  /** The look-ups for each candidate at which pruning the loaded objective costs about as much as `fallback`. */
  pruningBudget(): number;
  /** The minimiser of the loaded objective, where pruning is too slow. `start` is the best candidate known. */
  fallback(choice: Choice, start: number): number;
  /** The component that follows q₁ = 1, where theory gives it. */
  secondComponent?(): number | undefined;
}

export interface Strategy {
  createMinimiser(field: Field, method: Method): Minimiser;
  /** The most memory that a minimiser needs. */
  bytes(problem: Problem): number;
  /** The same for its objective alone, which is all that a level of an embedded rule uses. */
  objectiveBytes(problem: Problem): number;
  /** How many passes over N entries an embedded search spends at each level, for each component. It decides rules. */
  beamPasses: number;
}
