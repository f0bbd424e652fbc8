import type { Axis } from '../plots/spec.ts';

/** The axis for m, with whole-number ticks. */
export function mAxis(ms: number[]): Axis {
  const first = Math.min(...ms);
  const last = Math.max(...ms);
  return { range: [first - 0.4, last + 0.4], dtick: last - first > 12 ? 2 : 1, showgrid: false };
}

/** Values of m on an axis in another base, by their numbers of points. */
export function placeByPoints(ms: number[], base: number, axisBase: number): number[] {
  return base === axisBase ? ms : ms.map((m) => (m * Math.log(base)) / Math.log(axisBase));
}

export const mTitle = (base: number): string => `$m$, for $N = ${base}^m$ points`;
