// Rows and columns, as they are copied from a spreadsheet or saved by one.
import { InputError, quote } from '../errors.ts';

const NUMBER = /^[\d.,]+(?:e[+-]?\d+)?%?$/i;

/** How programs show that a cell has no number. */
export const MISSING = /^(?:#[A-Z/0]+[!?]?|-?(?:n\/?a|nan|inf|infinity|none|null))$/i;

/** In a CSV file a cell in quotes may hold a comma. Tabs take the place of the commas that separate. */
function unquote(text: string): string {
  if (!text.includes('"') || /^"[^"]*"$/.test(text)) return text;
  const unquoteLine = (line: string): string =>
    line.includes('"') && !/[;\t]/.test(line)
      ? line.replace(/"([^"]*)"|,/g, (_, cell?: string) => cell ?? '\t')
      : line.replace(/"([^"]*)"/g, '$1');
  return text.split('\n').map(unquoteLine).join('\n');
}

/** The cells of each line that are not empty. */
function rowsOf(lines: string[]): string[][] {
  const bare = lines.map((line) => line.trim());
  const separator =
    [/[;\t]/, /[,:)]? +/].find((pattern) => bare.some((line) => pattern.test(line))) ?? /[,:]/;
  return bare.map((line) => line.split(separator).flatMap((cell) => cell.trim() || []));
}

/** Drops a first line of words above rows of numbers. */
function withoutHeading(text: string): string {
  const [first, ...rest] = text.split('\n');
  const isWords = /^[\t,;]?\p{L}[\p{L}\d_ \t,;]*$/u.test(first) && !/\b(?:\d+|e|pi)\b/.test(first);
  const isEntry = (cell: string): boolean => NUMBER.test(cell) || MISSING.test(cell);
  const cells = rowsOf(rest).flat();
  const isHeading = isWords && !rowsOf([first])[0].some(isEntry) && cells.length > 1 && cells.every(isEntry);
  return isHeading ? rest.join('\n') : text;
}

const counts = (cells: string[]): boolean => cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);
const startsCount = (cell: string): boolean => Number(cell) === 0 || Number(cell) === 1;

function checkNotNumbered(text: string): void {
  // A formula may run over several lines.
  if (/[-+*/^(<>] *\n/.test(text)) return;
  // A field of one line turns the ends of pasted lines into spaces.
  const lines = text.split(/^[01]\t\S+(?: \d+\t\S+)+$/.test(text) ? ' ' : '\n');
  const rows = rowsOf(lines).filter((row) => row.length > 0 && !/^(?:dtype|Name)\b/.test(row[0]));
  const firsts = rows.map(([first]) => first);
  const full = rows.filter((row) => row.length > 1);
  const isFromSpreadsheet = /[;\t]/.test(text);
  const mayHaveGaps = isFromSpreadsheet && startsCount(firsts[0]);
  const isPairs =
    full.length > 1 && rows.every((row) => row.length === 2 || (mayHaveGaps && row.length === 1));
  const isTable = full.length > 2 && full.length === rows.length && startsCount(firsts[0]);
  if ((isPairs || isTable) && counts(firsts)) {
    const advice = /^[\d,\n]+$/.test(text) ? 'use decimal points' : 'put all the entries on one line';
    throw new InputError(
      `${quote(text)} reads two ways. If its first column numbers the lines, leave that out. If not, ${advice}.`,
    );
  }
  // R prints a vector with names as pairs of lines.
  const above = rows.filter((_, i) => i % 2 === 0).flat();
  const below = rows.filter((_, i) => i % 2 === 1).flat();
  const isPaired = rows.length > 1 && rows[0].length > 2 && above.length === below.length;
  const differs =
    below.some((cell) => /[.,]/.test(cell)) || (isFromSpreadsheet && !counts([...above, ...below]));
  if (isPaired && differs && startsCount(above[0]) && counts(above)) {
    throw new InputError(
      `${quote(text)} reads two ways. If its first line numbers the columns, leave that out. If not, put all the entries on one line.`,
    );
  }
}

/** Plain text, with no quotes and no heading. Numbered entries are refused. */
export function readTable(text: string): string {
  const table = withoutHeading(unquote(text));
  checkNotNumbered(table);
  return table;
}

/** Entries that stand the same number of lines or tabs apart all along are only spaced out. */
function isEvenlySpaced(cells: string[]): boolean {
  const places = cells.flatMap((cell, i) => (cell === '' ? [] : [i]));
  return places.length > 2 && places.every((place, i) => place === i * places[1]);
}

function splitAtTabsAndLines(text: string): string[] {
  const lines = text.split('\n').map((line) => line.trim());
  if (!lines.some((line) => line.includes('\t'))) return lines;
  // Between rows, a blank line is no cell. Nor are tabs that only align, where none stands alone.
  const rows = lines.filter(Boolean);
  const separator = rows.length === 1 || /\S\t\S/.test(text) ? '\t' : /\t+/;
  return rows.flatMap((row) => row.split(separator));
}

/**
 * The cells, the empty ones too, if only tabs and lines separate them. There a comma is a decimal comma, if some cell
 * leaves no doubt of that.
 */
export function splitCells(text: string): string[] | undefined {
  const cells = splitAtTabsAndLines(text).map((cell) => cell.trim().replace(/ ?([*/^]) ?/g, '$1'));
  // An operator at either end of a cell ties it to its neighbour.
  if (cells.length < 2 || cells.some((cell) => /[\s;]|^[,*/^)}]|^[-+]$|[-+,*/^({]$/.test(cell)))
    return undefined;
  if (text.includes(',')) {
    const isCertain = cells.some((cell) => /^0,|,\d+e[+-]/i.test(cell));
    const areDecimals = cells.every((cell) => /^(?:\d+(?:,\d+)?(?:e[+-]?\d+)?%?)?$/i.test(cell));
    if (!isCertain || !areDecimals) return undefined;
  }
  return (isEvenlySpaced(cells) ? cells.filter(Boolean) : cells).map((cell) => cell.replace(',', '.'));
}
