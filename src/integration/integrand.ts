// A formula or a function, behind one interface that evaluates it at any points.
import { describe, inField, InputError, labelled, quote, unlessRefused, type Warning } from '../errors.ts';
import { freeVariables, type Definition } from '../formula/expression.ts';
import { parseFormula } from '../formula/parse.ts';
import { BLOCK, type Block } from './block.ts';
import { Compiler, noCoordinate } from './compile.ts';
import { hasIndicator, partsOf, usedDefinitions } from './dependence.ts';
import { returnedNumber, thrownError } from './returned.ts';

/** A function of a point, whose coordinates are x[0] to x[s − 1]. The array is reused for the next point. True counts as 1. */
export type IntegrandFunction = (x: Float64Array) => number | boolean;

export interface Integrand {
  readonly s: number;
  /** The values at a block of points, all finite, in the first `count` places. They are valid until the next call. */
  evaluate(block: Block): Float64Array;
  /** Roughly how long a formula takes at this many points, without making them. A function's cost is unknown: 0. */
  seconds(points: number): number;
  readonly warnings: Warning[];
}

/** The integrand has no finite value at one of the points. */
export class NotFiniteError extends InputError {}

const SHOWN_COORDINATES = 8;

function pointName(block: Block, i: number, s: number): string {
  const shown = Array.from({ length: Math.min(s, SHOWN_COORDINATES) }, (_, j) => block.column(j)[i]);
  const index = block.start === undefined ? '' : `point ${block.start + i}, `;
  return `${index}x = (${shown.join(', ')}${s > shown.length ? ', …' : ''})`;
}

function checkFinite(values: Float64Array, block: Block, s: number, adviceForNaN: string): Float64Array {
  for (let i = 0; i < block.count; i++) {
    if (Number.isFinite(values[i])) continue;
    const where = pointName(block, i, s);
    const fault = Number.isNaN(values[i]) ? `undefined at ${where}.${adviceForNaN}` : `infinite at ${where}.`;
    throw new NotFiniteError(`The integrand is ${fault}`, 'integrand');
  }
  return values;
}

export const VOCABULARY = { variables: ['s'], coordinates: true };

/** A run on no points finds a bad index or too much work, measures the cost, and gives the last coordinate in use. */
function lastCoordinate(root: (block: Block) => unknown): number {
  const nothing = new Float64Array(BLOCK);
  let last = 0;
  const column = (j: number): Float64Array => {
    last = Math.max(last, j + 1);
    return nothing;
  };
  root({ start: 0, count: 0, column });
  return last;
}

/** The larger s that a formula needs for its coordinates. There is none if it has enough, or if no s would do, as for x[s + 1]. */
export function neededDimension(formula: string, s: number): number | undefined {
  const lastAt = (dimension: number): number =>
    lastCoordinate(new Compiler(dimension).compile(parseFormula(formula, VOCABULARY).expression));
  return unlessRefused(() => {
    const needed = lastAt(s);
    return needed > s && lastAt(needed) <= needed ? needed : undefined;
  });
}

/** The dimension that a formula settles, which is its last coordinate. One that has s in it, as sum(x[j]) does, settles none. */
export function settledDimension(formula: string): number | undefined {
  return inField('integrand', 'Integrand', () => {
    const { expression } = parseFormula(formula, VOCABULARY);
    if (partsOf(expression).some((part) => freeVariables(part).includes('s'))) return undefined;
    return Math.max(1, lastCoordinate(new Compiler(1).compile(expression)));
  });
}

const USE_A_CONDITIONAL =
  ' 0 times an undefined value is undefined too. To leave a part out where a condition fails, write if(condition, part, 0).';

function idleParts(unused: Definition[], longestVector: number, s: number): Warning[] {
  const messages = unused.map(({ name }) => `${quote(name)} is defined, but never used.`);
  if (longestVector > s) {
    messages.push(
      `a vector has ${longestVector} entries, and only the first s = ${s} are used. For all of them, state the range, as in sum(i = 1..${longestVector}, …).`,
    );
  }
  return messages.map((message) => ({ code: 'no-effect', message }));
}

function fromFormula(formula: string, s: number): Integrand {
  const warnings: Warning[] = [];
  const { expression, definitions } = parseFormula(formula, VOCABULARY, warnings);
  const compiler = new Compiler(s);
  const root = compiler.compile(expression);
  const { meter } = compiler;
  const last = lastCoordinate(root);
  if (last > s) {
    const needed = neededDimension(formula, s);
    throw new InputError(noCoordinate(last, s) + (needed ? ` Raise s to ${needed}.` : ''));
  }
  const constant = new Float64Array(BLOCK);
  const used = usedDefinitions(expression);
  const unused = definitions.filter((definition) => !used.has(definition));
  const adviceForNaN = partsOf(expression).some(hasIndicator) ? USE_A_CONDITIONAL : '';
  return {
    s,
    evaluate(block) {
      meter.reset();
      // A new object, so that nothing kept for an earlier block is taken for this one's.
      const values = root({ start: block.start, count: block.count, column: (j) => block.column(j) });
      return checkFinite(values.length === 1 ? constant.fill(values[0]) : values, block, s, adviceForNaN);
    },
    seconds: (points) => meter.seconds(points),
    warnings: labelled('integrand', 'Integrand', [
      ...warnings,
      ...idleParts(unused, compiler.longestVector, s),
    ]),
  };
}

function fromFunction(f: IntegrandFunction, s: number): Integrand {
  const x = new Float64Array(s);
  const values = new Float64Array(BLOCK);

  function valueAt(block: Block, i: number): number {
    let value: unknown;
    try {
      value = f(x);
    } catch (cause) {
      throw thrownError(cause, pointName(block, i, s));
    }
    return returnedNumber(value, () => pointName(block, i, s));
  }

  return {
    s,
    evaluate(block) {
      const columns = Array.from({ length: s }, (_, j) => block.column(j));
      for (let i = 0; i < block.count; i++) {
        for (let j = 0; j < s; j++) x[j] = columns[j][i];
        values[i] = valueAt(block, i);
      }
      return checkFinite(values, block, s, ` A function's coordinates are x[0] to x[${s - 1}].`);
    },
    seconds: () => 0,
    warnings: [],
  };
}

export function compileIntegrand(integrand: string | IntegrandFunction, s: number): Integrand {
  if (typeof integrand === 'function') return fromFunction(integrand, s);
  if (typeof integrand === 'string')
    return inField('integrand', 'Integrand', () => fromFormula(integrand, s));
  throw new InputError(
    `The integrand must be a formula or a function, not ${describe(integrand)}.`,
    'integrand',
  );
}

/** The values at any number of points, which stand one after another: coordinate j of the i-th is at i·s + j. */
export function valuesAt(f: Integrand, points: Float64Array): Float64Array {
  const { s } = f;
  const values = new Float64Array(points.length / s);
  const columns: Float64Array[] = [];
  const gatheredFrom = new Float64Array(s).fill(-1);
  for (let start = 0; start < values.length; start += BLOCK) {
    const count = Math.min(BLOCK, values.length - start);
    const column = (j: number): Float64Array => {
      const out = (columns[j] ??= new Float64Array(BLOCK));
      if (gatheredFrom[j] !== start) for (let i = 0; i < count; i++) out[i] = points[(start + i) * s + j];
      gatheredFrom[j] = start;
      return out;
    };
    values.set(f.evaluate({ count, column }).subarray(0, count), start);
  }
  return values;
}
