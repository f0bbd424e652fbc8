// From text to a table of numbers, as NumPy, pandas, R, MATLAB and spreadsheets write it. Nothing here knows of nets.
import {
  filledCellsOf,
  isNumber,
  isNumbering,
  linesOf,
  splitHeading,
  substitute,
  withDecimalPoints,
} from '../../delimited.ts';
import { InputError, quote } from '../../errors.ts';
import { DOUBLE_PRECISION, isPowerOfTwo, type PointTable } from './table.ts';

/** The start of a file decides whether it has points. */
const FIRST_LINES = 400;
const FIRST_CHARACTERS = 2000;
const ROUNDING_SAMPLES = 4096;

/** A spreadsheet's #DIV/0! or #N/A is no comment, but a cell at fault. */
const COMMENT = /#(?![A-Z/0]+!|N\/A|NAME\?).*|\/\/.*|^[^\S\n]*(?:%.*|array)/gm;
const FRAME = /[|'[\]()]/g;

/** The text with one row to a line. In code, brackets or MATLAB's semicolons end the rows, wherever the lines end. */
function plainRows(text: string): { rows: string; unit: 'Line' | 'Row' } {
  const bare = substitute(text, COMMENT, '');
  if (/^\s*\(?\[\s*[[(]|^\s*\(\s*\(/.test(bare)) {
    return { rows: substitute(substitute(bare, /[\n[(]/, ' '), /[\])]/, '\n'), unit: 'Row' };
  }
  if (/^\s*\[[^\]\n;]*;[^\]\n]*\];?\s*$/.test(bare) && bare.includes('.')) {
    return { rows: substitute(substitute(bare, FRAME, ' '), ';', '\n'), unit: 'Row' };
  }
  return { rows: substitute(bare, FRAME, ' '), unit: 'Line' };
}

/** Whether a row has all of its numbers, or all but one. */
function isAlmostNumbers(cells: string[], width = cells.length): boolean {
  return cells.filter(isNumber).length >= Math.max(1, width - 1);
}

/** Every other format is made of whole numbers, so most lines with a fraction mean points. */
export function looksLikePoints(text: string): boolean {
  const starts = text
    .split('\n', FIRST_LINES)
    .map((line) =>
      line.length > FIRST_CHARACTERS ? line.slice(0, FIRST_CHARACTERS).replace(/[-+.,\w]{0,40}$/, '') : line,
    );
  const { heading, body } = splitHeading(starts.join('\n').replace(COMMENT, '').replace(FRAME, ' '));
  const lines = [...heading, ...withDecimalPoints(body).split('\n')];
  const rows = lines.map(filledCellsOf).filter((cells) => isAlmostNumbers(cells));
  // 4,4 is more likely two whole numbers than a coordinate.
  const fraction = text.includes('.') ? /[.e]/i : /^0\.|e/i;
  const fractional = rows.filter((cells) => cells.some((cell) => isNumber(cell) && fraction.test(cell)));
  // A header of numbers and the origin may both be whole.
  return fractional.length > 0 && 2 * fractional.length >= rows.length - 1;
}

/** The place of the last digit: 3 for 0.125, and for 1.25e-1. */
function decimalPlaces(cell: string): number {
  const [mantissa, exponent = 0] = cell.split(/e/i);
  return (mantissa.split('.')[1] ?? '').length - Number(exponent);
}

function roundingOf(cells: string[]): number {
  // Smaller values may have more places for the same significant digits, and any value may lack its final zeros.
  const places = cells.filter((cell) => Number(cell) >= 0.1 && Number(cell) < 1).map(decimalPlaces);
  return DOUBLE_PRECISION + (places.length > 0 ? 0.5 * 10 ** -places.reduce((x, y) => Math.max(x, y)) : 0);
}

/** The table without its first column, if that holds indices: whole numbers, and not only zeros. */
function withoutIndices(table: PointTable): PointTable {
  const { values, width } = table;
  const firsts = new Float64Array(values.length / width).map((_, n) => values[n * width]);
  if (width === 1 || !firsts.every(Number.isInteger) || !firsts.some((first) => first > 0)) return table;
  const rest = width - 1;
  for (let n = 0; n < firsts.length; n++) values.copyWithin(n * rest, n * width + 1, (n + 1) * width);
  return { ...table, values: values.subarray(0, firsts.length * rest), width: rest };
}

function checkNumbers(place: string, cells: string[]): void {
  const bad = cells.find((cell) => !isNumber(cell) || cell.endsWith('%'));
  if (bad !== undefined) throw new InputError(`${place}: ${quote(bad)} is not a number.`);
}

/** The lines with something in them, each with its number. */
function* filledLines(text: string): Generator<[number: number, line: string]> {
  for (const entry of linesOf(text)) if (/\w/.test(entry[1])) yield entry;
}

/** The size of the table, and whether a first row above it numbers the columns. */
function shapeOf(body: string): { height: number; width: number; isNumbered: boolean } {
  const firstRows: string[][] = [];
  let count = 0;
  for (const [, line] of filledLines(body)) if (++count <= 2) firstRows.push(filledCellsOf(line));
  const [first = [], second = []] = firstRows;
  // No point is 0, 1, 2, …, unless it has one coordinate.
  const isNumbered = isNumbering(first) && (first.length > 1 || isPowerOfTwo(count - 1));
  return { height: count - Number(isNumbered), width: (isNumbered ? second : first).length, isNumbered };
}

/** The numbers of a table, less its titles, its header and its column of indices. */
export function parsePointTable(text: string): PointTable {
  const { rows, unit } = plainRows(text);
  const parts = splitHeading(rows);
  const body = withDecimalPoints(parts.body);
  const { height, width, isNumbered } = shapeOf(body);

  // A first point with a bad cell must not pass for a header.
  const heading = [...filledLines(parts.heading.join('\n'))];
  const isWhole = isNumbered || (isPowerOfTwo(height) && width <= height);
  for (const [number, line] of height === 0 ? heading : heading.slice(-1)) {
    const cells = filledCellsOf(line);
    if (!isWhole && isAlmostNumbers(cells, width || cells.length)) checkNumbers(`${unit} ${number}`, cells);
  }
  if (height === 0) throw new InputError('The file has no points in it.');

  // A first row that is longer than the others must not claim more memory than the text could fill.
  const values = new Float64Array(Math.min(height * width, body.length));
  const sampled: string[] = [];
  const step = Math.ceil(values.length / ROUNDING_SAMPLES) | 1;
  let count = 0;
  const lines = filledLines(body);
  if (isNumbered) lines.next();
  for (const [number, line] of lines) {
    const place = `${unit} ${parts.heading.length + number}`;
    const cells = filledCellsOf(line);
    checkNumbers(place, cells);
    if (cells.length !== width)
      throw new InputError(`${place}: expected ${width} numbers, as above, but found ${cells.length}.`);
    for (const cell of cells) {
      values[count++] = Number(cell);
      if (count % step === 0) sampled.push(cell);
    }
  }
  return withoutIndices({ values, width, rounding: roundingOf(sampled) });
}
