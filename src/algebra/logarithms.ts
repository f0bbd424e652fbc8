import { addMultiple, monic, primeFactors, span } from './digits.ts';
import { integerPower } from './elementary.ts';
import { multiplyMod, shiftsMod } from './polynomial.ts';

/** The field F_b[x]/p, for an irreducible p of degree m. */
export interface Field {
  base: number;
  m: number;
  modulus: number;
}

/**
 * The field's non-zero elements up to scalar multiples, which the criterion cannot tell apart. They form a cyclic
 * group of order (N − 1)/(b − 1), and each is represented by its monic polynomial.
 */
export interface Logarithms {
  /** powers[i] is g^i, made monic. */
  powers: Int32Array;
  /** logs[powers[i]] is i. */
  logs: Int32Array;
}

export function monicCount({ base, m }: Pick<Field, 'base' | 'm'>): number {
  return (integerPower(base, m) - 1) / (base - 1);
}

function powerMod({ base, modulus }: Field, g: number, n: number): number {
  let result = 1;
  for (; n > 0; n >>= 1, g = multiplyMod(base, g, g, modulus)) {
    if (n & 1) result = multiplyMod(base, result, g, modulus);
  }
  return result;
}

/** The smallest primitive element. It need not be x: 283, the paper's modulus for m = 8, is not primitive. */
export function generator(field: Field): number {
  const order = integerPower(field.base, field.m) - 1;
  const primes = primeFactors(order);
  let g = 1;
  while (primes.some((prime) => powerMod(field, g, order / prime) === 1)) g++;
  return g;
}

export function logarithms(field: Field): Logarithms {
  const { base, m, modulus } = field;
  // Multiplying by g is linear, so two tables of √N entries do it.
  const images = shiftsMod(base, generator(field), modulus, m);
  const low = span(base, images.slice(0, m >> 1));
  const high = span(base, images.slice(m >> 1));
  const powers = new Int32Array(monicCount(field));
  const logs = new Int32Array(2 * integerPower(base, m - 1));
  for (let i = 0, power = 1; i < powers.length; i++) {
    powers[i] = power;
    logs[power] = i;
    power = monic(base, addMultiple(base, low[power % low.length], 1, high[(power / low.length) | 0]));
  }
  return { powers, logs };
}
