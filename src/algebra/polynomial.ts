import { fromDigits, inverse, toDigits } from './digits.ts';

/** Coefficients over F_b, lowest first, without leading zeros; [] is the zero polynomial. */
export type Coefficients = readonly number[];

export function product(base: number, u: Coefficients, v: Coefficients): Coefficients {
  if (u.length === 0 || v.length === 0) return [];
  const result = new Array<number>(u.length + v.length - 1).fill(0);
  for (let i = 0; i < u.length; i++) {
    for (let j = 0; j < v.length; j++) result[i + j] = (result[i + j] + u[i] * v[j]) % base;
  }
  return result;
}

export function remainder(base: number, u: Coefficients, divisor: Coefficients): Coefficients {
  const rest = [...u];
  const scale = inverse(base, divisor[divisor.length - 1]);
  while (rest.length >= divisor.length) {
    const factor = base - ((rest[rest.length - 1] * scale) % base);
    const shift = rest.length - divisor.length;
    for (let i = 0; i < divisor.length; i++) rest[shift + i] = (rest[shift + i] + factor * divisor[i]) % base;
    while (rest[rest.length - 1] === 0) rest.pop();
  }
  return rest;
}

/** u·v mod p, for polynomials stored as their values at b. */
export function multiplyMod(base: number, u: number, v: number, modulus: number): number {
  const whole = product(base, toDigits(base, u), toDigits(base, v));
  return fromDigits(base, remainder(base, whole, toDigits(base, modulus)));
}

/** q, xq, x²q, … mod p: `count` of them. */
export function shiftsMod(base: number, q: number, modulus: number, count: number): number[] {
  const shifts = [q];
  while (shifts.length < count) {
    const last = shifts[shifts.length - 1];
    // In base 2, adding p makes a number smaller exactly when it clears the leading digit.
    shifts.push(
      base === 2 ? Math.min(2 * last, (2 * last) ^ modulus) : multiplyMod(base, last, base, modulus),
    );
  }
  return shifts;
}

/** The coefficients of x^-1, x^-2, …, x^-count in the Laurent series of q/p. */
export function laurentDigits(base: number, q: Coefficients, p: Coefficients, count: number): Uint8Array {
  const degree = p.length - 1;
  const numerator = remainder(base, q, p);
  const scale = inverse(base, p[degree]);
  const digits = new Uint8Array(count);
  for (let i = 0; i < count; i++) {
    let sum = i < degree ? (numerator[degree - 1 - i] ?? 0) : 0;
    for (let back = Math.min(i, degree); back >= 1; back--)
      sum += (base - p[degree - back]) * digits[i - back];
    digits[i] = (sum * scale) % base;
  }
  return digits;
}
