import { fixed } from './numbers.ts';

/** A fitted slope closer to 0 than this is no more than the scatter of the points that it is fitted to. */
const LEVEL = 0.05;

export const isFalling = (slope: number): boolean => slope <= -LEVEL;

/** What a quantity does as N grows, from its slope on logarithmic axes: "falls like N^−2.0". */
export function trend(slope: number, decimals: number): string {
  if (Math.abs(slope) < LEVEL) return 'stays level';
  return `${slope < 0 ? 'falls' : 'grows'} like $N^{${fixed(slope, decimals)}}$`;
}

/** Ratios this close to 1 print as 1.00. */
export const isLevel = (ratio: number): boolean => Math.abs(Math.log(ratio)) < 0.005;
