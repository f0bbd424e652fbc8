import type { Wide } from '../algebra/wide.ts';
import { InputError } from '../errors.ts';
import { evaluateFormula } from './evaluate.ts';
import { splitList } from './list.ts';
import { parseFormula } from './parse.ts';

/** A constant such as 0.25, 1/9 or 2^-3. */
export function parseConstant(text: string): Wide {
  return evaluateFormula(parseFormula(text, { variables: [] }), {});
}

/** Terms 1 to `count` of a formula in `index`, or all those of a list, which has to have that many. */
export function parseSequence(
  text: string,
  index: string,
  count: number,
  constants: Record<string, number>,
): Wide[] {
  const items = splitList(text);
  if (!items) {
    const formula = parseFormula(text, { variables: [index, ...Object.keys(constants)], index });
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
  return items.map(parseConstant);
}
