import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import { inField, InputError, labelled, quote, type Warning } from '../errors.ts';
import { formulaEvaluator } from '../formula/evaluate.ts';
import { parseFormula } from '../formula/parse.ts';
import { parseConstant, parseSequence } from '../formula/sequence.ts';

/** Weights as they are typed. */
export interface WeightTexts {
  /** γ_j: a formula in j, or a list. Default `j^-2`. */
  weights?: string;
  /** Γ_k: a formula in k, or a list. With `weights` this makes POD weights. */
  orderWeights?: string;
  /** γ_{j,ν}: a formula in j and nu, in place of `weights`. */
  spodWeights?: string;
  /** γ_u by subset, as in `1:1 2:0.5 1,2:0.25`, in place of all the others. */
  subsetWeights?: string;
}

export const WEIGHT_KEYS = ['weights', 'orderWeights', 'spodWeights', 'subsetWeights'] as const;

/** γ_u = Σ_ν Γ_{Σν} Π_{j∈u} γ_{j,ν_j}. POD weights have ν = 1 alone, and product weights no Γ either. */
export interface FactoredWeights {
  kind: 'factored';
  /** γ_{j,ν} at [j − 1][ν − 1]. */
  factors: Wide[][];
  /** Γ_k at [k − 1]. */
  orders?: Wide[];
}

export interface SubsetWeights {
  kind: 'subsets';
  s: number;
  /** Coordinates count from 0, and ascend. */
  subsets: { coordinates: number[]; weight: Wide }[];
}

export type Weights = FactoredWeights | SubsetWeights;

export const DEFAULT_WEIGHTS = 'j^-2';

/** Sums of exponents have to stay exact. A weight below this range counts as 0, and one above it as infinite. */
const MAX_EXPONENT = 2 ** 32;

function checked(weight: Wide, name: string): Wide {
  const refuse = (fault: string): never => {
    throw new InputError(`${name} is ${fault}. A weight must be finite and at least 0.`);
  };
  if (Number.isNaN(weight.mantissa)) refuse('undefined');
  if (weight.mantissa < 0) refuse('negative');
  if (weight.mantissa === Infinity || weight.exponent > MAX_EXPONENT) refuse('infinite');
  return weight.exponent < -MAX_EXPONENT ? wide.ZERO : weight;
}

function subsetEntries(text: string): string[] {
  return text
    .replace(/\s+/g, ' ')
    .replace(/(: ?[^ ;:,]+), /g, '$1 ')
    .replace(/ ?([:,]) ?/g, '$1')
    .split(/[ ;]/)
    .filter(Boolean);
}

function parseSubsets(text: string, s: number): SubsetWeights {
  const seen = new Set<string>();
  const subsets = subsetEntries(text).map((entry) => {
    const match = /^[{([]?(\d+(?:,\d+)*)[})\]]?:([^:,]+)$/.exec(entry);
    if (!match)
      throw new InputError(`cannot read ${quote(entry)}. Write entries such as 1:1 2:0.5 1,2:0.25.`);
    const members = match[1]
      .split(',')
      .map(Number)
      .sort((i, j) => i - j);
    const name = `{${members.join(',')}}`;
    const outside = members.find((j) => j < 1 || j > s);
    if (outside !== undefined)
      throw new InputError(`${name} names coordinate ${outside}, outside 1 to s = ${s}.`);
    if (new Set(members).size < members.length) throw new InputError(`${name} names a coordinate twice.`);
    if (seen.has(name)) throw new InputError(`${name} is listed twice.`);
    seen.add(name);
    return {
      coordinates: members.map((j) => j - 1),
      weight: checked(parseConstant(match[2]), `the weight of ${name}`),
    };
  });
  if (subsets.length === 0) throw new InputError('list at least one subset, as in 1:1 2:0.5 1,2:0.25.');
  return { kind: 'subsets', s, subsets };
}

/** The text of subset weights, without the subsets that reach past coordinate s. */
export function subsetsWithin(text: string, s: number): string {
  const entries = subsetEntries(text);
  const kept = entries.filter((entry) =>
    (entry.split(':')[0].match(/\d+/g) ?? []).every((j) => Number(j) <= s),
  );
  return kept.length === entries.length ? text : kept.join(' ') || '1:0';
}

function parseSpod(text: string, s: number, alpha: number, warnings: Warning[]): Wide[][] {
  const formula = formulaEvaluator(parseFormula(text, { variables: ['j', 'nu', 's', 'alpha'] }, warnings));
  const factor = (j: number, nu: number): Wide =>
    checked(formula({ j, nu, s, alpha }), `the weight for j = ${j}, nu = ${nu}`);
  return Array.from({ length: s }, (_, j) => Array.from({ length: alpha }, (_, nu) => factor(j + 1, nu + 1)));
}

/** What looks wrong in weights that are valid is added to `warnings`. */
export function parseWeights(
  settings: WeightTexts & { s: number; alpha: number },
  warnings: Warning[] = [],
): Weights {
  const { s, alpha, weights = DEFAULT_WEIGHTS, orderWeights, spodWeights, subsetWeights } = settings;
  const hasProduct = weights !== DEFAULT_WEIGHTS;
  function read<T>(field: keyof WeightTexts, label: string, parse: (found: Warning[]) => T): T {
    const found: Warning[] = [];
    const result = inField(field, label, () => parse(found));
    warnings.push(...labelled(field, label, found));
    return result;
  }
  if (subsetWeights !== undefined) {
    return read('subsetWeights', 'Subset weights', () => {
      if (hasProduct || orderWeights !== undefined || spodWeights !== undefined) {
        throw new InputError('they stand alone, so leave out the other kinds of weights.');
      }
      return parseSubsets(subsetWeights, s);
    });
  }
  const sequence = (text: string, index: string, count: number, found: Warning[]): Wide[] =>
    parseSequence(text, index, count, { s, alpha }, found)
      .map((weight, i) => checked(weight, `the weight for ${index} = ${i + 1}`))
      .slice(0, count);
  const factors =
    spodWeights === undefined
      ? read('weights', 'Weights', (found) => sequence(weights, 'j', s, found).map((weight) => [weight]))
      : read('spodWeights', 'SPOD weights', (found) => {
          if (hasProduct)
            throw new InputError('they take the place of the product weights, so leave those out.');
          return parseSpod(spodWeights, s, alpha, found);
        });
  if (orderWeights === undefined) return { kind: 'factored', factors };
  const orders = read('orderWeights', 'Order weights', (found) =>
    sequence(orderWeights, 'k', s * factors[0].length, found),
  );
  return { kind: 'factored', factors, orders };
}

/** γ_u, for a few coordinates u that count from 0 and ascend. */
export function weightOf(weights: Weights, u: readonly number[]): Wide {
  if (weights.kind === 'subsets') {
    const isU = (v: number[]): boolean => v.length === u.length && v.every((j, i) => j === u[i]);
    return weights.subsets.find(({ coordinates }) => isU(coordinates))?.weight ?? wide.ZERO;
  }
  const expand = (i: number, order: number): Wide =>
    i === u.length
      ? (weights.orders?.[order - 1] ?? wide.ONE)
      : weights.factors[u[i]]
          .map((factor, nu) => wide.multiply(factor, expand(i + 1, order + nu + 1)))
          .reduce(wide.add);
  return expand(0, 0);
}
