import type { Wide } from '../algebra/wide.ts';
import { grouped, inField, InputError, quote, type Warning } from '../errors.ts';
import { MISSING } from './cells.ts';
import { formulaEvaluator } from './evaluate.ts';
import { literal } from './expression.ts';
import { splitList } from './list.ts';
import { parseFormula } from './parse.ts';

/** A constant such as 0.25, 1/9 or 2^-3. It may use the names of `constants`. */
export function parseConstant(text: string, constants: Record<string, number> = {}): Wide {
  return formulaEvaluator(parseFormula(text, { variables: Object.keys(constants) }))(constants);
}

function parseEntry(item: string, i: number): Wide {
  // Long lists hold plain numbers, which need no parser.
  if (/^\d+(?:\.\d*)?(?:e[+-]?\d+)?$/.test(item)) return formulaEvaluator({ expression: literal(item) })({});
  if (MISSING.test(item)) {
    throw new InputError(`entry ${i + 1} of the list is not a finite number.`);
  }
  return inField(undefined, `in entry ${i + 1} of the list, ${quote(item)}`, () => parseConstant(item));
}

/**
 * Terms 1 to `count` of a formula in `index`, or all those of a list, which has to have that many. What looks wrong
 * is added to `warnings`.
 */
export function parseSequence(
  text: string,
  index: string,
  count: number,
  constants: Record<string, number>,
  warnings: Warning[] = [],
): Wide[] {
  const items = splitList(text, count, warnings);
  if (!items) {
    const variables = [index, ...Object.keys(constants)];
    const term = formulaEvaluator(parseFormula(text, { variables, index }, warnings));
    return Array.from({ length: count }, (_, i) => term({ ...constants, [index]: i + 1 }));
  }
  const empty = items.slice(0, count).indexOf('');
  if (empty >= 0) throw new InputError(`entry ${empty + 1} of the list is empty. Fill it, or take it out.`);
  if (items.length < count) {
    throw new InputError(
      `the list has ${items.length} of the ${count} entries needed. Add more, or use a formula.`,
    );
  }
  warnings.push(...listWarnings(items, count));
  return items.flatMap((item, i) => (item === '' ? [] : [parseEntry(item, i)]));
}

/** What looks wrong in a list of which `count` entries are used. */
function listWarnings(items: string[], count: number): Warning[] {
  const warnings: Warning[] = [];
  if (items.length > count) {
    const used = count === 1 ? 'the first is' : `the first ${grouped(count)} are`;
    warnings.push({
      code: 'surplus-weights',
      message: `the list has ${grouped(items.length)} entries, and only ${used} used.`,
    });
  }
  // This is how MATLAB and R print what is small beside the other entries.
  const rounded = items.slice(0, count).findIndex((item) => /(?:^|\*)0\.0{4,}$/.test(item));
  if (rounded >= 0) {
    warnings.push({
      code: 'rounded-weights',
      message: `entry ${rounded + 1} of the list may have been rounded to 0. Print more digits, or write 0 if it is meant.`,
    });
  }
  return warnings;
}
