import { binaryExponent, expNearZero, logNearOne, powerOfTwo } from './elementary.ts';

/**
 * A double with an exponent of its own: mantissa·2^exponent, with 1 ≤ |mantissa| < 2. Weights such as 1000! and
 * 2^-2000 pass the range of a double while their rules are ordinary. Zero, the infinities and NaN have exponent 0.
 */
export interface Wide {
  readonly mantissa: number;
  readonly exponent: number;
}

/** x·2^exponent. */
export function of(x: number, exponent = 0): Wide {
  if (x === 0 || !Number.isFinite(x)) return { mantissa: x, exponent: 0 };
  const shift = binaryExponent(x);
  return { mantissa: x / powerOfTwo(shift), exponent: exponent + shift };
}

export const ZERO = of(0);
export const ONE = of(1);

export function isZero(x: Wide): boolean {
  return x.mantissa === 0;
}

/** x·2^shift as a double: 0 or Infinity out of range. */
export function toNumber(x: Wide, shift = 0): number {
  return isZero(x) ? 0 : x.mantissa * powerOfTwo(x.exponent + shift);
}

export function negate(x: Wide): Wide {
  return { mantissa: -x.mantissa, exponent: x.exponent };
}

export function add(x: Wide, y: Wide): Wide {
  if (isZero(x)) return y;
  if (isZero(y)) return x;
  const exponent = Math.max(x.exponent, y.exponent);
  return of(toNumber(x, -exponent) + toNumber(y, -exponent), exponent);
}

export function multiply(x: Wide, y: Wide): Wide {
  return of(x.mantissa * y.mantissa, x.exponent + y.exponent);
}

export function divide(x: Wide, y: Wide): Wide {
  return of(x.mantissa / y.mantissa, x.exponent - y.exponent);
}

export function log2(x: Wide): number {
  if (!(x.mantissa > 0 && x.mantissa < 2)) return Math.log2(x.mantissa);
  return x.exponent + logNearOne(x.mantissa) / Math.LN2;
}

export function exp2(y: number): Wide {
  if (!Number.isFinite(y)) return of(2 ** y);
  const whole = Math.round(y);
  return of(expNearZero((y - whole) * Math.LN2), whole);
}

export function power(x: Wide, y: number): Wide {
  if (isZero(x) || !Number.isFinite(x.mantissa) || !Number.isFinite(y)) return of(toNumber(x) ** y);
  if (y < 0) return divide(ONE, power(x, -y));
  let result = Number.isInteger(y) ? ONE : exp2((y % 1) * log2(x));
  for (let n = Math.floor(y), square = x; n > 0; n = Math.floor(n / 2), square = multiply(square, square)) {
    if (n % 2 === 1) result = multiply(result, square);
  }
  return result;
}
