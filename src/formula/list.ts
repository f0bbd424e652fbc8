// Lists as people type and paste them. Text that reads two ways is refused, never guessed at.
import { plainNotation } from '../algebra/notation.ts';
import { InputError, quote } from '../errors.ts';
import { MISSING, readTable, splitCells } from './cells.ts';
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

/** Runs of white space become one space or one line end, and go where they cannot separate entries. */
function tighten(text: string): string {
  return (
    text
      .replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? '\n' : ' '))
      .replace(/ ?(\.?[*/^]) ?/g, '$1')
      // "1 -2" is a list, and "1 - 2" is not.
      .replace(/ ?([-+]) /g, '$1')
      .replace(/([({]) | ([)}])|(?<=[a-z]) (?=\()/g, '$1$2')
      .trim()
      .replace(/\s?[,;]$/, '')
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

/** With semicolons between the entries, a comma is a decimal comma. */
function splitAtSemicolons(body: string): string[] {
  return body.split(/\s?;\s?|\n/).map((item) => {
    if (item.includes(' ') || (item.includes(',') && (body.includes('.') || /,\d*,/.test(item)))) {
      throw twoReadings(item);
    }
    return item.replaceAll(',', '.');
  });
}

function splitAtCommas(body: string, isBracketed: boolean): string[] {
  const words = body.split(/,?\s,?\s?/);
  const decimal = words.find((word) => /^[^,.]*\d,\d[^,.]*$/.test(word));
  if (decimal && (words.length > 1 || (!isBracketed && decimal.startsWith('0,')))) throw twoReadings(decimal);
  return words.flatMap((word) => word.split(','));
}

function splitEntries(text: string, isBracketed: boolean): string[] {
  const body = tighten(text);
  const items = body.includes(';') ? splitAtSemicolons(body) : splitAtCommas(body, isBracketed);
  // As in 1,000 or 0,05, split in two.
  const fragment = items.findIndex((item) => /^0\d/.test(item));
  if (fragment > 0) throw twoReadings(items.slice(fragment - 1, fragment + 1).join(','));
  return items;
}

/** The entries of a list, or undefined if the text is a formula. An empty cell is an empty entry. */
export function splitList(text: string): string[] | undefined {
  // In typeset mathematics a space separates nothing.
  if (/π|\\(?:left|right)/.test(text) && !/[,;&]|\\\\/.test(text)) return undefined;
  const printout = readPrintout(text.replace(/\r*\n|[\r\u2028\u2029]/g, '\n'));
  const plain = plainNotation(printout.body);
  const inside = unwrap(plain);
  const table = readTable((inside ?? plain).trim());
  if (!hasOnlyConstants(table)) return undefined;
  const cells = inside === undefined ? splitCells(table) : undefined;
  const items = cells ?? splitEntries(table, inside !== undefined);
  if (items.length === 1 && !printout.isVector) return undefined;
  const length = items.findLastIndex(Boolean) + 1;
  return items
    .slice(0, length)
    .map((item) => item.replace(/^([\d.]+)%$/, '$1e-2'))
    .map((item) => (printout.scale && item ? `${printout.scale}*${item}` : item));
}
