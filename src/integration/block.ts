// Arithmetic on blocks of points.
import { BINARY_FUNCTIONS, type BinaryFunction } from '../formula/functions.ts';

/** Points are evaluated this many at a time, so that walking a formula's tree costs little for each. */
export const BLOCK = 512;

/** Up to `BLOCK` points, one coordinate at a time, so that only those in use need be made. */
export interface Block {
  /** The index of the first point, by which messages name the points, if they have an order. */
  start?: number;
  count: number;
  /** Coordinate j, from 0, of every point. It must stay as it is while the block is evaluated. */
  column(j: number): Float64Array;
}

/** A value for each point of a block, or an array of length 1 where it does not depend on the point. */
export type Values = Float64Array;

export const lengthOf = (values: Values, count: number): number => (values.length === 1 ? 1 : count);

/** An index masked with 0 repeats a single value. */
const maskOf = (values: Values): number => (values.length === 1 ? 0 : -1);

/** out = x where the condition holds, and y where it is 0. An undefined condition is passed on. */
export function select(condition: Values, x: Values, y: Values, out: Values, count: number): Values {
  const conditionMask = maskOf(condition);
  const xMask = maskOf(x);
  const yMask = maskOf(y);
  for (let i = 0, length = lengthOf(out, count); i < length; i++) {
    const holds = condition[i & conditionMask];
    if (Number.isNaN(holds)) out[i] = NaN;
    else out[i] = holds === 0 ? y[i & yMask] : x[i & xMask];
  }
  return out;
}

/** out = x ∘ y. The commonest operators have loops of their own. */
export function applyBinary(name: BinaryFunction, x: Values, y: Values, out: Values, count: number): Values {
  const xMask = maskOf(x);
  const yMask = maskOf(y);
  const length = lengthOf(out, count);
  if (name === '+') for (let i = 0; i < length; i++) out[i] = x[i & xMask] + y[i & yMask];
  else if (name === '-') for (let i = 0; i < length; i++) out[i] = x[i & xMask] - y[i & yMask];
  else if (name === '*') for (let i = 0; i < length; i++) out[i] = x[i & xMask] * y[i & yMask];
  else if (name === '/') for (let i = 0; i < length; i++) out[i] = x[i & xMask] / y[i & yMask];
  else if (name === '^' && yMask === 0 && y[0] === 2) applyBinary('*', x, x, out, count);
  else for (let i = 0, f = BINARY_FUNCTIONS[name]; i < length; i++) out[i] = f(x[i & xMask], y[i & yMask]);
  return out;
}
