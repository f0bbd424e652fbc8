import { Echelon } from '../algebra/echelon.ts';
import { levelWeights, totalEntryWeight, type Criterion } from './criteria.ts';

/**
 * The nested subspaces V₁ ⊂ V₂ ⊂ … that the rows of one generating matrix span, with what K weighs in each:
 *
 *     (K H)(k) = own·H(k) + Σ_i siblings[i]·Σ H(k + v),   v in V_{i+1} but not in V_i.
 *
 * Every weight is positive, so K never subtracts.
 */
export interface Flag {
  vectors: number[];
  pivots: number[];
  own: number;
  siblings: number[];
}

/** `rows` are the matrix's rows as vectors over F_b; the rows after them are zero. The factor c_l is left out. */
export function flagOf(criterion: Criterion, rows: readonly number[]): Flag {
  const { base } = criterion;
  const basis = new Echelon(base);
  const r = levelWeights(criterion, rows.length);
  const siblings: number[] = [];
  let own = 0;
  const addToSpan = (weight: number): void => {
    own += weight;
    for (let i = 0; i < siblings.length; i++) siblings[i] += weight;
  };
  // The number of entries l, of the digits so far, that share one syndrome.
  let multiplicity = 1;
  for (let a = 0; a < rows.length; a++) {
    if (basis.push(rows[a])) {
      siblings.push(r[a] * multiplicity);
    } else {
      addToSpan(r[a] * multiplicity * (base - 1));
      multiplicity *= base;
    }
  }
  // The entries with more digits than there are rows cover the span evenly.
  addToSpan(r[rows.length - 1] * multiplicity * totalEntryWeight(criterion));
  return { vectors: basis.vectors, pivots: basis.pivots, own, siblings };
}
