// Rows of cells, as people paste them and as programs save them. Lists of weights and tables of points share this one
// way to tell a heading, the separators and decimal commas.

const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?%?$/i;

/** A comma, a semicolon or a tab ends one cell, which may be empty. Spaces end one however many they are. */
const SEPARATOR = / *(?:\t *)?[,;]\s*| *\t *|\s+/;

/** A comma that is not within a number of its own, as that of 0,25 is. */
const SEPARATING_COMMA = /,(?<!(?:^|\s)[-+]?\d+,)|,(?!\d+(?:e[-+]?\d+)?%?(?:\s|$))/i;

/** Nobody means 0 and 25 by 0,25, nor 2 and 5E-01 by 2,5E-01. */
const CERTAIN_DECIMAL = /(?:^|\s)-?0,|,\d+e[-+]/i;

const MAX_HEADING_LINES = 400;

export const isNumber = (cell: string): boolean => NUMBER.test(cell);

/** Each line with its number, from 1. They come one by one, since an array of short lines is many times the text. */
export function* linesOf(text: string): Generator<[number: number, line: string]> {
  for (let start = 0, number = 1; start <= text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    yield [number, text.slice(start, end)];
    start = end + 1;
  }
}

/** As `replaceAll`, which holds some 100 bytes for each match. A large file has millions of them. */
export function substitute(text: string, pattern: string | RegExp, replacement: string): string {
  return text.split(pattern).join(replacement);
}

/** The cells of a line, the empty ones too. Its commas separate: see `withDecimalPoints`. */
export const cellsOf = (line: string): string[] => line.trim().split(SEPARATOR);

/** The cells that hold something, without their quotes. */
export const filledCellsOf = (line: string): string[] => cellsOf(line.replaceAll('"', '')).filter(Boolean);

/** Whether the cells go up in steps of one. */
export function counts(cells: string[]): boolean {
  return cells.every((cell, i) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + i);
}

/** Whether the cells could number rows or columns: from 0 as in pandas, or from 1 as in R. */
export const isNumbering = (cells: string[]): boolean => Number(cells[0]) <= 1 && counts(cells);

/** Parts a text before its first line of numbers. A heading has titles, names and units, or else a damaged row. */
export function splitHeading(text: string): { heading: string[]; body: string } {
  const heading: string[] = [];
  let start = 0;
  for (const [number, line] of linesOf(text)) {
    const cells = filledCellsOf(line);
    if (number > MAX_HEADING_LINES || (cells.length > 0 && cells.every(isNumber))) break;
    heading.push(line);
    start += line.length + 1;
  }
  return { heading, body: text.slice(start) };
}

/** Where commas stand between quoted cells, tabs take their place. So a comma that is left was within quotes. */
function unquote(text: string): string {
  if (/^"[^"]*"$/.test(text)) return text;
  if (!/" *,|, *"/.test(text)) return substitute(text, '"', '');
  const parts = text.split('"');
  return parts.map((part, i) => (i % 2 === 1 ? part : substitute(part, ',', '\t'))).join('');
}

function hasDecimalCommas(text: string): boolean {
  if (text.includes('.')) return false;
  if (text.includes(';')) return !/,\d*,/.test(text);
  if (SEPARATING_COMMA.test(text) || !CERTAIN_DECIMAL.test(text)) return false;
  // One number alone could as well be two, and so could lines that start with 1, 2, 3, …
  const lines = text.trim().split('\n', MAX_HEADING_LINES);
  return !counts(lines.map((line) => /^(\d+),\S*$/.exec(line.trim())?.[1] ?? ''));
}

/** The text without quotes, and with points for its commas if they are beyond doubt decimal commas. */
export function withDecimalPoints(text: string): string {
  const unquoted = unquote(text);
  return hasDecimalCommas(unquoted) ? substitute(unquoted, ',', '.') : unquoted;
}
