// Lists as people type and paste them. Text that reads two ways is refused, never guessed at.
import { plainNotation } from '../algebra/notation.ts';
import { InputError, quote } from '../errors.ts';
import { UNARY_FUNCTIONS } from './functions.ts';

/** What stands between one pair of brackets round the whole text, if there is such a pair. */
function unwrap(text: string): string | undefined {
  if (!/^[[({]/.test(text)) return undefined;
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    if ('[({'.includes(text[i])) depth++;
    if ('])}'.includes(text[i]) && --depth === 0) return i === text.length - 1 ? text.slice(1, i) : undefined;
  }
  return undefined;
}

/** Entries are constants such as 1/sqrt(2). Any other name makes the text a formula. */
function hasOnlyConstants(text: string): boolean {
  const names = text.replace(/(?<=[\d.])e(?=[-+]?\d)/gi, '').match(/\p{L}[\p{L}\d]*/gu) ?? [];
  return names.every((name) => name === 'pi' || name === 'e' || Object.hasOwn(UNARY_FUNCTIONS, name));
}

/** Runs of white space become one space or one line end, and go where they cannot separate entries. */
function tighten(text: string): string {
  return (
    text
      .replace(/\s+/g, (space) => (/[\r\n]/.test(space) ? '\n' : ' '))
      .replace(/ ?([*/^]) ?/g, '$1')
      // "1 -2" is a list, and "1 - 2" is not.
      .replace(/ ?([-+]) /g, '$1')
      .replace(/([({]) | ([)}])|(?<=[a-z]) (?=\()/g, '$1$2')
      .trim()
      .replace(/\s?[,;]$/, '')
  );
}

function twoReadings(text: string, advice: string): InputError {
  return new InputError(`${quote(text)} reads two ways. ${advice}`);
}

const COMMA_ADVICE =
  'Use decimal points, with a space after each comma that separates; or decimal commas, with semicolons.';

/** With semicolons between the entries, a comma is a decimal comma. */
function splitAtSemicolons(body: string): string[] {
  return body.split(/\s?;\s?|\n/).map((item) => {
    if (item.includes(' ') || (item.includes(',') && (body.includes('.') || /,\d*,/.test(item))))
      throw twoReadings(item, COMMA_ADVICE);
    return item.replaceAll(',', '.');
  });
}

function splitAtCommas(body: string, isBracketed: boolean): string[] {
  const words = body.split(/,?\s,?\s?/);
  const decimal = words.find((word) => /^[^,.]*\d,\d[^,.]*$/.test(word));
  if (decimal && (words.length > 1 || (!isBracketed && decimal.startsWith('0,'))))
    throw twoReadings(decimal, COMMA_ADVICE);
  const lines = body.split('\n').map((line) => line.split(/[ ,]+/));
  const isNumbered = lines.every(
    (line, i) => line.length === 2 && Number(line[0]) === Number(lines[0][0]) + i,
  );
  if (lines.length > 1 && isNumbered)
    throw twoReadings(body, 'If its first column numbers the lines, leave that out.');
  return words.flatMap((word) => word.split(','));
}

/** The entries of a list, or undefined if the text is a formula. */
export function splitList(text: string): string[] | undefined {
  const plain = plainNotation(text).trim();
  if (!hasOnlyConstants(plain)) return undefined;
  const inside = unwrap(plain);
  const body = tighten(inside ?? plain);
  const items = body.includes(';') ? splitAtSemicolons(body) : splitAtCommas(body, inside !== undefined);
  if (items.length === 1 && !(inside !== undefined && plain.startsWith('['))) return undefined;
  // As in 1,000 or 0,05, split in two.
  const fragment = items.findIndex((item) => /^0\d/.test(item));
  if (fragment > 0) throw twoReadings(items.slice(fragment - 1, fragment + 1).join(','), COMMA_ADVICE);
  return items;
}
