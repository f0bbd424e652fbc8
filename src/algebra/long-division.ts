import { laurentDigits, shiftsMod } from './polynomial.ts';
import { toDigits } from './digits.ts';

/** One step of long division past the point: x times the last remainder is digit·p + remainder. */
export interface DivisionStep {
  shifted: number;
  digit: number;
  remainder: number;
}

/** The first steps of q/p, for polynomials stored as their values at b, where q has the lower degree. */
export function divisionSteps(base: number, q: number, p: number, count: number): DivisionStep[] {
  const remainders = shiftsMod(base, q, p, count + 1);
  const digits = laurentDigits(base, toDigits(base, q), toDigits(base, p), count);
  return Array.from(digits, (digit, i) => ({
    shifted: base * remainders[i],
    digit,
    remainder: remainders[i + 1],
  }));
}
