// Values and lists that the headers of several formats have.
import { isPrime, toDigits } from '../../algebra/digits.ts';
import { latticeNet } from '../../nets/lattice.ts';
import { MAX_ROWS, type DigitalNet } from '../../nets/net.ts';
import { MAX_COLUMNS } from './columns.ts';
import { errorAt, type Cursor, type Line } from './lines.ts';

const MAX_DIMENSIONS = 10_000_000;

export const readDimension = (cursor: Cursor): number => cursor.value('the dimension', 1, MAX_DIMENSIONS);
export const readM = (cursor: Cursor): number => cursor.value('m, the number of columns,', 1, MAX_COLUMNS);
export const readRows = (cursor: Cursor): number => cursor.value('the number of rows', 1, MAX_ROWS);

export function readBase(cursor: Cursor): number {
  const base = cursor.value('the base', 2, 255);
  if (!isPrime(base)) throw errorAt(cursor.line, `the base must be a prime, not ${base}.`);
  return base;
}

/** A polynomial over F_2 as older versions of LatNet Builder write it: its coefficients, lowest first. */
export function polynomialOf(line: Line): bigint {
  if (line.words.some((word) => word !== '0' && word !== '1')) {
    throw errorAt(line, "expected a polynomial's coefficients, each 0 or 1.");
  }
  return BigInt(`0b${line.words.toReversed().join('')}`);
}

/** Reads m, the modulus, and the d·s polynomials that end the file. */
export function readLattice(cursor: Cursor, base: number, s: number, d: number): DigitalNet {
  const m = cursor.value('m, the degree of the modulus,', 1, MAX_COLUMNS);
  const modulus = cursor.big('the modulus');
  const degree = toDigits(base, modulus).length - 1;
  if (degree !== m)
    throw errorAt(cursor.line, `the modulus has degree ${Math.max(degree, 0)}, but m is ${m}.`);
  const size = BigInt(base) ** BigInt(m);
  const generatingVector = cursor.body(s * d, 1, 'polynomials').map((line) => {
    const q = BigInt(line.words[0]);
    if (q >= size) throw errorAt(line, `this polynomial's degree is not below m = ${m}.`);
    return q;
  });
  return latticeNet({ base, d, modulus, generatingVector });
}

/** The start of LatNet Builder's headers: s, and then d and d·s if it interlaces. */
export function readLatNetSizes(cursor: Cursor, isInterlaced: boolean): { s: number; d: number } {
  const s = readDimension(cursor);
  if (!isInterlaced) return { s, d: 1 };
  const d = cursor.value('the interlacing factor', 1, 8);
  cursor.value('the number of components', d * s, d * s);
  return { s, d };
}
