// Reads a list of laws, such as "uniform(0.05, 0.15), 3*normal(0, 1)".
import { toNumber } from '../algebra/wide.ts';
import { describe, grouped, inField, InputError, quote } from '../errors.ts';
import { parseConstant } from '../formula/sequence.ts';
import { MAX_DIMENSION } from '../nets/net.ts';
import { FAMILIES, familyOf, quantileOf, type Law } from './laws.ts';

const NAMES = Object.keys(FAMILIES) as Law['name'][];
const ITEM = /^(?:(\d+)\s*[*×]\s*)?(\p{L}[\p{L}_ -]*)\((.*)\)$/su;

const signature = (name: Law['name']): string => `${name}(${FAMILIES[name].parameters.join(', ')})`;
export const LAW_SIGNATURES = NAMES.map(signature);
const lettersOf = (name: string): string => name.toLowerCase().replace(/[_ -]/g, '');

/** The parts between the separators that stand outside all brackets. */
function splitOutsideBrackets(text: string, separators: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    if (character === ')') depth--;
    if (depth < 0) break;
    if (depth === 0 && separators.includes(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  if (depth !== 0)
    throw new InputError(`the brackets of ${quote(text)} do not match, or a comma is missing.`);
  return parts.map((part) => part.trim());
}

function parseLaw(written: string, list: string): Law {
  const name = NAMES.find((known) => lettersOf(known) === lettersOf(written));
  if (!name) {
    throw new InputError(`there is no such law. The laws are ${LAW_SIGNATURES.join(', ')}.`);
  }
  const items = splitOutsideBrackets(list, ',');
  if (items.length !== FAMILIES[name].parameters.length || items.includes('')) {
    throw new InputError(`write it as ${signature(name)}.`);
  }
  const law = { name, parameters: items.map((item) => toNumber(parseConstant(item))) };
  if (!law.parameters.every(Number.isFinite)) throw new InputError('its parameters must be finite numbers.');
  const family = familyOf(law);
  if (!family.allows(...law.parameters)) {
    throw new InputError(`${signature(name)} needs ${family.condition}.`);
  }
  if (![0, 1].map(quantileOf(law)).every(Number.isFinite)) {
    const advice = name === 'lognormal' ? ' mu and sigma are the mean and sd of the logarithm.' : '';
    throw new InputError(`its values would pass 1e308.${advice}`);
  }
  return law;
}

function parseList(text: string): Law[] {
  const laws: Law[] = [];
  for (const item of splitOutsideBrackets(text, ',;\n').filter(Boolean)) {
    const [, repeats = '1', name, list] = ITEM.exec(item) ?? [];
    if (!name) {
      throw new InputError(
        `${quote(item)} is no law. Write laws with commas between them, as in uniform(0, 2), 3*normal(0, 1).`,
      );
    }
    const count = Number(repeats);
    if (count === 0) throw new InputError(`${quote(item)} stands for no input at all.`);
    if (laws.length + count > MAX_DIMENSION)
      throw new InputError(`there can be at most ${grouped(MAX_DIMENSION)}.`);
    const law = inField('inputs', `in ${quote(item)}`, () => parseLaw(name, list));
    laws.push(...Array<Law>(count).fill(law));
  }
  if (laws.length === 0)
    throw new InputError('there are none. Write laws such as uniform(0, 2), 3*normal(0, 1).');
  return laws;
}

/** One law for each coordinate. If the dimension s is settled already, there have to be that many. */
export function parseInputs(text: unknown, s?: number): Law[] {
  return inField('inputs', 'Inputs', () => {
    if (typeof text !== 'string') {
      throw new InputError(`they must be text, such as "3*normal(0, 1)", not ${describe(text)}.`);
    }
    const laws = parseList(text);
    if (s === undefined || laws.length === s) return laws;
    const found = laws.length === 1 ? 'there is 1 law' : `there are ${grouped(laws.length)} laws`;
    const advice = laws.length < s ? ` A law is repeated as in ${s}*normal(0, 1).` : '';
    throw new InputError(`${found}, but s is ${grouped(s)}, and each coordinate needs one.${advice}`);
  });
}

/** The laws settle s, so a formula may use no coordinate past them. */
export function checkLawsReach(laws: readonly Law[], lastCoordinate: number | undefined): void {
  if (lastCoordinate === undefined || laws.length === 0 || laws.length >= lastCoordinate) return;
  throw new InputError(
    `The formula uses x[${lastCoordinate}], so it needs ${lastCoordinate} laws, not ${laws.length}. A factor such as ${lastCoordinate}* repeats a law.`,
    'inputs',
  );
}
