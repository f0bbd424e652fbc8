import { inField, InputError } from '../errors.ts';
import type { Expression } from '../formula/expression.ts';
import { BINARY_FUNCTIONS, UNARY_FUNCTIONS, vectorEntry, type BinaryFunction } from '../formula/functions.ts';
import { parseFormula } from '../formula/parse.ts';

/** Points are evaluated this many at a time, so that walking the tree costs little for each. */
export const BLOCK = 512;

/** Coordinate j, from 0, of the current block. */
export type Columns = (j: number) => Float64Array;

/** Evaluates f on a block of `count` points. The result is valid until the next call. */
export type Integrand = (columns: Columns, count: number) => Float64Array;

/** A value for each point of the block, or an array of length 1 where it does not depend on the point. */
type Node = (columns: Columns, count: number, j: number) => Float64Array;

function varies(node: Expression): boolean {
  switch (node.kind) {
    case 'coordinate':
      return true;
    case 'unary':
      return varies(node.argument);
    case 'binary':
      return varies(node.left) || varies(node.right);
    case 'fold':
      return varies(node.body);
    default:
      return false;
  }
}

const lengthOf = (values: Float64Array, count: number): number => (values.length === 1 ? 1 : count);

/** out = x ∘ y. An index masked with 0 repeats a single value. The commonest operators have loops of their own. */
function applyBinary(
  name: BinaryFunction,
  x: Float64Array,
  y: Float64Array,
  out: Float64Array,
  count: number,
): Float64Array {
  const xMask = x.length === 1 ? 0 : -1;
  const yMask = y.length === 1 ? 0 : -1;
  const length = lengthOf(out, count);
  if (name === '+') for (let i = 0; i < length; i++) out[i] = x[i & xMask] + y[i & yMask];
  else if (name === '-') for (let i = 0; i < length; i++) out[i] = x[i & xMask] - y[i & yMask];
  else if (name === '*') for (let i = 0; i < length; i++) out[i] = x[i & xMask] * y[i & yMask];
  else if (name === '/') for (let i = 0; i < length; i++) out[i] = x[i & xMask] / y[i & yMask];
  else if (name === '^' && yMask === 0 && y[0] === 2) applyBinary('*', x, x, out, count);
  else for (let i = 0, f = BINARY_FUNCTIONS[name]; i < length; i++) out[i] = f(x[i & xMask], y[i & yMask]);
  return out;
}

function compile(node: Expression, s: number): Node {
  const out = new Float64Array(varies(node) ? BLOCK : 1);
  switch (node.kind) {
    case 'number':
      out.fill(node.value);
      return () => out;
    case 'variable':
      return (_, __, j) => out.fill(node.name === 'j' ? j : s);
    case 'vector': {
      if (varies(node.first) || varies(node.last)) throw new InputError('a vector cannot depend on x.');
      const first = compile(node.first, s);
      const last = compile(node.last, s);
      return (columns, count, j) =>
        inField('integrand', 'Integrand', () =>
          out.fill(vectorEntry(first(columns, count, j)[0], last(columns, count, j)[0], j)),
        );
    }
    case 'coordinate': {
      if (varies(node.index)) throw new InputError('the index of x cannot depend on x.');
      const index = compile(node.index, s);
      return (columns, count, j) => {
        const [i] = index(columns, count, j);
        if (Number.isInteger(i) && i >= 1 && i <= s) return columns(i - 1);
        throw new InputError(
          `Integrand: there is no x[${Number.isNaN(i) ? '?' : i}]. The coordinates are x[1] to x[${s}].`,
          'integrand',
        );
      };
    }
    case 'unary': {
      const f = UNARY_FUNCTIONS[node.name];
      const argument = compile(node.argument, s);
      return (columns, count, j) => {
        const x = argument(columns, count, j);
        for (let i = 0, length = lengthOf(out, count); i < length; i++) out[i] = f(x[i]);
        return out;
      };
    }
    case 'binary': {
      const left = compile(node.left, s);
      const right = compile(node.right, s);
      return (columns, count, j) =>
        applyBinary(node.name, left(columns, count, j), right(columns, count, j), out, count);
    }
    case 'fold': {
      const body = compile(node.body, s);
      // A fold binds its own j, so one inside another has the same value all through a block.
      let cachedFor: Columns | undefined;
      return (columns, count) => {
        if (cachedFor === columns) return out;
        cachedFor = columns;
        out.fill(node.name === '+' ? 0 : 1);
        for (let j = 1; j <= s; j++) applyBinary(node.name, out, body(columns, count, j), out, count);
        return out;
      };
    }
  }
}

/** Compiles a formula to a tree of loops over typed arrays; no text becomes code. Each block needs its own `columns`. */
export function compileIntegrand(formula: string, s: number): Integrand {
  const root = inField('integrand', 'Integrand', () =>
    compile(parseFormula(formula, { variables: ['s'], coordinates: true }), s),
  );
  const constant = new Float64Array(BLOCK);
  const integrand: Integrand = (columns, count) => {
    const values = root(columns, count, NaN);
    return values.length === 1 ? constant.fill(values[0]) : values;
  };
  // A run on no points finds a bad index now, before any work.
  integrand(() => constant, 0);
  return integrand;
}
