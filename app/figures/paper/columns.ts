// The paper's tables: their printed values, and how ours are computed and compared.
import printed from './printed.json';

export interface Column {
  table: number;
  net: 'plps' | 'plps-scrambled' | 'sobol' | 'niederreiter-xing';
  s: number;
  alpha: number;
  d: number;
  weights: string;
  /** For each of `MS`. The paper prints "< 10^-16" where this has null. */
  printed: (number | null)[];
}

export const COLUMNS = printed as Column[];
export const MS = [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/** Tables 7 to 9 hold integration errors, and the others B. */
export const isIntegration = ({ table }: Pick<Column, 'table'>): boolean => table >= 7;

/** The paper's names. Every net in its tables is interlaced. */
export const NET_NAMES: Record<Column['net'], string> = {
  plps: 'Interlaced PLPS',
  'plps-scrambled': 'Interlaced PLPS-sc',
  sobol: 'Interlaced Sobol’',
  'niederreiter-xing': 'Interlaced N-X',
};

export const randomizationOf = ({ net }: Column): 'shift' | 'scramble' =>
  net === 'plps-scrambled' ? 'scramble' : 'shift';

/** Three printed digits are good to half a percent. */
const AGREEMENT = 0.006;
const SMALLEST_PRINTED = 1e-16;

export const DIFFERENCES = {
  a: 'The printed value is larger by about $c/N$, with $c$ nearly constant down the column. We do not know the cause. It changes the comparison at small $s$ and large $m$, where the competitor is often the better net.',
  b: 'The printed value is near or below $10^{−13}$, where Corollary 1 in double precision carries rounding error of about this size. Ours is a sum of positive terms, which does not.',
  c: 'The printed value belongs to another generating vector. A search in plain double precision also leaves the exact path at these sizes.',
  d: 'Down this column the printed errors differ from ours by more than chance explains. We do not know the cause.',
};

export type Difference = keyof typeof DIFFERENCES;

/** Which explanation a cell of Tables 1 to 6 needs, if any. */
export function differenceOf(column: Column, row: number, ours?: number): Difference | undefined {
  if (ours === undefined || isIntegration(column)) return undefined;
  const value = column.printed[row];
  if (value === null ? ours < SMALLEST_PRINTED : Math.abs(value / ours - 1) <= AGREEMENT) return undefined;
  return column.net !== 'plps' ? 'a' : column.alpha === 2 ? 'b' : 'c';
}

/** The geometric mean of ours over printed, once a column is complete. */
export function meanRatio(
  { printed: values }: Column,
  ours: (number | undefined)[] = [],
): number | undefined {
  const logs = values.map((value, row) => Math.log((ours[row] ?? NaN) / (value ?? NaN)));
  return Math.exp(logs.reduce((x, y) => x + y) / logs.length) || undefined;
}

/** The same for a column of Tables 7 to 9. Random errors that agree have a mean ratio from 0.7 to 1.45. */
export function meanDifferenceOf(column: Column, ours?: (number | undefined)[]): Difference | undefined {
  const ratio = meanRatio(column, ours) ?? 1;
  return isIntegration(column) && (ratio < 0.7 || ratio > 1.45) ? 'd' : undefined;
}
