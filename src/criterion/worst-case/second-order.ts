// M for α = 2, where the automaton comes down to a closed form. With digits 1 at a₁ > a₂ > …,
//
//     r(k) = 16^−a₁/20 + 4^−a₁·4^−a₂/12           for two digits or more,
//     r(k) = 16^−a₁/20 + (4^−a₁/4 − 16^−a₁/24)    for one.
//
// Both weights in the last line are positive. The digits below those named are free, so their sum is a sum of W over
// the cosets of the rows so far, which halves in length with each independent row. Summing over cosets commutes with
// shifting, so the longest of these arrays share one sum over a₁, and the work is about d·m·N look-ups.
import { powerOfTwo } from '../../algebra/elementary.ts';
import type { Convolution } from './operator.ts';
import { halvings, pairOf, spreadPairs, sumPairs } from './quotient.ts';
import { addTerms, Shifts, termsOf } from './shifts.ts';
import { twoSums } from './two-sums.ts';

/** An a₂ among the first rows takes the a₁ after them from the shared sum. Later a₂ have short arrays of their own. */
const SHARING_ROWS = 4;

/** What the sums over the cosets of some rows add to M W, and the row that leads to the next level. */
interface Level {
  /** Shifts of W's sums. */
  direct: Shifts;
  /** Shifts of the shared array's sums. */
  shared: Shifts;
  row?: number;
}

const emptyLevel = (): Level => ({ direct: new Shifts(), shared: new Shifts() });

/** 4^−a, for the row with index a − 1. */
const quarter = (index: number): number => powerOfTwo(-2 * (index + 1));

/** The shared array is Σ 4^−a·W(k ⊕ c_a), over the rows after the sharing ones. */
function sharedShifts(rows: readonly number[]): Shifts {
  const shifts = new Shifts();
  for (let i = SHARING_ROWS; i < rows.length; i++) shifts.add(rows[i], quarter(i));
  return shifts;
}

function levelsOf(rows: readonly number[]): Level[] {
  const count = rows.length;
  const quarters = rows.map((_, i) => quarter(i));
  // The sums of 4^−a and 16^−a over the zero rows that follow for ever.
  const laterQuarters = (4 / 3) * quarter(count);
  const laterSixteenths = (16 / 15) * quarter(count) * quarter(count);

  let level = emptyLevel();
  const levels = [level];
  rows.forEach((row, i) => level.direct.add(row, quarters[i] / 4 - (quarters[i] * quarters[i]) / 24));
  level.direct.add(0, laterQuarters / 4 - laterSixteenths / 24);

  let images = rows;
  // How many choices of the free digits share one syndrome.
  let multiplicity = 1;
  for (let i = 0; i < count; i++) {
    const row = images[i];
    const weight = multiplicity * quarters[i];
    level.direct.add(row, weight * (quarters[i] / 20 + laterQuarters / 12));
    const end = i < SHARING_ROWS ? Math.min(SHARING_ROWS, count) : count;
    for (let top = i + 1; top < end; top++)
      level.direct.add(row ^ images[top], (weight * quarters[top]) / 12);
    if (end < count) level.shared.add(row, weight / 12);
    if (row === 0) {
      multiplicity *= 2;
    } else {
      level.row = row;
      images = images.map((image) => pairOf(image, row));
      level = emptyLevel();
      levels.push(level);
    }
  }
  // The same for the zero rows, each of which doubles the multiplicity.
  level.direct.add(0, multiplicity * quarter(count) * quarter(count) * (1 / 20 + 1 / 36) * (8 / 7));
  return levels;
}

/** The arrays of N numbers that it holds. */
export const SECOND_ORDER_ARRAYS = 4;

export function secondOrderConvolution(size: number): Convolution {
  const shared = [new Float64Array(size), ...halvings(size)];
  const shortSums = halvings(size);
  const shortResults = halvings(size);
  return (rows) => {
    const levels = levelsOf(rows);
    const setDirectAndShared = twoSums(levels[0].direct, sharedShifts(rows));
    const lastShared = levels.findLastIndex((level) => level.shared.size > 0);
    return (source, out) => {
      const sums = [source, ...shortSums];
      const results = [out, ...shortResults];
      // The longest pass reads each shift of W once, for both of its uses.
      setDirectAndShared(source, out, shared[0]);
      levels.forEach(({ row }, depth) => {
        if (row === undefined) return;
        sumPairs(sums[depth], row, sums[depth + 1]);
        if (depth < lastShared) sumPairs(shared[depth], row, shared[depth + 1]);
      });
      for (let depth = levels.length - 1; depth >= 0; depth--) {
        const level = levels[depth];
        if (depth > 0) results[depth].fill(0);
        const direct = depth === 0 ? [] : termsOf(sums[depth], level.direct);
        addTerms(results[depth], [...direct, ...termsOf(shared[depth], level.shared)]);
        if (level.row !== undefined) spreadPairs(results[depth + 1], level.row, results[depth]);
      }
    };
  };
}
