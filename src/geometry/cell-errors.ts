// The error of a rule in one dimension, cell by cell, for a cubic integrand. The error is linear in the integrand, so
// it is found once for each of four basic cubics, and then costs nothing for any other.
import { cellOf } from './boxes.ts';

/** A cubic on [0, 1], by its four Bézier heights. It starts at the first and ends at the last. */
export type Cubic = readonly number[];

export function cubicAt([a, b, c, d]: Cubic, x: number): number {
  const y = 1 - x;
  return y * y * (a * y + 3 * b * x) + x * x * (3 * c * y + d * x);
}

/** Simpson's rule, which is exact for a cubic. */
export function cubicMean(f: Cubic, from: number, to: number): number {
  return (cubicAt(f, from) + 4 * cubicAt(f, (from + to) / 2) + cubicAt(f, to)) / 6;
}

const BASIC_CUBICS: Cubic[] = [
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 0],
  [0, 0, 0, 1],
];

/** For each basic cubic and each of `cells` equal intervals: the points' part of the average, less the integral. */
export function basicCellErrors(x: Float64Array, cells: number): Float64Array[] {
  const counts = new Int32Array(cells);
  for (const value of x) counts[cellOf(value, cells)]++;
  return BASIC_CUBICS.map((f) => {
    const means = Float64Array.from(counts, (_, i) => cubicMean(f, i / cells, (i + 1) / cells));
    // Differences from the mean are small, and so is their rounding.
    const errors = means.map((mean, i) => mean * (counts[i] - x.length / cells));
    for (const value of x) {
      const cell = cellOf(value, cells);
      errors[cell] += cubicAt(f, value) - means[cell];
    }
    return errors.map((error) => error / x.length);
  });
}

/** The signed error of each cell for the cubic f, from `basicCellErrors`. They add up to the rule's error. */
export function cellErrors(basic: Float64Array[], f: Cubic): Float64Array {
  return basic[0].map((_, i) => f.reduce((sum, height, k) => sum + height * basic[k][i], 0));
}

/** Where each of N points lies within its interval of width 1/N, from 0 at the left end to 1 at the right. */
export function cellOffsets(x: Float64Array): Float64Array {
  return x.map((value) => Math.max(0, value * x.length - cellOf(value, x.length)));
}
