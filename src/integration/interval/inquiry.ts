// How an interval asks for more values without knowing who computes them, or whether it must wait for them.

/**
 * Work that yields lists of points of the unit cube, and is sent the value at each. NaN stands for a value that is not
 * to be had, because the model fails there or because no calls are left.
 */
export type Inquiry<Result> = Generator<Float64Array[], Result, number[]>;

/** The points of an inquiry, one after another. */
export function joined(points: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(points.length * points[0].length);
  points.forEach((point, i) => all.set(point, i * point.length));
  return all;
}
