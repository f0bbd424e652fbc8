import type { State } from '../criterion/state.ts';

/** Where the search stands when it chooses a component. */
export interface Situation {
  state: State;
  /** The components that the coordinate has already. */
  earlier: readonly number[];
}

/**
 * f(q): the part of the criterion that depends on the next component q, on the state less its floor. Scalar multiples
 * of q have the same f, so only monic q are candidates. In full, q adds this to (M W)(0):
 *
 *     factor·( (f(q) + remainder())·2^(exponent − shift) + entryMass·floor ),   with the state's exponent and floor.
 */
export interface Objective {
  /** Look-ups in the state since `load`. */
  readonly work: number;
  readonly factor: number;
  readonly shift: number;
  readonly entryMass: number;
  /** Whether every candidate has the same f. */
  readonly isConstant: boolean;
  load(situation: Situation): void;
  /** The sum over the entries that do not depend on q, to the relative accuracy `slack`. */
  remainder(slack: number): number;
  /**
   * A lower bound on f(q), summed by falling weight. It stops once it passes `cutoff`, or once the remaining terms
   * can add at most `slack` times as much again.
   */
  score(q: number, cutoff: number, slack: number): number;
  /** Lists the candidates of a run from `candidateRuns` that a first look leaves at or below `cutoff`. */
  sieve(from: number, to: number, cutoff: number, survivors: Int32Array): number;
}

/** A slack at which `score` is f to the last bit. */
export const EXACT = 2 ** -54;

/** Long sums are added in blocks of this many terms, which keeps their rounding error well below a tie. */
export const SUM_BLOCK = 1024;

/** The most candidates that one call to `sieve` takes. */
export const SIEVE_SIZE = 256;

/** Moves the survivor with the least partial sum to the front. Its score then cuts short those of the others. */
export function leadWithLowest(survivors: Int32Array, partialSums: Float64Array, count: number): void {
  let lowest = 0;
  for (let i = 1; i < count; i++) if (partialSums[i] < partialSums[lowest]) lowest = i;
  const first = survivors[0];
  survivors[0] = survivors[lowest];
  survivors[lowest] = first;
}

/** The rules of one choice. */
export interface Choice {
  state: State;
  /** The greatest f that counts as tied with f. */
  tiedWith(f: number): number;
  isAllowed(q: number): boolean;
}

/** The smallest of the candidates whose value is tied with the least. */
export function breakTie(choice: Choice, candidates: readonly number[], values: readonly number[]): number {
  const limit = choice.tiedWith(values.reduce((x, y) => Math.min(x, y)));
  return candidates.reduce((best, q, i) => (values[i] <= limit ? Math.min(best, q) : best), Infinity);
}

/** The first of the allowed candidates with the least value. */
export function lowestAllowed(choice: Choice, candidates: Int32Array, values: Float64Array): number {
  let best = 0;
  let least = Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least && choice.isAllowed(candidates[i])) {
      best = i;
      least = values[i];
    }
  }
  return candidates[best];
}
