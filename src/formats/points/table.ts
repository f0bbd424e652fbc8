/** The numbers of a file of points. */
export interface PointTable {
  /** Row after row. */
  values: Float64Array;
  width: number;
  /** How far a value may be from the one that the file's writer had. */
  rounding: number;
}

/** Parsing a decimal, or rounding a longer integer to a double, moves a value by up to this. */
export const DOUBLE_PRECISION = 2 ** -53;

export const heightOf = ({ values, width }: PointTable): number => values.length / width;

export const isPowerOfTwo = (count: number): boolean => count > 1 && (count & (count - 1)) === 0;

export function columnsOfTable({ values, width }: PointTable): Float64Array[] {
  return Array.from({ length: width }, (_, j) => {
    const column = new Float64Array(values.length / width);
    for (let n = 0; n < column.length; n++) column[n] = values[n * width + j];
    return column;
  });
}

export function transpose(table: PointTable): PointTable {
  const { values, width } = table;
  const height = values.length / width;
  return {
    ...table,
    width: height,
    values: values.map((_, at) => values[(at % height) * width + Math.floor(at / height)]),
  };
}
