import { Echelon } from '../../algebra/echelon.ts';
import { integerPower } from '../../algebra/elementary.ts';
import type { EntryWeights } from './entry-weights.ts';

/**
 * The nested subspaces V₁ ⊂ V₂ ⊂ … that the rows of one generating matrix span, with what K weighs in each:
 *
 *     (K H)(k) = own·H(k) + Σ_i siblings[i]·Σ H(k + v),   v in V_{i+1} but not in V_i.
 *
 * Every weight is positive, so K never subtracts.
 */
export interface Levels {
  vectors: number[];
  pivots: number[];
  own: number;
  siblings: number[];
}

/** `rows` are the matrix's rows as vectors over F_b; the rows after them are zero. The factor c_l is left out. */
export function levelsOf(bound: EntryWeights, rows: readonly number[]): Levels {
  const { base } = bound;
  const basis = new Echelon(base);
  const ratio = integerPower(base, bound.decay);
  const siblings: number[] = [];
  let own = 0;
  const addToSpan = (share: number): void => {
    own += share;
    for (let i = 0; i < siblings.length; i++) siblings[i] += share;
  };
  // r_a, times the number of entries of fewer digits that share one syndrome. Apart, both could leave the range.
  let weight = 1;
  for (const row of rows) {
    weight /= ratio;
    if (basis.push(row)) {
      siblings.push(weight);
    } else {
      addToSpan(weight * (base - 1));
      weight *= base;
    }
  }
  // The entries with more digits than there are rows cover the span evenly.
  addToSpan(weight * bound.componentMass);
  return { vectors: basis.vectors, pivots: basis.pivots, own, siblings };
}
