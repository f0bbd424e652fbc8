// From pasted rows and columns to the entries of a list.
import { cellsOf, counts, isNumbering } from '../delimited.ts';
import { InputError, quote, type Warning } from '../errors.ts';

/** How programs show that a cell has no number. */
export const MISSING = /^(?:#[A-Z/0]+[!?]?|-?(?:n\/?a|nan|inf|infinity|none|null))$/i;

/** The second cell of each row, if the first ones number the rows. */
function besideNumbers(given: string[][], isSpreadsheet: boolean): string[] | undefined {
  const rows = given.filter((row) => row.some(Boolean));
  const firsts = rows.map(([first]) => first.replace(/\.0*$/, ''));
  const pairs = rows.filter((row) => row.length === 2).length;
  if (rows.length < 2 || !counts(firsts)) return undefined;
  const mayHaveGaps = isSpreadsheet || pairs > 2;
  const isPairs = pairs > 1 && rows.every((row) => row.length === 2 || (mayHaveGaps && row.length === 1));
  if (isPairs && isNumbering(firsts)) return rows.map(([, entry = '']) => entry);
  const isTable = rows.length > 2 && rows.every((row) => row.length > 1) && isNumbering(firsts);
  if (!isTable && pairs < rows.length) return undefined;
  throw new InputError(
    'the first column seems to number the lines. Give the column of entries alone, or put all the entries on one line.',
  );
}

/** Every other row, if those between could number the columns. R wraps a vector with names in this way. */
function belowNumbers(rows: string[][]): string[] | undefined {
  const above = rows.filter((_, i) => i % 2 === 0).flat();
  const below = rows.filter((_, i) => i % 2 === 1).flat();
  const isPaired = above.length === below.length && isNumbering(above) && rows[0].length > 2;
  return isPaired && !counts([...above, ...below]) ? below : undefined;
}

const isRising = (cells: string[]): boolean => cells.every((cell, i) => i === 0 || +cell > +cells[i - 1]);

/** Entries that stand the same number of lines or tabs apart all along are only spaced out. */
function isEvenlySpaced(cells: string[]): boolean {
  const places = cells.flatMap((cell, i) => (cell === '' ? [] : [i]));
  return places.length > 2 && places.every((place, i) => place === i * places[1]);
}

/** Whether tabs only align: spaces separate too, or there are several rows and no tab stands alone. */
function hasAligningTabs(text: string): boolean {
  return /[^\s,;] [^\s,;]/.test(text) || (text.includes('\n') && !/\S ?\t ?\S/.test(text));
}

/** The entries, row after row, less any cells that only number them. An empty cell is an empty entry. */
export function entriesOf(text: string, isBracketed: boolean, needed: number, warnings: Warning[]): string[] {
  const lines = (hasAligningTabs(text) ? text.replace(/\t[\t ]*/g, '\t') : text).split('\n');
  // A separator may start or end a line. A blank line is a cell only in a column.
  const rows = lines
    .filter((line) => line.trim())
    .map((line) => cellsOf(line.replace(/^ *[,;]|[,;]\s*$/g, '')));
  const isSpreadsheet = /[;\t]/.test(text);
  // Lines that a comma joins are one row.
  const isOneRow = text.includes(',\n');
  const beside = besideNumbers(rows, isSpreadsheet);
  const below = isOneRow ? undefined : belowNumbers(rows);
  // Whole numbers below 1 2 3 are the rest of one list if they go on rising, as 5 8 13 do, or if both lines are needed.
  const mayGoOn = isBracketed || isRising(rows.flat()) || needed > (below?.length ?? 0);
  const isNumbered = isSpreadsheet || !mayGoOn || below?.some((cell) => cell.includes('.'));
  const numbered = beside ?? (isNumbered ? below : undefined);
  if (numbered) {
    const message = `the cells that count from ${rows[0][0]} are taken to number the entries, so the list starts with ${quote(numbered[0])}. If they are entries too, put all on one line.`;
    warnings.push({ code: 'numbered-weights', message });
    return numbered;
  }
  if (below && !isBracketed) {
    const message = `the first line is taken as entries. If it only numbers the columns, leave it out.`;
    warnings.push({ code: 'numbered-weights', message });
  }
  const isColumn = lines.every((line) => cellsOf(line).length === 1);
  const cells = isColumn ? lines.map((line) => line.trim()) : rows.flat();
  return isEvenlySpaced(cells) && !/[,;]/.test(text) ? cells.filter(Boolean) : cells;
}
