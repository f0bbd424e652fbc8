// What to say about points from which no net can be recovered.
import { grouped, InputError } from '../../errors.ts';
import { knownDigits } from '../../nets/recovery/fit-matrix.ts';
import { recoverNet } from '../../nets/recovery/recover.ts';
import { columnsOfTable, heightOf, isPowerOfTwo, type PointTable } from './table.ts';

const SPARE_DIGITS = 3;

/** Refuses a table whose numbers are no coordinates. One that is just below 1 may have been rounded to it. */
export function checkUnitCube({ values }: PointTable): void {
  const outside = values.find((x) => !(x >= 0 && x <= 1));
  if (values.every(Number.isInteger)) {
    throw new InputError(
      'The file has only whole numbers, written as decimals. If they are matrices, save them as integers, as with fmt="%d". If they are points, scale them to the unit cube.',
    );
  }
  if (outside === undefined) return;
  const found = Number.isFinite(outside) ? outside : 'a value that is no finite number';
  throw new InputError(
    `The file looks like points, but it has ${found}, which is outside [0, 1). Save the points before they are scaled or transformed.`,
  );
}

/** Whether the points, sorted by their first coordinate, advance by one vector modulo 1. */
function isOrdinaryLattice(table: PointTable): boolean {
  const coordinates = columnsOfTable(table);
  const [first] = coordinates;
  const order = Int32Array.from(first.keys()).sort((i, j) => first[i] - first[j]);
  const tolerance = 4 * table.rounding + 1e-12;
  return coordinates.every((x) =>
    order.every((n, i) => {
      const excess = i === 0 ? 0 : x[n] - x[order[i - 1]] - (x[order[1]] - x[order[0]]);
      return Math.abs(excess - Math.round(excess)) <= tolerance;
    }),
  );
}

/** How to make a net of points whose number is no power of 2. Each cure is tried before it is given. */
function cureForCount(table: PointTable, count: number): string {
  const isNet = (change: (values: Float64Array) => Float64Array): boolean =>
    recoverNet(columnsOfTable(table).map(change), table.rounding) !== undefined;
  const withOrigin = (values: Float64Array): Float64Array =>
    new Float64Array(count + 1).map((_, n) => (n === 0 ? 0 : values[n - 1]));
  if (isPowerOfTwo(count + 1) && isNet(withOrigin)) {
    return 'If the generator skipped the origin, add it as a line of zeros.';
  }
  const kept = 2 ** Math.floor(Math.log2(count));
  return isNet((values) => values.subarray(0, kept))
    ? `Their first ${grouped(kept)} are one, so keep those.`
    : `Their first ${grouped(kept)} are none either. A net in another base opens from its matrices.`;
}

function cause(table: PointTable, count: number): string {
  if (count === 1) return 'such a net has 2, 4, 8, … points.';
  if (count > 3 && table.width > 1 && isOrdinaryLattice(table))
    return 'they look like an ordinary (rank-1) lattice.';
  if (!isPowerOfTwo(count)) return `such a net has 2, 4, 8, … points. ${cureForCount(table, count)}`;
  const digits = knownDigits(table.rounding);
  // Shuffled points are put in order by about m/s digits of each coordinate, which must be right in all 2^m of them.
  const m = Math.log2(count);
  const isCoarse = digits < m + m / table.width + SPARE_DIGITS;
  const rounding = isCoarse
    ? ` Or their decimals are too few to tell: they fix only ${digits} binary digits.`
    : '';
  return `their digits are not those of one, in any order and with any digital shift. That is so after Owen's nested scrambling or a shift modulo 1, for Halton and random points, and for a sequence that skips its first point.${rounding}`;
}

export function whyNoNet(table: PointTable): string {
  const count = heightOf(table);
  const subject = count === 1 ? 'One point is' : `These ${grouped(count)} points are`;
  return `${subject} no digital net in base 2: ${cause(table, count)}`;
}
