// One reader for each text format with a header. docs/formats.md has their layouts.
import { isPrime, toDigits } from '../algebra/digits.ts';
import { latticeNet } from '../nets/lattice.ts';
import { MAX_ROWS, type DigitalNet } from '../nets/net.ts';
import { selectNet } from '../nets/select.ts';
import { netFromDirections, SOBOL_MAX_M, type Directions } from '../nets/sobol.ts';
import { MAX_COLUMNS, readColumns } from './common/columns.ts';
import { errorAt, type Cursor, type Line } from './common/lines.ts';

const MAX_DIMENSIONS = 10_000_000;
export const SSJ_BITS = 31;

const readDimension = (cursor: Cursor): number => cursor.value('the dimension', 1, MAX_DIMENSIONS);
const readM = (cursor: Cursor): number => cursor.value('m, the number of columns,', 1, MAX_COLUMNS);
const readRows = (cursor: Cursor, most = MAX_ROWS): number => cursor.value('the number of rows', 1, most);

function readBase(cursor: Cursor): number {
  const base = cursor.value('the base', 2, 255);
  if (!isPrime(base)) throw errorAt(cursor.line, `the base must be a prime, not ${base}.`);
  return base;
}

export function readDnet(cursor: Cursor): DigitalNet {
  const [base, s] = [readBase(cursor), readDimension(cursor)];
  const size = cursor.big('the number of points');
  const sizeLine = cursor.line;
  const rows = readRows(cursor);
  // The specification has the number of columns here, and real files the number of points.
  const digits = toDigits(base, size);
  const isPower = digits.length > 1 && size === BigInt(base) ** BigInt(digits.length - 1);
  const m = isPower && Number(size) !== cursor.peek()[0]?.words.length ? digits.length - 1 : Number(size);
  if (m < 1 || m > MAX_COLUMNS) {
    throw errorAt(
      sizeLine,
      `expected a number of columns from 1 to ${MAX_COLUMNS}, or ${base} to that power.`,
    );
  }
  return readColumns({ base, m, s, d: 1, rows }, cursor.body(s, m, 'matrices'));
}

function readLattice(cursor: Cursor, base: number, s: number, d: number): DigitalNet {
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

export function readPlattice(cursor: Cursor): DigitalNet {
  return readLattice(cursor, readBase(cursor), readDimension(cursor), 1);
}

/** LatNet Builder has two more header lines when it interlaces: d and d·s. */
function readLatNetSizes(cursor: Cursor): [s: number, d: number] {
  const isInterlaced = looksInterlaced(cursor.peek());
  const s = readDimension(cursor);
  if (!isInterlaced) return [s, 1];
  const d = cursor.value('the interlacing factor', 1, 8);
  cursor.value('the number of components', d * s, d * s);
  return [s, d];
}

/** The third value is d·s in such a file. Where a plain file has that by chance, its length tells. */
function looksInterlaced(lines: Line[]): boolean {
  const [s, second, third] = lines.map(({ words }) => Number(words[0]));
  return third === s * second && second <= 8 && lines.length !== 3 + s;
}

export function readLatNetLattice(cursor: Cursor): DigitalNet {
  return readLattice(cursor, 2, ...readLatNetSizes(cursor));
}

export function readLatNetNet(cursor: Cursor): DigitalNet {
  const [s, d] = readLatNetSizes(cursor);
  const [m, rows] = [readM(cursor), readRows(cursor)];
  return readColumns({ base: 2, m, s, d, rows }, cursor.body(s * d, m, 'matrices'));
}

export function readSsj(cursor: Cursor): DigitalNet {
  cursor.value('the base', 2, 2);
  const [m, rows] = [cursor.value('k, the number of columns,', 1, SSJ_BITS), readRows(cursor, SSJ_BITS)];
  cursor.value('the number of points', 2 ** m, 2 ** m);
  const s = readDimension(cursor);
  // SSJ's own files have one column to a line.
  const isTall = cursor.peek()[0]?.words.length === 1;
  const lines = isTall ? cursor.body(s * m, 1, 'columns') : cursor.body(s, m, 'matrices');
  const misfit = lines.find(({ words }) =>
    words.some((word) => Number(word) % 2 ** (SSJ_BITS - rows) !== 0 || Number(word) >= 2 ** SSJ_BITS),
  );
  if (misfit) throw errorAt(misfit, `a column is not ${rows} bits aligned to the left of ${SSJ_BITS}.`);
  const matrices = isTall
    ? Array.from({ length: s }, (_, j) => ({
        ...lines[j * m],
        words: lines.slice(j * m, (j + 1) * m).map(({ words }) => words[0]),
      }))
    : lines;
  return selectNet(readColumns({ base: 2, m, s, d: 1, rows: SSJ_BITS }, matrices), { digits: rows });
}

function readDirections(line: Line, dimension: number): Directions {
  const [j, degree, inner, ...initial] = line.words.map(Number);
  if (j !== dimension) throw errorAt(line, `expected dimension ${dimension}, but found ${j}.`);
  if (!(degree >= 1 && degree < 31))
    throw errorAt(line, 'expected the degree, from 1 to 30, after the dimension.');
  if (initial.length !== degree)
    throw errorAt(
      line,
      `degree ${degree} needs ${degree} direction numbers, but there are ${initial.length}.`,
    );
  if (inner >= 2 ** (degree - 1))
    throw errorAt(line, `${inner} has too many coefficients for degree ${degree}.`);
  const bad = initial.findIndex((number, k) => number % 2 === 0 || number >= 2 ** (k + 1));
  if (bad >= 0)
    throw errorAt(
      line,
      `direction number ${bad + 1} must be odd and below ${2 ** (bad + 1)}, not ${initial[bad]}.`,
    );
  return { polynomial: 2 ** degree + 2 * inner + 1, initial };
}

export function readSobolJk(cursor: Cursor): DigitalNet {
  const count = cursor.peek()[0].words.length === 1 ? readDimension(cursor) : undefined;
  const lines = cursor.peek();
  const table = lines.map((line, i) => readDirections(line, i + 2));
  if (count !== undefined && count !== table.length + 1) {
    throw errorAt(
      lines.at(-1) ?? cursor.line,
      `the file ends at dimension ${table.length + 1}, but its header states ${count}.`,
    );
  }
  return netFromDirections(table, SOBOL_MAX_M, table.length + 1, 1);
}
