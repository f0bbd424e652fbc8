import { toDigits } from './digits.ts';
import { integerPower } from './elementary.ts';
import { remainder } from './polynomial.ts';
import { remembered } from './remembered.ts';

/** The monic irreducible polynomials of one degree, ascending. */
export function* irreducibles(base: number, degree: number): Generator<number> {
  const first = integerPower(base, degree);
  for (let p = first; p < 2 * first; p++) if (smallestFactor(base, p) === undefined) yield p;
}

const divisorLists = new Map<string, number[][]>();

function divisors(base: number, degree: number): number[][] {
  const create = (): number[][] => [...irreducibles(base, degree)].map((p) => toDigits(base, p));
  return remembered(divisorLists, `${base}/${degree}`, create);
}

/**
 * The coefficients of the smallest proper factor of p, or undefined if p is irreducible. With b^m ≤ 2^24 there
 * are under a thousand divisors to try, and unlike Rabin's test this finds one for the message.
 */
export function smallestFactor(base: number, p: number): number[] | undefined {
  const coefficients = toDigits(base, p);
  for (let degree = 1; 2 * degree < coefficients.length; degree++) {
    const factor = divisors(base, degree).find(
      (divisor) => remainder(base, coefficients, divisor).length === 0,
    );
    if (factor) return factor;
  }
  return undefined;
}
