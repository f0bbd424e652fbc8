// How an interval asks for more values without knowing who computes them, or whether it must wait for them.

/**
 * Work that yields lists of points of the unit cube, and is sent the value at each. NaN stands for a value that is not
 * to be had, because the model fails there or because no calls are left.
 */
export type Inquiry<Result> = Generator<Float64Array[], Result, number[]>;

/** Points, or runs of them, one after another. */
export function joined(parts: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}
