import { InputError } from '../errors.ts';
import { erf, erfc, erfinv, normcdf, norminv } from './normal.ts';

/** The functions of one argument that a formula may call. */
export const UNARY_FUNCTIONS = {
  abs: Math.abs,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: Math.log,
  ln: Math.log,
  log2: Math.log2,
  log10: Math.log10,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  floor: Math.floor,
  ceil: Math.ceil,
  round: Math.round,
  sign: Math.sign,
  erf,
  erfc,
  erfinv,
  normcdf,
  norminv,
  factorial(n: number): number {
    if (!Number.isInteger(n) || n < 0) return NaN;
    let result = 1;
    for (let i = 2; i <= n && result < Infinity; i++) result *= i;
    return result;
  },
} satisfies Record<string, (x: number) => number>;

export type UnaryFunction = keyof typeof UNARY_FUNCTIONS;

/** Operators, and functions of two arguments. A comparison is worth 1 or 0, and passes NaN on. */
export const BINARY_FUNCTIONS = {
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  '*': (x, y) => x * y,
  '/': (x, y) => x / y,
  '^': (x, y) => x ** y,
  '<': (x, y) => (x < y ? 1 : x >= y ? 0 : NaN),
  '<=': (x, y) => (x <= y ? 1 : x > y ? 0 : NaN),
  '>': (x, y) => (x > y ? 1 : x <= y ? 0 : NaN),
  '>=': (x, y) => (x >= y ? 1 : x < y ? 0 : NaN),
  '==': (x, y) => (x === y ? 1 : x < y || x > y ? 0 : NaN),
  '!=': (x, y) => (x === y ? 0 : x < y || x > y ? 1 : NaN),
  min: Math.min,
  max: Math.max,
} satisfies Record<string, (x: number, y: number) => number>;

export type BinaryFunction = keyof typeof BINARY_FUNCTIONS;

/** Entry `place`, from 1, of the vector first:last. */
export function vectorEntry(first: number, last: number, place: number): number {
  if (first + place - 1 <= last) return first + place - 1;
  throw new InputError(
    `a vector such as 1:s has ${place - 1} entries here, which is too few. To sum over fewer, state the range, as in sum(i = 2..s, …).`,
  );
}

/** Refuses a range of a sum or product that cannot be counted through. */
export function checkRange(index: string, first: number, last: number): void {
  if (Number.isSafeInteger(first) && Number.isSafeInteger(last)) return;
  const [from, to] = [first, last].map((end) => (Number.isFinite(end) ? end : '?'));
  throw new InputError(`${index} runs from ${from} to ${to}, but the ends of a range must be whole numbers.`);
}
