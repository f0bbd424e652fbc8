// Polynomials over F_2, as their values at 2.
import { primeFactors } from './digits.ts';

/** x^exponent mod p, where p has the given degree, below 31. */
function powerOfX(exponent: number, p: number, degree: number): number {
  const timesX = (u: number): number => ((u << 1) >> degree ? (u << 1) ^ p : u << 1);
  let power = 1;
  for (let bit = 31 - Math.clz32(exponent); bit >= 0; bit--) {
    let square = 0;
    for (let i = degree - 1; i >= 0; i--) square = timesX(square) ^ ((power >> i) & 1 ? power : 0);
    power = (exponent >> bit) & 1 ? timesX(square) : square;
  }
  return power;
}

/** The primitive polynomials, ascending: those modulo which x has the order 2^degree − 1. */
export function* primitivePolynomials(): Generator<number, never> {
  for (let degree = 1; ; degree++) {
    const order = 2 ** degree - 1;
    const divisors = primeFactors(order).map((prime) => order / prime);
    for (let p = 2 ** degree + 1; p < 2 ** (degree + 1); p += 2) {
      const gives1 = (exponent: number): boolean => powerOfX(exponent, p, degree) === 1;
      if (gives1(order) && !divisors.some(gives1)) yield p;
    }
  }
}
