// M for any α: the automaton, run down the rows with an array of N numbers for each of its states.
import { FREE, type Automaton } from './automaton.ts';
import type { Convolution } from './operator.ts';
import { addTerms, type Term } from './shifts.ts';

/** values[k] += values[k ⊕ row], for all k at once. */
function addOwnShift(values: Float64Array, row: number): void {
  // One member of each pair is 0 at this bit. A zero row pairs each entry with itself.
  const bit = row === 0 ? 0 : 1 << (31 - Math.clz32(row));
  for (let k = 0; k < values.length; k = ((k | bit) + 1) & ~bit) {
    const sum = values[k] + values[k ^ row];
    values[k] = sum;
    values[k ^ row] = sum;
  }
}

export function anyOrderConvolution(automaton: Automaton, size: number): Convolution {
  const inner = Array.from({ length: automaton.output - 1 }, () => new Float64Array(size));
  return (rows) => {
    const yields = automaton.continuations(rows.length + 1);
    return (source, out) => {
      const states = [source, ...inner, out];
      for (const state of states.slice(1)) state.fill(0);
      rows.forEach((shift, i) => {
        const terms = states.map((): Term[] => []);
        for (const { from, to, weight } of automaton.step(i + 1)) {
          if (from !== to) terms[to].push({ source: states[from], shift, weight });
        }
        // Each state feeds only later ones, so from the last down each is read before it changes.
        for (let to = automaton.output; to > FREE; to--) addTerms(states[to], terms[to]);
        addOwnShift(states[FREE], shift);
        addTerms(states[FREE], terms[FREE]);
      });
      // The rows past the last are zero, so they act on each state as a number.
      addTerms(
        out,
        states.slice(0, -1).map((state, i) => ({ source: state, shift: 0, weight: yields[i] })),
      );
    };
  };
}
