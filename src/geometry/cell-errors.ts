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

/** `count` consecutive ones of `cells` equal intervals, from number `first`. */
export interface Stretch {
  cells: number;
  first: number;
  count: number;
}

export const WHOLE_INTERVAL: Stretch = { cells: 1, first: 0, count: 1 };

/** The points that lie in a stretch, and where each lies in its cell: from 0 at the left end to 1 at the right. */
export function pointsInStretch(
  x: Float64Array,
  { cells, first, count }: Stretch,
): Record<'x' | 'offsets', Float64Array> {
  const own = x.filter((value) => cellOf(value, cells) >= first && cellOf(value, cells) < first + count);
  return { x: own, offsets: own.map((value) => Math.max(0, value * cells - cellOf(value, cells))) };
}

/** For each basic cubic and each cell of a stretch: its points' part of the average, less its integral. */
export function basicCellErrors(x: Float64Array, stretch: Stretch): Float64Array[] {
  const { cells, first, count } = stretch;
  const own = pointsInStretch(x, stretch).x;
  const counts = new Int32Array(count);
  for (const value of own) counts[cellOf(value, cells) - first]++;
  return BASIC_CUBICS.map((f) => {
    const means = Float64Array.from(counts, (_, i) =>
      cubicMean(f, (first + i) / cells, (first + i + 1) / cells),
    );
    // Differences from the mean are small, and so is their rounding.
    const errors = means.map((mean, i) => mean * (counts[i] - x.length / cells));
    for (const value of own) {
      const i = cellOf(value, cells) - first;
      errors[i] += cubicAt(f, value) - means[i];
    }
    return errors.map((error) => error / x.length);
  });
}

/** The signed error of each cell for the cubic f, from `basicCellErrors`. All cells add up to the rule's error. */
export function cellErrors(basic: Float64Array[], f: Cubic): Float64Array {
  return basic[0].map((_, i) => f.reduce((sum, height, k) => sum + height * basic[k][i], 0));
}
