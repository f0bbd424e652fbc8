// The one pass over the arrays that a row costs.
import { FREE } from '../automaton.ts';
import { addShifted } from '../shifts.ts';
import { plainFold, type Fold } from './fold.ts';
import type { RowAutomaton } from './row-automaton.ts';

export interface Pass {
  /** One array for each state of the automaton, of which the last is its output, and then one for f. */
  readonly arrays: Float64Array[];
  /**
   * Reads a row. The output gains f, shifted by the row, and the other states follow their edges with `weights`. Then f
   * becomes the sum of those states with `yields`. Returns the least f.
   */
  read(row: number, weights: readonly number[], yields: readonly number[]): number;
  /** More arrays, for the levels of an embedded net. `fold` works on parts of these and of f, and on no others. */
  readonly spare: Float64Array[];
  readonly fold: Fold;
}

/** FREE feeds itself, so both members of a pair are read before either changes. */
function addFreeDigit([start, free]: Float64Array[], [fromStart, fromFree]: number[], row: number): void {
  for (let k = 0; k < free.length; k++) {
    const partner = k ^ row;
    if (partner < k) continue;
    const own = free[k];
    const other = free[partner];
    free[k] = own + fromStart * start[partner] + fromFree * other;
    free[partner] = other + fromStart * start[k] + fromFree * own;
  }
}

function minimum(values: Float64Array): number {
  let least = Infinity;
  for (let k = 0; k < values.length; k++) if (values[k] < least) least = values[k];
  return least;
}

/** The pass as plainly as it can be written. */
export function plainPass({ edges, output }: RowAutomaton, size: number, spareCount = 0): Pass {
  const arrays = Array.from({ length: output + 2 }, () => new Float64Array(size));
  const f = arrays[output + 1];
  return {
    arrays,
    spare: Array.from({ length: spareCount }, () => new Float64Array(size)),
    fold: plainFold,
    read(row, weights, yields) {
      addShifted(arrays[output], 1, f, row);
      // Each state feeds only later ones, so from the last down each is read before it changes.
      edges.forEach(({ from, to }, i) => {
        if (to > FREE && to < output) addShifted(arrays[to], weights[i], arrays[from], row);
      });
      addFreeDigit(arrays, weights.slice(-2), row);
      f.fill(0);
      for (let state = 0; state < output; state++) addShifted(f, yields[state], arrays[state], 0);
      return minimum(f);
    },
  };
}
