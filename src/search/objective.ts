import type { State } from '../criterion/state.ts';

/**
 * f(q) = Σ_a r_a Σ_{l with a digits} H(l·q), on H less its minimum: the part of B that depends on the next
 * component q. Scalar multiples of q have the same f, so only monic q are candidates.
 */
export interface Objective {
  /** Look-ups in H since `load`. */
  readonly work: number;
  load(state: State): void;
  /**
   * A lower bound on f(q), summed level by level. It stops once it passes `cutoff`, or once the remaining levels
   * can add at most `slack` times as much again.
   */
  score(q: number, cutoff: number, slack: number): number;
  /** Lists those of the candidates `from` to `to` − 1 that a first look leaves at or below `cutoff`. */
  sieve(from: number, to: number, cutoff: number, survivors: Int32Array): number;
}

/** A slack at which `score` is f to the last bit. */
export const EXACT = 2 ** -54;

/** Long sums are added in blocks of this many terms, which keeps their rounding error well below a tie. */
export const SUM_BLOCK = 1024;

/** The most candidates that one call to `sieve` takes. */
export const SIEVE_SIZE = 256;

/** What one search asks for. */
export interface Contest {
  state: State;
  /** The greatest f that counts as tied with f. */
  tiedWith(f: number): number;
  isAllowed(q: number): boolean;
}

/** The smallest of the candidates whose value is tied with the least. */
export function breakTie(contest: Contest, candidates: readonly number[], values: readonly number[]): number {
  const limit = contest.tiedWith(values.reduce((x, y) => Math.min(x, y)));
  return candidates.reduce((best, q, i) => (values[i] <= limit ? Math.min(best, q) : best), Infinity);
}
