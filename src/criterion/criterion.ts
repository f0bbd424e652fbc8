// What the sum over the dual net needs from a criterion: how to add a coordinate. search/strategy.ts has the other
// half, how to choose a component.
import type { Wide } from '../algebra/wide.ts';
import type { State } from './state.ts';

export interface Smoothness {
  base: number;
  alpha: number;
  d: number;
}

/**
 * A criterion is Σ γ_u·D^|u|·Π_{j∈u} r(k_j) over the non-zero vectors k of the dual net, where u is the set of
 * coordinates with k_j ≠ 0. Criteria differ in the weight r of an entry, and in the factor D.
 */
export interface Criterion {
  /** Its name in messages. */
  readonly symbol: string;
  readonly base: number;
  /** β. The criterion of a good rule falls nearly as fast as N^−β. */
  readonly decay: number;
  /** D. */
  readonly coordinateFactor: Wide;
  /** Σ r(k) over all k ≥ 1. */
  readonly entryMass: number;
  /** Whether the digits of a lattice's components past the m-th change it. */
  readonly seesAllDigits: boolean;
  /** The memory that an operator holds, in arrays of N numbers. */
  readonly operatorArrays: number;
  /** log₂ of a lower bound on the share of all weight that falls on any one of the b^m syndromes. */
  logLeastShare(m: number): number;
  createOperator(size: number): CoordinateOperator;
}

/** M, which adds a coordinate to a state: (M W)(k) = Σ_{e ≥ 1} r(e)·W(k + the syndrome of e). */
export interface CoordinateOperator {
  /** Starts a coordinate, on the state W of the earlier ones. */
  begin(w: State): void;
  /** Adds the next of the d components, by the rows of its generating matrix. */
  addComponent(rows: readonly number[]): void;
  /** The state from which the next component is chosen. */
  readonly searchState: State;
  /** The part of (M W)(0) that is summed already. After d components, that is all of it. */
  readonly summed: Wide;
  /** M·source, after d components. The result lasts until the next call. */
  apply(source: State): State;
}
