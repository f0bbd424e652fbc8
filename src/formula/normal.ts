// The error function, the normal distribution and their inverses, to a few units in the last place, in the tails too.
import { ERF_RATIO, ERFINV_RATIO, SCALED_ERFC } from './normal-tables.ts';

/** A table's polynomial at v ≥ 0. Piece k > 0 covers [2^(k−1), 2^k]. */
function lookUp(table: number[][], v: number): number {
  const piece = 32 - Math.clz32(v);
  const t = piece === 0 ? 2 * v - 1 : (4 * v) / (1 << piece) - 3;
  const coefficients = table[piece];
  let sum = 0;
  for (let i = 0; i < coefficients.length; i++) sum = sum * t + coefficients[i];
  return sum;
}

/** Past this, erfc is below the least double. */
const ERFC_UNDERFLOW = 28;

/**
 * erfc(x·√c) for x ≥ 0, where c is 1 or ½. Rounding x² would cost x² units in the last place, so it is split into a
 * square that is exact and a small rest.
 */
function upperTail(x: number, c: number): number {
  const argument = x * Math.sqrt(c);
  if (argument > ERFC_UNDERFLOW) return 0;
  const head = Math.fround(x);
  const scaled = lookUp(SCALED_ERFC, argument);
  return (scaled + scaled * Math.expm1(c * (head - x) * (head + x))) * Math.exp(-c * head * head);
}

export function erf(x: number): number {
  if (Math.abs(x) < 1) return x * lookUp(ERF_RATIO, x * x);
  return Math.sign(x) * (1 - upperTail(Math.abs(x), 1));
}

export function erfc(x: number): number {
  return x < 0.5 ? 1 - erf(x) : upperTail(x, 1);
}

export function normcdf(z: number): number {
  return z < -0.5 ? upperTail(-z, 0.5) / 2 : (1 + erf(z * Math.SQRT1_2)) / 2;
}

/** erfinv(y), given also 1 − y², which keeps the digits that y loses near ±1. */
function inverse(y: number, complement: number): number {
  if (complement > 0) return y * lookUp(ERFINV_RATIO, Math.max(0, -Math.log(complement)));
  return complement === 0 ? y * Infinity : NaN;
}

export function erfinv(y: number): number {
  return inverse(y, (1 - y) * (1 + y));
}

export function norminv(p: number): number {
  return Math.SQRT2 * inverse(2 * p - 1, 4 * p * (1 - p));
}
