import { BELOW_ONE } from '../../algebra/elementary.ts';
import { knownDigits } from './fit-matrix.ts';

/** Takes one digit of the values as a further bit of the indices, if it halves every class of equal indices. */
function split(indices: Int32Array, classes: number, digitOf: (n: number) => number): boolean {
  const half = indices.length / classes / 2;
  const sizes = new Int32Array(2 * classes);
  for (let n = 0; n < indices.length; n++) {
    if (++sizes[indices[n] + classes * digitOf(n)] > half) return false;
  }
  for (let n = 0; n < indices.length; n++) indices[n] += classes * digitOf(n);
  return true;
}

/**
 * An index for each of 2^m points in any order. If they are a shifted net, it is so under these indices too, since
 * each bit of an index is one of the point's own digits. The leading digits go first: rounding harms them least.
 */
export function findIndices(coordinates: readonly Float64Array[], error: number): Int32Array {
  const indices = new Int32Array(coordinates[0].length);
  const digits = knownDigits(error);
  let classes = 1;
  for (let a = 1; a <= digits; a++) {
    const scale = 2 ** a;
    for (const values of coordinates) {
      const digitOf = (n: number): number => Math.floor(Math.min(values[n] + error, BELOW_ONE) * scale) & 1;
      if (split(indices, classes, digitOf)) classes *= 2;
      if (classes === indices.length) return indices;
    }
  }
  // In a net, what no digit tells apart are repeats of one point.
  const seen = new Int32Array(classes);
  return indices.map((index) => index + classes * seen[index]++);
}
