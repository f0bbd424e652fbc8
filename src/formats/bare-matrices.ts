// The Magic Point Shop's .col files: base-2 matrices with no header, and so with nothing that states the bit order.
import { InputError, type Choice, type Warning } from '../errors.ts';
import { interlace } from '../nets/interlace.ts';
import { MAX_ROWS, project, type DigitalNet } from '../nets/net.ts';
import { countSingular } from '../nets/structure.ts';
import type { Options } from '../options.ts';
import { exactDigits } from '../points/general-sampler.ts';
import { checkValue, oneOf } from '../validation.ts';
import { annotate } from './common/annotations.ts';
import {
  BIT_ORDERS,
  checkColumns,
  MAX_COLUMNS,
  readColumns,
  writeColumns,
  type BitOrder,
} from './common/columns.ts';
import { countNumbers, Cursor, errorAt, regroup, type Line } from './common/lines.ts';
import { ask, assume, type Question } from './common/question.ts';
import type { TextFile } from './common/text-file.ts';
import { keepRows } from './common/text-output.ts';
import { kindOfNumbers } from './digit-rows.ts';
import type { FileFormat, Reading, ReadOptions, WriteRequest } from './format.ts';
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
function triangularOrder(lines: Line[]): BitOrder | undefined {
  const rises = (depth: (bits: string) => number): boolean =>
    lines.every(({ words }) => {
      const depths = words.map((word) => depth(BigInt(word).toString(2)));
      return depths.every((reached, c) => c === 0 || reached > depths[c - 1]);
    });
  const lsb = rises((bits) => bits.length);
  const msb = rises((bits) => bits.lastIndexOf('1') - bits.length);
  if (lines[0].words.length < MIN_TELLING_COLUMNS || lsb === msb) return undefined;
  return lsb ? 'lsb' : 'msb';
}

/** Other numbers of columns that the integers could be cut into: a matrix has no more columns than rows. */
function widerShapes(lines: Line[], rows: number): Choice[] {
  const total = countNumbers(lines);
  const widths = [...Array(Math.min(rows, MAX_COLUMNS) + 1).keys()];
  const possible = widths.filter((m) => m > lines[0].words.length && total % m === 0);
  return possible
    .reverse()
    .slice(0, 3)
    .map((m) => ({ value: m, label: `${m} columns each` }));
}

function rowsOf(lines: Line[]): number {
  let largest = 1n;
  for (const { words } of lines) for (const word of words) if (BigInt(word) > largest) largest = BigInt(word);
  return Math.min(largest.toString(2).length, MAX_ROWS);
}

/** One line for each matrix. */
function matrixLines(given: Line[], rows: number, columns: ReadOptions['columns']): Line[] {
  if (columns !== undefined) {
    const m = checkColumns(columns);
    const lines = regroup(given, m);
    return new Cursor(lines).body(lines.length, m, 'matrices');
  }
  const m = given[0].words.length;
  if (m > MAX_COLUMNS)
    throw errorAt(given[0], `expected a matrix of at most ${MAX_COLUMNS} columns, but found ${m}.`);
  const short = given.find(({ words }) => words.length !== m);
  if (!short) return given;
  const { message } = errorAt(short, `expected ${m} numbers, but found ${short.words.length}.`);
  const choices = widerShapes(given, rows);
  if (choices.length === 0) throw new InputError(message);
  throw ask({
    field: 'columns',
    message: `${message} Either the file is damaged, or its matrices run over several lines. How many columns has each?`,
    choices,
  });
}

/** What to say about a file whose name and matrices do not show that it has one matrix to a line. */
function doubts(net: DigitalNet, lines: Line[], isShapeGiven: boolean): Warning[] {
  const { m, s, rows } = net;
  const shape = assume('shape-assumed', {
    field: 'columns',
    message: `The file has no header. Unless you say otherwise, each line is one matrix of ${m} columns and ${rows} rows, so the net has 2^${m} points and s = ${s}.`,
    choices: [{ value: m, label: `${m} columns each` }, ...widerShapes(lines, rows)],
  });
  const count = countSingular(net);
  const singular = {
    code: 'singular-matrices',
    message: `Of the ${s} matrices, ${count} ${count === 1 ? 'is' : 'are'} singular in the top ${m} rows. Some good nets have such matrices, but so do most that are read in the wrong shape or bit order.`,
  };
  return [...(isShapeGiven || rows === m ? [] : [shape]), ...(count > 0 ? [singular] : [])];
}

