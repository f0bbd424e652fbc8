import { integerPower } from '../algebra/elementary.ts';

/** The interval of width 1/cells that holds x. */
export function cellOf(x: number, cells: number): number {
  // In an odd base, x is the double nearest to a fraction and x·cells can round either way at an edge.
  const cell = Math.round(x * cells);
  return cell / cells <= x ? cell : cell - 1;
}

/** The number of points in each elementary interval b^(−d₁) × b^(−d₂), row by row from the bottom. */
export function boxCounts(
  x: Float64Array,
  y: Float64Array,
  base: number,
  d1: number,
  d2: number,
): Int32Array {
  const columns = integerPower(base, d1);
  const rows = integerPower(base, d2);
  const counts = new Int32Array(columns * rows);
  for (let n = 0; n < x.length; n++) counts[cellOf(y[n], rows) * columns + cellOf(x[n], columns)]++;
  return counts;
}
