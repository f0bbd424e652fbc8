// LatNet Builder's files, in base 2. Their matrices or polynomials are the components, not yet interlaced.
import { columnsOf, type DigitalNet } from '../nets/net.ts';
import { annotate } from './common/annotations.ts';
import { readColumns } from './common/columns.ts';
import { polynomialOf, readLatNetSizes, readLattice, readM, readRows } from './common/header.ts';
import { Cursor, errorAt, type Line } from './common/lines.ts';
import type { TextFile } from './common/text-file.ts';
import type { FileFormat } from './format.ts';

/** The third value is d·s in such a file. Where a plain file has that by chance, its length tells. */
function looksInterlaced(lines: Line[]): boolean {
  const [s, second, third] = lines.map(({ words }) => Number(words[0]));
  return third === s * second && second <= 8 && lines.length !== 3 + s;
}

/** The lines with each list of coefficients replaced by its polynomial's value at 2. */
function withIntegers(lines: Line[]): Line[] {
  return lines.map((line) =>
    line.words.length > 1 ? { ...line, words: [String(polynomialOf(line))] } : line,
  );
}

function readLatNetLattice(file: TextFile): DigitalNet {
  // Where the modulus is a list of coefficients, so are the other polynomials.
  const hasLists = file.headerLength === 2 || file.headerLength === 4;
  const cursor = new Cursor(hasLists ? withIntegers(file.lines()) : file.lines());
  const { s, d } = readLatNetSizes(cursor, looksInterlaced(cursor.peek()));
  return readLattice(cursor, 2, s, d);
}

/** Whether each of the matrices `product` is that of `left` times the top m rows of that of `right`. */
function isProduct(product: DigitalNet, left: DigitalNet, right: DigitalNet): boolean {
  return Array.from({ length: product.s * product.d }).every((_, i) => {
    const factors = columnsOf(left, i);
    const expected = columnsOf(right, i).map((column) =>
      column.map((_, a) => factors.reduce((sum, factor, t) => sum ^ (factor[a] & column[t]), 0)),
    );
    return columnsOf(product, i).join() === expected.join();
  });
}

function readLatNetNet(cursor: Cursor): DigitalNet {
  const { s, d } = readLatNetSizes(
    cursor,
    looksInterlaced(cursor.peek()) && cursor.peek()[3]?.words.length === 1,
  );
  const m = readM(cursor);
  const rows = readRows(cursor);
  const shape = { base: 2, m, s, d, rows };
  if (cursor.peek().length !== 3 * s * d) return readColumns(shape, cursor.body(s * d, m, 'matrices'));

  // The style `random` has the original matrices, their scrambles, and the products, which are the net that was found.
  const nextBlock = (): DigitalNet => readColumns(shape, cursor.take(s * d, m, 'matrices'));
  const original = nextBlock();
  const scrambles = nextBlock();
  const scrambled = nextBlock();
  if (isProduct(scrambled, scrambles, original)) return scrambled;
  throw errorAt(
    cursor.line,
    `the header states ${s * d} matrices. There are three times as many, but the last are not the first ones scrambled.`,
  );
}

export const LATNET_LATTICE = {
  name: 'LatNet Builder lattice',
  reader: {
    knownAs: 'LatNet Builder',
    declaration: /^Parameters for a polynomial lattice rule/i,
    fits: (file) => file.headerLength === Infinity,
    read: (file) => annotate(file, readLatNetLattice(file)),
  },
} satisfies FileFormat;

export const LATNET_NET = {
  name: 'LatNet Builder net',
  reader: {
    knownAs: 'LatNet Builder',
    declaration: /^Parameters for a digital net/i,
    fits: (file) => file.hasHeaderOf(3, 5),
    read: (file) => ({ ...annotate(file, readLatNetNet(file.cursor())), body: 'components' }),
  },
} satisfies FileFormat;
