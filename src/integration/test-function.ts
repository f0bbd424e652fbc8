export interface TestFunction {
  name: string;
  formula: string;
  /** What it models, and what to expect of it. */
  caption?: string;
  /** The number of its inputs, where that is fixed. s can be no smaller. */
  dimension?: number;
  /** The integral over the unit cube in s dimensions, where it is known. */
  integral(s: number): number | undefined;
}
