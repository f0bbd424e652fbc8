// The matrices of MatBuilder and UTK: rows of digits, top row first, with no header and so with no base.
import { isPrime } from '../algebra/digits.ts';
import { plural, type Choice } from '../errors.ts';
import { MAX_ROWS } from '../nets/net.ts';
import type { Options } from '../options.ts';
import { parseSettings } from '../settings.ts';
import { checkColumns, MAX_COLUMNS, readDigitLines } from './common/columns.ts';
import { countNumbers, Cursor, errorAt, regroup, type Line } from './common/lines.ts';
import { ask, assume } from './common/question.ts';
import type { TextFile } from './common/text-file.ts';
import { resemblance } from './foreign.ts';
import type { FileFormat, Reading, ReadOptions } from './format.ts';
import { startsWithDirections } from './sobol-jk.ts';

const LARGEST_BASE = 251;

/** Triangular matrices show their bit order from eight columns on, and then have a column of at least this. */
const TELLING_COLUMN = 128;

function largestNumber(lines: Line[]): number {
  let largest = 0;
  for (const { words } of lines) for (const word of words) largest = Math.max(largest, Number(word));
  return largest;
}

/** The rows of a matrix: as many as it has columns, unless blank lines or comments part the file evenly otherwise. */
function rowCount(lines: Line[]): number {
  const gaps = lines.slice(1).map(({ number }, i) => number - lines[i].number);
  const least = gaps.reduce((x, y) => Math.min(x, y), Infinity);
  const first = gaps.findIndex((gap) => gap > least) + 1;
  const isEven =
    first > 1 &&
    first <= MAX_ROWS &&
    lines.length % first === 0 &&
    gaps.every((gap, i) => gap > least === ((i + 1) % first === 0));
  return isEven ? first : lines[0].words.length;
}

/** Whether the numbers of a file with no header are digits, or are whole columns as integers, or could be either. */
export function kindOfNumbers(
  file: TextFile,
  options: Options<ReadOptions>,
): 'digits' | 'columns' | 'either' {
  const lines = file.lines();
  const width = lines[0].words.length;
  const largest = largestNumber(lines);
  if (largest >= LARGEST_BASE) return 'columns';
  const { name, bitOrder, columns } = options.take('name', 'bitOrder', 'columns');
  if (/\.col$/i.test(name ?? '')) return 'columns';

  // A column of zeros would repeat every point, and so would fewer bits than columns.
  const hasZero = lines.some(({ words }) => words.includes('0'));
  if (columns !== undefined || width > MAX_COLUMNS)
    return hasZero && bitOrder === undefined ? 'digits' : 'columns';
  if (lines.length % rowCount(lines) !== 0) {
    return hasZero && largest < 2 ** (width - 1) && bitOrder === undefined ? 'digits' : 'columns';
  }
  if (hasZero) return 'digits';
  return bitOrder === undefined && largest < TELLING_COLUMN ? 'either' : 'columns';
}

/** The first few primes past a digit. */
function possibleBases(digit: number): Choice[] {
  const bases = [...Array(LARGEST_BASE + 1).keys()].filter((base) => base > digit && isPrime(base));
  return bases.slice(0, 3).map((base) => ({ value: base, label: `Base ${base}` }));
}

/** The file's lines, where they are too few to be the rows of even one matrix, may be whole matrices. */
function checkLinesAreRows(lines: Line[]): void {
  const width = lines[0].words.length;
  if (width <= MAX_COLUMNS && lines.length >= rowCount(lines)) return;
  const total = countNumbers(lines);
  const sizes = [...Array(MAX_COLUMNS + 1).keys()].filter(
    (m) => m > 1 && m < width && width % m === 0 && total % m ** 2 === 0,
  );
  if (sizes.length > 0) {
    throw ask({
      field: 'columns',
      message: `The file has ${total} digits, but too few lines to be rows of square matrices. Either it is cut short, or a line has several rows. How large is each matrix?`,
      choices: sizes
        .reverse()
        .slice(0, 3)
        .map((m) => ({ value: m, label: `${total / m ** 2} of ${m} × ${m}` })),
    });
  }
  if (width > MAX_COLUMNS)
    throw errorAt(lines[0], `expected at most ${MAX_COLUMNS} digits, but found ${width}.`);
}

function readDigitRows(file: TextFile, options: Options<ReadOptions>): Reading {
  const { columns } = options.take('columns');
  if (columns === undefined) checkLinesAreRows(file.lines());
  const lines = columns === undefined ? file.lines() : regroup(file.lines(), checkColumns(columns));
  const m = lines[0].words.length;
  const rows = columns === undefined ? rowCount(lines) : m;
  const s = Math.ceil(lines.length / rows);
  const body = new Cursor(lines).body(s * rows, m, 'rows of digits');
  const readIn = (base: number): Reading => ({
    net: readDigitLines({ base, m, s, d: 1, rows }, body, 'row'),
    settings: {},
  });
  options.ignore('bitOrder', 'on rows of digits');
  const { base } = parseSettings(options.take('base'));
  if (base !== undefined) return readIn(base);

  const largest = Math.min(Math.max(1, largestNumber(lines)), LARGEST_BASE - 1);
  const choices = possibleBases(largest);
  const found = `The file has ${plural(s, 'matrix', 'matrices')} of ${rows} × ${m} digits, and does not state their base. The largest digit is ${largest}`;
  if (!isPrime(largest + 1)) {
    const message = `${found}, but Interlace takes only primes as bases, and not ${largest + 1}. Is it one of these?`;
    throw ask({ field: 'base', message: [resemblance(file), message].join(' ').trim(), choices });
  }
  const message = `${found}, so the base is ${largest + 1} unless you say otherwise.`;
  return { ...readIn(largest + 1), warnings: [assume('base-assumed', { field: 'base', message, choices })] };
}

export const DIGIT_ROWS = {
  name: 'rows of digits',
  reader: {
    knownAs: 'MatBuilder or UTK',
    fits: (file, options) =>
      file.headerLength === 0 && !startsWithDirections(file) && kindOfNumbers(file, options) !== 'columns',
    read: readDigitRows,
  },
} satisfies FileFormat;
