import { toDigits } from '../algebra/digits.ts';
import { irreducibles } from '../algebra/irreducible.ts';
import { laurentDigits, product, type Coefficients } from '../algebra/polynomial.ts';
import { grouped, InputError } from '../errors.ts';
import { createNet, type DigitalNet, type Sizes } from './net.ts';

/** Each dimension needs an irreducible polynomial, and this many are found within seconds. */
export const NIEDERREITER_DIMENSIONS = 20_000;

function* allIrreducibles(base: number): Generator<number, never> {
  for (let degree = 1; ; degree++) yield* irreducibles(base, degree);
}

/**
 * The first b^m points of Niederreiter's sequence, in any base; its first b dimensions are Faure's. Component i
 * uses the i-th monic irreducible p, of degree e. Row Q·e + u is the series of x^(e−1−u)/p^(Q+1), so each matrix
 * is triangular with a unit diagonal.
 */
export function niederreiterNet({ base, m, s, d }: Sizes): DigitalNet {
  if (s * d > NIEDERREITER_DIMENSIONS) {
    throw new InputError(
      `A Niederreiter net can have d·s up to ${grouped(NIEDERREITER_DIMENSIONS)}, not ${grouped(s * d)}.`,
      's',
    );
  }
  if (base ** m > 2 ** 53) throw new InputError(`m = ${m} gives more than 2^53 points.`, 'm');
  const polynomials = allIrreducibles(base);
  return createNet({ base, m, s, d, rows: m }, (_, columns) => {
    const p = toDigits(base, polynomials.next().value);
    const degree = p.length - 1;
    let power: Coefficients = [1];
    for (let a = 0; a < m; a++) {
      if (a % degree === 0) power = product(base, power, p);
      const numerator = [...new Array<number>(degree - 1 - (a % degree)).fill(0), 1];
      laurentDigits(base, numerator, power, m).forEach((digit, c) => (columns[c][a] = digit));
    }
  });
}
