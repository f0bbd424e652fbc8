// Eight points in one dimension, as a table of binary digits with a point to each row. A column of this table is a row
// of the generating matrix: a number from 0 to 7, whose bits say which digits of the point's index it adds up.
import { range } from '../../text/range.ts';

export const POINT_COUNT = 8;
export const ROWS = range(0, POINT_COUNT - 1);

/** The interlaced lattice with m = 3 and d = 2, with its points in rising order. */
export const WOVEN = [4, 2, 1, 5, 2, 3];

/** The first columns alone give 0, 1/8, …, 7/8. */
export const PLAIN = WOVEN.slice(0, 3);

/** The zero column, the three of the plain points, and then their sums. */
export const CANDIDATES = [0, 4, 2, 1, 6, 5, 3, 7];

export function digitOf(column: number, row: number): number {
  const bits = column & row;
  return (bits ^ (bits >> 1) ^ (bits >> 2)) & 1;
}

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

export const meanOf = (values: number[]): number => total(values) / values.length;

export const pointsOf = (columns: number[]): number[] =>
  ROWS.map((row) => total(columns.map((column, i) => digitOf(column, row) / 2 ** (i + 1))));

/** The positions, from 1, that the bits of `mask` name. */
export const positionsOf = (mask: number): number[] =>
  range(1, 32 - Math.clz32(mask)).filter((position) => (mask >> (position - 1)) & 1);

export const maskOf = (positions: number[]): number =>
  total(positions.map((position) => 2 ** (position - 1)));

/** The columns at these positions, added up without carries. */
export const sumOf = (columns: number[], positions: number[]): number =>
  positions.reduce((sum, position) => sum ^ columns[position - 1], 0);

/** What the product of the digits at these positions counts for. */
export const priceOf = (positions: number[]): number => 2 ** -total(positions);

/** The sets of positions whose columns clash, dearest first: the dual net, without its empty set. */
export function clashingSets(columns: number[]): number[][] {
  return range(1, 2 ** columns.length - 1)
    .map(positionsOf)
    .filter((positions) => sumOf(columns, positions) === 0)
    .sort((x, y) => priceOf(y) - priceOf(x));
}

/** The sets that clash only since the last column has come. */
export const newSets = (columns: number[]): number[][] =>
  clashingSets(columns).filter((positions) => positions.includes(columns.length));

export const costOfNext = (columns: number[], next: number): number =>
  total(newSets([...columns, next]).map(priceOf));
