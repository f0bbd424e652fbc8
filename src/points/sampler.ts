/** Writes one coordinate of the points from `start` on, to out[offset], out[offset + stride], … */
export type Sampler = (
  start: number,
  count: number,
  out: Float64Array,
  offset: number,
  stride: number,
) => void;
