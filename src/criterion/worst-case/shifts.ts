// The passes that nearly all of the time goes to. Adding a row to every syndrome permutes an array by XOR.

/** weight·source[k ⊕ shift], as a function of k. */
export interface Term {
  source: Float64Array;
  shift: number;
  weight: number;
}

/** Adds the terms to `out`, several in each pass. `out` must not be a source. */
export function addTerms(out: Float64Array, terms: readonly Term[]): void {
  for (let done = 0; done < terms.length; done += 6) {
    const group = terms.slice(done, done + 6);
    // A term of weight 0 costs less than another pass.
    const padding = { ...group[0], weight: 0 };
    if (group.length === 1) addShifted(out, group[0].weight, group[0].source, group[0].shift);
    else if (group.length <= 3) addThree(out, [...group, padding]);
    else addSix(out, [...group, padding, padding]);
  }
}

export function addShifted(out: Float64Array, weight: number, source: Float64Array, shift: number): void {
  for (let k = 0; k < out.length; k++) out[k] += weight * source[k ^ shift];
}

function addThree(out: Float64Array, terms: readonly Term[]): void {
  const { source: x0, shift: c0, weight: w0 } = terms[0];
  const { source: x1, shift: c1, weight: w1 } = terms[1];
  const { source: x2, shift: c2, weight: w2 } = terms[2];
  for (let k = 0; k < out.length; k++) out[k] += w0 * x0[k ^ c0] + w1 * x1[k ^ c1] + w2 * x2[k ^ c2];
}

function addSix(out: Float64Array, terms: readonly Term[]): void {
  const { source: x0, shift: c0, weight: w0 } = terms[0];
  const { source: x1, shift: c1, weight: w1 } = terms[1];
  const { source: x2, shift: c2, weight: w2 } = terms[2];
  const { source: x3, shift: c3, weight: w3 } = terms[3];
  const { source: x4, shift: c4, weight: w4 } = terms[4];
  const { source: x5, shift: c5, weight: w5 } = terms[5];
  for (let k = 0; k < out.length; k++) {
    const first = w0 * x0[k ^ c0] + w1 * x1[k ^ c1] + w2 * x2[k ^ c2];
    const second = w3 * x3[k ^ c3] + w4 * x4[k ^ c4] + w5 * x5[k ^ c5];
    out[k] += first + second;
  }
}

/** The weight of each shift of one array. */
export class Shifts extends Map<number, number> {
  add(shift: number, weight: number): void {
    this.set(shift, (this.get(shift) ?? 0) + weight);
  }
}

export function termsOf(source: Float64Array, shifts: Shifts): Term[] {
  return Array.from(shifts, ([shift, weight]) => ({ source, shift, weight }));
}
