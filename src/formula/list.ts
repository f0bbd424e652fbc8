// Lists as people type and paste them. Text that reads two ways is refused, never guessed at.
import { plainNotation } from '../algebra/notation.ts';
import { filledCellsOf, isNumber, splitHeading, withDecimalPoints } from '../delimited.ts';
import { InputError, quote, type Warning } from '../errors.ts';
import { entriesOf, MISSING } from './cells.ts';
import { UNARY_FUNCTIONS } from './functions.ts';
import { readPrintout, unwrap } from './printouts.ts';
import { respell, standardName } from './spelling.ts';

/** Entries are constants such as 1/sqrt(2). Any other name, or a vector such as 1:10, makes the text a formula. */
function hasOnlyConstants(text: string): boolean {
  // A missing value is an entry too, so that a message can name it.
  const words = text.split(/[\s,;]+/).filter((word) => !/^[\d.]*$/.test(word) && !MISSING.test(word));
  const plain = respell(words.join(' ')).replace(/(?<=[\d.])[ed](?=[-+]?\d)/gi, '');
  const names = (plain.match(/\p{L}[\p{L}\d]*/gu) ?? []).map(standardName);
  const isConstant = (name: string): boolean =>
    ['pi', 'e', 'frac'].includes(name) || Object.hasOwn(UNARY_FUNCTIONS, name);
  return names.every(isConstant) && !plain.includes(':');
}

const hasNumber = (line: string): boolean =>
  /\b(?:\d|e\b|pi\b)/.test(line) || filledCellsOf(line).some((cell) => MISSING.test(cell));

/** Words, or a unit such as [-] or a dash. */
const isTitle = (line: string): boolean =>
  hasNumber(line) ? !hasOnlyConstants(line) : /[\p{L}[(]|^[-,;\s]*-[-,;\s]*$/u.test(line);

/** Drops the titles, names and units above rows of numbers. One that has a number may be a mistyped entry. */
function withoutHeading(text: string): string {
  const { heading, body } = splitHeading(text);
  const cells = body.split('\n').flatMap(filledCellsOf);
  if (cells.length < 2 || !cells.every((cell) => isNumber(cell) || MISSING.test(cell))) return text;
  const titles = heading.slice(0, heading.findLastIndex(isTitle) + 1);
  const doubtful = titles.find(hasNumber);
  if (doubtful !== undefined) {
    throw new InputError(
      `the line ${quote(doubtful)} is no entry. If it is a title or a unit, leave it out.`,
    );
  }
  return text.split('\n').slice(titles.length).join('\n');
}

/** No formula has lines of cells, so a table with names or remarks in it is told what to leave out. */
function checkNoLabels(text: string): void {
  const rows = text.split('\n').slice(1);
  const isRow = (line: string): boolean =>
    /^[^()=]*[,;\t][^()=]+$/.test(line) && filledCellsOf(line).some(isNumber);
  if (rows.length > 1 && rows.every(isRow)) {
    throw new InputError('the table has words beside its numbers. Give the column of entries alone.');
  }
}

/** Runs of spaces become one, and go where they cannot separate entries. */
function tighten(text: string): string {
  return (
    text
      .replace(/[^\S\t\n]+/g, ' ')
      .replace(/[ \t]?(\.?[*/^])[ \t]?/g, '$1')
      // "1 -2" is a list, and "1 - 2" is not.
      .replace(/[ \t]?([-+])[ \t]/g, '$1')
      .replace(/([({])[ \t]|[ \t]([)}])|(?<=[a-z]) (?=\()/g, '$1$2')
  );
}

function twoReadings(text: string): InputError {
  const apart = text.split(/[ ,]+/).join(' and ');
  const together = text
    .replace(/ /g, '')
    .replace(/,(?=.*[,.])/g, '')
    .replace(',', '.');
  return new InputError(
    `${quote(text)} reads two ways: as ${quote(together)}, or as ${quote(apart)}. ` +
      'Use decimal points, with a space after each comma that separates; or decimal commas, with semicolons.',
  );
}

/** Refuses a comma or a space that could as well be within a number as between two. */
function checkSeparators(text: string, isBracketed: boolean): void {
  const hasSemicolons = text.includes(';');
  const words = text.split(hasSemicolons ? /[;\n]/ : /,?\s,?/).flatMap((word) => word.trim() || []);
  const isDoubtful = (word: string): boolean => {
    if (hasSemicolons) return /[\s,]/.test(word);
    const mayBeDecimal = /^[^,.]*\d,\d[^,.]*$/.test(word);
    return mayBeDecimal && (words.length > 1 || (!isBracketed && word.startsWith('0,')));
  };
  // As in 1,000 or 0,05, split in two.
  const doubtful = words.find(isDoubtful) ?? /(?<![^\s,;])[^\s,;]+(?:, ?| )0\d[^\s,;]*/.exec(text)?.[0];
  if (doubtful) throw twoReadings(doubtful);
}

/**
 * The entries of a list, of which `needed` will be used, or undefined if the text is a formula. What had to be assumed
 * is added to `warnings`.
 */
export function splitList(text: string, needed: number, warnings: Warning[]): string[] | undefined {
  // In typeset mathematics a space separates nothing.
  if (/π|\\(?:left|right)/.test(text) && !/[,;&]|\\\\/.test(text)) return undefined;
  const printout = readPrintout(text.replace(/\r*\n|[\r\u2028\u2029]/g, '\n'));
  const plain = plainNotation(printout.body);
  const inside = unwrap(plain);
  // Between brackets, neither a blank line nor a tab is a cell.
  const cells = inside?.replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : ' ')) ?? plain;
  const table = withDecimalPoints(withoutHeading(cells.trim().replace(/[,;]$/, '')));
  if (!hasOnlyConstants(table)) {
    checkNoLabels(table);
    return undefined;
  }
  const body = tighten(table);
  checkSeparators(body, inside !== undefined);
  const items = entriesOf(body, inside !== undefined, needed, warnings);
  if (items.length <= 1 && !printout.isVector) return undefined;
  const length = items.findLastIndex(Boolean) + 1;
  return items
    .slice(0, length)
    .map((item) => item.replace(/^([\d.]+)%$/, '$1e-2'))
    .map((item) => (printout.scale && item ? `${printout.scale}*${item}` : item));
}