/** SSJ has one net of 30 columns for each s from 4 to 32, one after another. Unlike a sequence, they can be singular. */
const isStackOfNets = (net: DigitalNet): boolean =>
  net.s === 522 && net.m === 30 && net.rows === 30 && countSingular(net) > 0;

const STACKED_NETS: Warning = {
  code: 'nets-stacked',
  message:
    "The file looks like SSJ's Niederreiter-Xing table, which stacks one net for each s from 4 to 32. Only the first is read, with s = 4. For another s, keep the s matrices that follow the first s(s − 1)/2 − 6, or take that net's own file from LDData.",
};

function readBareMatrices(file: TextFile, options: Options<ReadOptions>): Reading {
  const { name, bitOrder, columns } = options.take('name', 'bitOrder', 'columns');
  if (bitOrder !== undefined) checkValue('bitOrder', 'The bit order', oneOf(BIT_ORDERS), bitOrder);
  const rows = rowsOf(file.lines());
  const lines = matrixLines(file.lines(), rows, columns);

  const clues = new Set([triangularOrder(lines), /\.col$/i.test(name ?? '') ? 'lsb' : undefined] as const);
  clues.delete(undefined);
  const order = bitOrder ?? (clues.size === 1 ? [...clues][0] : undefined);
  if (!order) throw ask(WHICH_BIT_ORDER);
  const net = readColumns({ base: 2, m: lines[0].words.length, s: lines.length, d: 1, rows }, lines, order);
  if (!clues.has(order) && isStackOfNets(net))
    return { net: project(net, [0, 1, 2, 3]), settings: {}, warnings: [STACKED_NETS] };
  return {
    ...annotate(file, net),
    warnings: clues.has(order) ? [] : doubts(net, lines, columns !== undefined),
  };
}

function writeBareMatrices(request: WriteRequest): string {
  const { net, maxDigits } = request;
  if (net.base !== 2) {
    throw new InputError(`The col format is for base 2 only, not base ${net.base}. Use dnet.`, 'format');
  }
  const matrices = keepRows(interlace(net), maxDigits ?? exactDigits(2), request);
  const lines = writeColumns(matrices, 'lsb').map((columns) => `${columns.join(' ')}\n`);
  return lines.join('');
}

/** One number to a line is the shape of other formats, so it takes a clue. With m = 1, all our matrices are equal. */
function fitsOneColumn(file: TextFile, options: Options<ReadOptions>): boolean {
  const { name, columns } = options.take('name', 'columns');
  const lines = file.lines();
  const areEqual = lines.every(({ words }) => words[0] === lines[0].words[0] && Number(words[0]) % 2 === 1);
  return (areEqual && file.heading.length === 0) || columns !== undefined || /\.col$/i.test(name ?? '');
}

function fits(file: TextFile, options: Options<ReadOptions>): boolean {
  if (file.headerLength === Infinity) return fitsOneColumn(file, options);
  return file.headerLength === 0 && !startsWithDirections(file) && kindOfNumbers(file, options) !== 'digits';
}

/** Dakota is told the shape apart from the file, and reads each integer into 64 bits. */
function dakotaAdvice(net: DigitalNet, isForShiftsOnly: boolean, maxDigits = exactDigits(2)): string[] {
  const rows = Math.min(net.d * net.rows, maxDigits);
  if (rows > 64) return [`Dakota takes at most 64 digits, and these columns have ${rows}.`];
  const sizes = `In Dakota, give m_max = ${net.m} and t_max = ${rows}.`;
  return [`${sizes} It scrambles unless you add no_scrambling${isForShiftsOnly ? ', so add that' : ''}.`];
}

export const BARE_MATRICES = {
  name: 'matrices with no header',
  reader: {
    knownAs: 'Magic Point Shop .col',
    fits,
    read: readBareMatrices,
  },
  writer: {
    body: 'interlaced',
    takesMaxDigits: true,
    isBare: true,
    toolAdvice: dakotaAdvice,
    write: writeBareMatrices,
  },
  listing: {
    label: 'Bare integers (.col)',
    ending: '.col',
    help: 'The s interlaced matrices, top row least significant, for Dakota and the Magic Point Shop.',
  },
} satisfies FileFormat;
