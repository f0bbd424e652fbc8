// The quotient of F_2^m by one vector v ≠ 0. The pair {k, k ⊕ v} is numbered by its member that is 0 at v's leading
// bit, with that bit removed. The numbering is linear, so the next row can divide the quotient again.

const leadingBit = (v: number): number => 1 << (31 - Math.clz32(v));

/** The number of k's pair. */
export function pairOf(k: number, v: number): number {
  const pivot = leadingBit(v);
  const member = k & pivot ? k ^ v : k;
  return ((member >> 1) & -pivot) | (member & (pivot - 1));
}

/** Sets each of `sums` to the sum of values over its pair. */
export function sumPairs(values: Float64Array, v: number, sums: Float64Array): void {
  const high = -leadingBit(v);
  for (let pair = 0; pair < sums.length; pair++) {
    const k = pair + (pair & high);
    sums[pair] = values[k] + values[k ^ v];
  }
}

/** Adds each pair's value to both of its members. */
export function spreadPairs(pairValues: Float64Array, v: number, out: Float64Array): void {
  const high = -leadingBit(v);
  for (let pair = 0; pair < pairValues.length; pair++) {
    const k = pair + (pair & high);
    out[k] += pairValues[pair];
    out[k ^ v] += pairValues[pair];
  }
}

/** Arrays of size/2, size/4, … 1 numbers, in one allocation. */
export function halvings(size: number): Float64Array[] {
  const all = new Float64Array(size);
  const arrays = [];
  for (let length = size / 2; length >= 1; length /= 2) arrays.push(all.subarray(length, 2 * length));
  return arrays;
}
