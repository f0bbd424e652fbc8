// The passes that nearly all of the time goes to. Adding a row to every syndrome permutes an array by XOR.

/** weight·source[k ⊕ shift], as a function of k. */
export interface Term {
  source: Float64Array;
  shift: number;
  weight: number;
}

/** Adds the terms to `out`, several in each pass. `out` must not be a source. */
export function addTerms(out: Float64Array, terms: readonly Term[]): void {
  let done = 0;
  for (; terms.length - done >= 6; done += 6) addSix(out, terms.slice(done));
  for (; terms.length - done >= 2; done += 2) addTwo(out, terms[done], terms[done + 1]);
  if (done < terms.length) addOne(out, terms[done]);
}

function addOne(out: Float64Array, { source, shift, weight }: Term): void {
  for (let k = 0; k < out.length; k++) out[k] += weight * source[k ^ shift];
}

function addTwo(out: Float64Array, first: Term, second: Term): void {
  const { source: x0, shift: c0, weight: w0 } = first;
  const { source: x1, shift: c1, weight: w1 } = second;
  for (let k = 0; k < out.length; k++) out[k] += w0 * x0[k ^ c0] + w1 * x1[k ^ c1];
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

export function addShifts(source: Float64Array, out: Float64Array, shifts: Shifts): void {
  const terms = Array.from(shifts, ([shift, weight]) => ({ source, shift, weight }));
  addTerms(out, terms);
}

/** `addShifts` to two arrays, with each shift read once. The second's shifts must be among the first's. */
export function addShiftsTwice(
  source: Float64Array,
  first: Float64Array,
  firstShifts: Shifts,
  second: Float64Array,
  secondShifts: Shifts,
): void {
  const shifts = [...firstShifts.keys()];
  for (let done = 0; done < shifts.length; done += 6) {
    const six = Array.from({ length: 6 }, (_, i) => shifts[done + i] ?? -1);
    const weightsIn = (weights: Shifts): Float64Array =>
      Float64Array.from(six, (shift) => weights.get(shift) ?? 0);
    const padded = Int32Array.from(six, (shift) => Math.max(shift, 0));
    addSixTwice(source, padded, first, weightsIn(firstShifts), second, weightsIn(secondShifts));
  }
}

function addSixTwice(
  source: Float64Array,
  shifts: Int32Array,
  first: Float64Array,
  u: Float64Array,
  second: Float64Array,
  v: Float64Array,
): void {
  const [c0, c1, c2, c3, c4, c5] = shifts;
  const [u0, u1, u2, u3, u4, u5] = u;
  const [v0, v1, v2, v3, v4, v5] = v;
  for (let k = 0; k < source.length; k++) {
    const x0 = source[k ^ c0];
    const x1 = source[k ^ c1];
    const x2 = source[k ^ c2];
    const x3 = source[k ^ c3];
    const x4 = source[k ^ c4];
    const x5 = source[k ^ c5];
    first[k] += u0 * x0 + u1 * x1 + u2 * x2 + (u3 * x3 + u4 * x4 + u5 * x5);
    second[k] += v0 * x0 + v1 * x1 + v2 * x2 + (v3 * x3 + v4 * x4 + v5 * x5);
  }
}
