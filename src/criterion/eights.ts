/**
 * Sums an array in base 2 over the cosets of three vectors, eight entries at a time in registers. The vectors are in
 * echelon form, and `pivotMask` has their leading bits. A coset is numbered by its member that is 0 at those, with them
 * removed, so that memory is read nearly in order.
 */
export function sumEights(
  values: Float64Array,
  least: number,
  vectors: ArrayLike<number>,
  pivotMask: number,
  sums: Float64Array,
): void {
  const u = vectors[0] | 0;
  const v = vectors[1] | 0;
  const w = vectors[2] | 0;
  const mask = pivotMask | 0;
  for (let coset = 0, k = 0; coset < sums.length; coset++, k = ((k | mask) + 1) & ~mask) {
    const l = k ^ w;
    const first = values[k] - least + (values[k ^ u] - least);
    const second = values[k ^ v] - least + (values[k ^ v ^ u] - least);
    const third = values[l] - least + (values[l ^ u] - least);
    const fourth = values[l ^ v] - least + (values[l ^ v ^ u] - least);
    sums[coset] = first + second + (third + fourth);
  }
}
