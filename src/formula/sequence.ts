import type { Wide } from '../algebra/wide.ts';
import { InputError, quote } from '../errors.ts';
import { evaluateFormula } from './evaluate.ts';
import { parseFormula } from './parse.ts';

/** A constant such as 0.25, 1/9 or 2^-3. */
export function parseConstant(text: string): Wide {
  return evaluateFormula(parseFormula(text, { variables: [] }), {});
}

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

function twoReadings(item: string): InputError {
  const [point, list] = [item.replace(',', '.'), item.replace(',', ', ')];
  return new InputError(
    `${quote(item)} reads two ways. Write ${point} for one number or ${list} for two, or separate numbers that have decimal commas with semicolons.`,
  );
}

/** The entries of a list, or undefined if the text is a formula. */
export function splitList(text: string): string[] | undefined {
  const trimmed = text.trim();
  // Any letter but the e of 1e-3 makes it a formula.
  if (/\p{L}/u.test(trimmed.replace(/(?<=[\d.])e(?=[-+−]?\d)/gi, ''))) return undefined;
  const inside = unwrap(trimmed);
  // Spaces round an operator do not separate, except before a sign: "1 -2" is a list, and "1 - 2" is not.
  const body = (inside ?? trimmed)
    .replace(/\s+/g, ' ')
    .replace(/ ?([*/^]) ?/g, '$1')
    .replace(/ ?([-+−]) /g, '$1')
    .replace(/([({]) | ([)}])/g, '$1$2')
    .trim()
    .replace(/ ?[,;]$/, '');
  const words = body.split(/ ?; ?|,? ,? ?/);
  const isDecimal = (word: string): boolean => /^[-+−]?\d+,\d+(e[-+−]?\d+)?$/i.test(word);
  const decimal = words.find(isDecimal);
  if (decimal && body.includes(';')) {
    if (body.includes('.')) throw twoReadings(decimal);
    return words.map((word) => (isDecimal(word) ? word.replace(',', '.') : word));
  }
  if (decimal && (words.length > 1 || (inside === undefined && /^0,|,0\d/.test(decimal)))) {
    throw twoReadings(decimal);
  }
  const items = words.flatMap((word) => word.split(','));
  return items.length > 1 || (inside !== undefined && trimmed.startsWith('[')) ? items : undefined;
}

/** Terms 1 to `count` of a sequence given as a list, or as a formula in `index`. */
export function parseSequence(
  text: string,
  index: string,
  count: number,
  constants: Record<string, number>,
): Wide[] {
  const items = splitList(text);
  if (!items) {
    const formula = parseFormula(text, { variables: [index, ...Object.keys(constants)] });
    return Array.from({ length: count }, (_, i) =>
      evaluateFormula(formula, { ...constants, [index]: i + 1 }),
    );
  }
  if (items.includes('')) throw new InputError(`entry ${items.indexOf('') + 1} of the list is empty.`);
  if (items.length < count) {
    throw new InputError(
      `the list has ${items.length} of the ${count} entries needed. Add more, or use a formula.`,
    );
  }
  return items.map(parseConstant).slice(0, count);
}
