// A vector over F_b is stored as the integer whose base-b digits are its entries, as a polynomial is.
import { integerPower } from './elementary.ts';

export function isPrime(n: number): boolean {
  return Number.isInteger(n) && n > 1 && primeFactors(n)[0] === n;
}

/** The distinct primes that divide n, ascending. */
export function primeFactors(n: number): number[] {
  const factors: number[] = [];
  for (let p = 2; p * p <= n; p++) {
    if (n % p === 0) factors.push(p);
    while (n % p === 0) n /= p;
  }
  return n > 1 ? [...factors, n] : factors;
}

/** 1/c in F_b, for c ≠ 0. */
export function inverse(base: number, c: number): number {
  let x = 1;
  while ((x * c) % base !== 1) x++;
  return x;
}

/** The paper's μ₁: the number of base-b digits of n, and 0 for 0. */
export function digitCount(base: number, n: number): number {
  if (base === 2 && n < 2 ** 32) return 32 - Math.clz32(n);
  let count = 0;
  for (let place = 1; place <= n; place *= base) count++;
  return count;
}

/** The digits of n, lowest first, without leading zeros. */
export function toDigits(base: number, n: number | bigint): number[] {
  const digits: number[] = [];
  if (typeof n === 'bigint') {
    for (const b = BigInt(base); n > 0n; n /= b) digits.push(Number(n % b));
  } else {
    for (; n > 0; n = Math.floor(n / base)) digits.push(n % base);
  }
  return digits;
}

export function fromDigits(base: number, digits: readonly number[]): number {
  return digits.reduceRight((value, digit) => value * base + digit, 0);
}

/** u + c·v, digit by digit, for vectors below 2^31 and c ≠ 0. */
export function addMultiple(base: number, u: number, c: number, v: number): number {
  if (base === 2) return u ^ v;
  let sum = 0;
  for (let place = 1; u > 0 || v > 0; place *= base) {
    sum += (((u % base) + c * (v % base)) % base) * place;
    u = (u / base) | 0;
    v = (v / base) | 0;
  }
  return sum;
}

/** The place value b^i of the leading digit of v ≠ 0. */
export function leadingPlace(base: number, v: number): number {
  let place = 1;
  while (place * base <= v) place *= base;
  return place;
}

/** The multiple of v ≠ 0 whose leading digit is 1, which is also its smallest. */
export function monic(base: number, v: number): number {
  if (base === 2) return v;
  const lead = Math.floor(v / leadingPlace(base, v));
  return lead === 1 ? v : addMultiple(base, 0, inverse(base, lead), v);
}

/** Every combination of the vectors, indexed by its coefficients. */
export function span(base: number, vectors: readonly number[]): Int32Array {
  const table = new Int32Array(integerPower(base, vectors.length));
  let size = 1;
  for (const vector of vectors) {
    for (let i = size; i < size * base; i++) table[i] = addMultiple(base, table[i - size], 1, vector);
    size *= base;
  }
  return table;
}
