// The Magic Point Shop's .col files: base-2 matrices with no header, and so with nothing that states the bit order.
import { MAX_ROWS, type DigitalNet } from '../nets/net.ts';
import type { Options } from '../options.ts';
import { checkValue, oneOf } from '../validation.ts';
import { annotate } from './common/annotations.ts';
import { BIT_ORDERS, MAX_COLUMNS, readColumns, type BitOrder } from './common/columns.ts';
import { errorAt, type Cursor } from './common/lines.ts';
import { ask, type Question } from './common/question.ts';
import { kindOfNumbers } from './digit-rows.ts';
import type { FileFormat, ReadOptions } from './format.ts';
import { startsWithDirections } from './sobol-jk.ts';

/** With fewer columns, a matrix could be triangular by chance. */
const MIN_TELLING_COLUMNS = 8;

const WHICH_BIT_ORDER: Question = {
  field: 'bitOrder',
  message:
    "The file has no header, and its bit order cannot be told. Which bit of a column is the matrix's top row? In the Magic Point Shop's .col files, it is the least significant.",
  choices: [
    { value: 'lsb', label: 'Least significant' },
    { value: 'msb', label: 'Most significant' },
  ],
};

/** In a triangular matrix, as those of Sobol' are, each column reaches a lower row than the one before. */
function triangularOrder(matrices: string[][]): BitOrder | undefined {
  const rises = (depth: (bits: string) => number): boolean =>
    matrices.every((columns) => columns.every((bits, c) => c === 0 || depth(bits) > depth(columns[c - 1])));
  const lsb = rises((bits) => bits.length);
  const msb = rises((bits) => bits.lastIndexOf('1') - bits.length);
  if (matrices[0].length < MIN_TELLING_COLUMNS || lsb === msb) return undefined;
  return lsb ? 'lsb' : 'msb';
}

function readBareMatrices(cursor: Cursor, options: Options<ReadOptions>): DigitalNet {
  const { name, bitOrder } = options.take('name', 'bitOrder');
  if (bitOrder !== undefined) checkValue('bitOrder', 'The bit order', oneOf(BIT_ORDERS), bitOrder);
  const [first, ...others] = cursor.peek();
  const m = first.words.length;
  if (m < 2 || m > MAX_COLUMNS)
    throw errorAt(first, `expected a matrix of 2 to ${MAX_COLUMNS} columns, but found ${m}.`);
  const lines = cursor.body(others.length + 1, m, 'matrices');
  const matrices = lines.map(({ words }) => words.map((word) => BigInt(word).toString(2)));
  const rows = matrices.reduce((most, columns) => Math.max(most, ...columns.map((bits) => bits.length)), 1);

  const clues = new Set([triangularOrder(matrices), /\.col$/i.test(name ?? '') ? 'lsb' : undefined] as const);
  clues.delete(undefined);
  const order = bitOrder ?? (clues.size === 1 ? [...clues][0] : undefined);
  if (!order) throw ask(WHICH_BIT_ORDER);
  return readColumns({ base: 2, m, s: lines.length, d: 1, rows: Math.min(rows, MAX_ROWS) }, lines, order);
}

export const BARE_MATRICES = {
  name: 'matrices with no header',
  reader: {
    knownAs: 'Magic Point Shop .col',
    fits: (file, options) =>
      file.headerLength === 0 && !startsWithDirections(file) && kindOfNumbers(file, options) !== 'digits',
    read: (file, options) => annotate(file, readBareMatrices(file.cursor(), options)),
  },
} satisfies FileFormat;
