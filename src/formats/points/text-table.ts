// A table of points as NumPy, pandas, R, MATLAB and spreadsheets write it.
import { InputError, quote } from '../../errors.ts';
import { errorAt } from '../common/lines.ts';
import { DOUBLE_PRECISION, isPowerOfTwo, type PointTable } from './table.ts';

const SEPARATORS = /[\s,;|"'[\]()]+/;
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** The lines that decide whether a file has points, and how it writes them. */
const FIRST_LINES = 400;
const FIRST_CHARACTERS = 2000;
const ROUNDING_SAMPLES = 4096;

/** The starts of the first lines, in whole cells. */
function firstLinesOf(text: string): string[] {
  return text
    .split('\n', FIRST_LINES)
    .map((line) =>
      line.length > FIRST_CHARACTERS ? line.slice(0, FIRST_CHARACTERS).replace(/[-+.\w]*$/, '') : line,
    );
}

/** A line without its comment. A spreadsheet's #DIV/0! or #N/A is no comment, but a cell at fault. */
const contentOf = (line: string): string =>
  line.replace(/#(?![A-Z/0]+!|N\/A|NAME\?).*|\/\/.*|^\s*(%.*|array)/, '');

/** A comma is decimal if no point is, and something else parts the cells, or there is one cell to a line. */
function hasDecimalCommas(lines: string[]): boolean {
  const data = lines.map(contentOf).filter((line) => !/[a-df-z]/i.test(line));
  if (data.some((line) => line.includes('.'))) return false;
  return data.some((line) => /\d[;\s]+\d,\d|"\d,\d|^0,\d\d+$/.test(line.trim()));
}

function cellSplitter(firstLines: string[]): (line: string) => string[] {
  const decimalCommas = hasDecimalCommas(firstLines);
  return (line) => {
    const content = decimalCommas ? contentOf(line).replace(/(\d),(\d)/g, '$1.$2') : contentOf(line);
    return content.split(SEPARATORS).filter(Boolean);
  };
}

const isNumber = (cell: string): boolean => NUMBER.test(cell);

/** Whether a row has all of its numbers, or all but one. */
function isAlmostNumbers(cells: string[], width = cells.length): boolean {
  return cells.filter(isNumber).length >= Math.max(1, width - 1);
}

/** Every other format is made of whole numbers, so most lines with a fraction mean points. */
export function looksLikePoints(text: string): boolean {
  const lines = firstLinesOf(text);
  const rows = lines.map(cellSplitter(lines)).filter((cells) => isAlmostNumbers(cells));
  const fractional = rows.filter((cells) => cells.some((cell) => isNumber(cell) && /[.e]/i.test(cell)));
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

/** pandas names the columns 0, 1, 2, … No point starts so, unless it has one coordinate. */
function isNumberedHeader(cells: string[], rowsAfter: number): boolean {
  return cells.every((cell, j) => cell === String(j)) && (cells.length > 1 || isPowerOfTwo(rowsAfter));
}

/** Where the points start, among `count` lines. A first point with a bad cell must not pass for a header. */
function firstPoint(count: number, cellsAt: (line: number) => string[]): number {
  const numbers = Array.from({ length: Math.min(count, FIRST_LINES) }, (_, i) => i);
  const first = numbers.find((i) => cellsAt(i).every(isNumber));
  if (first === undefined) return numbers.find((i) => isAlmostNumbers(cellsAt(i))) ?? count;
  const cells = cellsAt(first);
  const rows = count - first;
  if (isNumberedHeader(cells, rows - 1)) return first + 1;
  const isWhole = isPowerOfTwo(rows) && cells.length <= rows;
  const before = first > 0 ? cellsAt(first - 1) : [];
  return !isWhole && isAlmostNumbers(before, cells.length) ? first - 1 : first;
}

/** The numbers of a table, less its titles, its header and its column of indices. */
export function parsePointTable(text: string): PointTable {
  const lines = text.split('\n');
  const cellsOf = cellSplitter(firstLinesOf(text));
  const filled = new Int32Array(lines.length).map((_, i) => i).filter((i) => /\w/.test(contentOf(lines[i])));
  const first = firstPoint(filled.length, (i) => cellsOf(lines[filled[i]]));
  if (first === filled.length) throw new InputError('The file has no points in it.');

  const body = filled.subarray(first);
  const width = cellsOf(lines[body[0]]).length;
  const values: number[] = [];
  const sampled: string[] = [];
  const step = Math.ceil((body.length * width) / ROUNDING_SAMPLES) | 1;
  for (const i of body) {
    const cells = cellsOf(lines[i]);
    const bad = cells.find((cell) => !isNumber(cell));
    if (bad !== undefined) throw errorAt({ number: i + 1 }, `${quote(bad)} is not a number.`);
    if (cells.length !== width) {
      throw errorAt(
        { number: i + 1 },
        `expected ${width} numbers, as in line ${body[0] + 1}, but found ${cells.length}.`,
      );
    }
    for (const cell of cells) if (values.push(Number(cell)) % step === 0) sampled.push(cell);
  }
  const firstOf = (n: number): number => values[n * width];
  const hasIndices =
    width > 1 && body.every((_, n) => Number.isInteger(firstOf(n))) && body.some((_, n) => firstOf(n) > 0);
  return {
    values: new Float64Array(hasIndices ? values.filter((_, at) => at % width > 0) : values),
    width: hasIndices ? width - 1 : width,
    rounding: roundingOf(sampled),
  };
}
