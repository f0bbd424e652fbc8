import { toDigits } from '../../algebra/digits.ts';
import { integerPower } from '../../algebra/elementary.ts';
import type { Field } from '../../algebra/logarithms.ts';
import { remainder, type Coefficients } from '../../algebra/polynomial.ts';

/** How many partial quotients of q/p have degree 1 before the first that does not. */
function linearQuotients(base: number, p: Coefficients, q: Coefficients): number {
  let count = 0;
  for (; q.length > 0 && q.length === p.length - 1; count++) {
    const rest = remainder(base, p, q);
    p = q;
    q = rest;
  }
  return count;
}

/**
 * The smallest q for which (1, q) is a (0, m, 2)-net, if there is one: the q whose continued fraction q/p has only
 * linear partial quotients. Such a net has the fewest dual vectors possible in every box, so it minimises f for
 * the second component under any decay, and no other kind of q ties with it. docs/method.md has the proof.
 */
export function perfectSecondComponent({ base, m, modulus }: Field): number | undefined {
  const p = toDigits(base, modulus);
  const first = integerPower(base, m - 1);
  for (let q = first; q < 2 * first;) {
    const count = linearQuotients(base, p, toDigits(base, q));
    if (count === m) return q;
    // The top 2·count + 1 digits of q decide that the next quotient is not linear, so the rest are skipped.
    const skip = integerPower(base, Math.max(m - 2 * count - 1, 0));
    q += skip - (q % skip);
  }
  return undefined;
}
