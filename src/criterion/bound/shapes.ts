// The four bounds. docs/method.md has them as a table.
import { integerPower, sinOfPiOver } from '../../algebra/elementary.ts';
import * as wide from '../../algebra/wide.ts';
import type { Wide } from '../../algebra/wide.ts';
import type { Smoothness } from '../criterion.ts';

/** Component l of a coordinate weighs an entry of a digits by c_l·b^(−βa), and the coordinate has the factor D. */
export interface Shape {
  beta: number;
  c(l: number): number;
  D: Wide;
}

/** D_{α,b} of Section 3.1, which bounds the Walsh coefficients of the kernel. */
function walshCoefficientBound(b: number, alpha: number): number {
  const sine = 2 * sinOfPiOver(b);
  const growth = 1 + 1 / b + 1 / (b * (b + 1));
  const c = (tau: number): number => integerPower(growth, Math.max(tau - 2, 0)) / integerPower(sine, tau);
  let bound = 0;
  for (let nu = 1; nu <= alpha; nu++) {
    let sum = 2 * c(2 * alpha) * integerPower(b, -2 * (alpha - nu));
    for (let tau = nu; tau <= alpha; tau++) sum += c(tau) * c(tau) * integerPower(b, -2 * (tau - nu));
    bound = Math.max(bound, sum);
  }
  return bound;
}

/** 2^(n/2). */
const rootTwoTo = (n: number): Wide => wide.of(n % 2 ? Math.SQRT2 : 1, Math.floor(n / 2));

/** The paper's B: Theorem 1. */
export function sobolevShape({ base, alpha, d }: Smoothness): Shape {
  const interlacingFactor = wide.power(wide.of(base), (2 * d - 1) * alpha);
  return {
    beta: 2 * Math.min(alpha, d),
    c: () => integerPower(base, -alpha),
    D: wide.multiply(interlacingFactor, wide.of(walshCoefficientBound(base, alpha))),
  };
}

export function walshShape({ alpha, d }: Smoothness): Shape {
  return {
    beta: Math.min(alpha, d),
    c: () => wide.toNumber(rootTwoTo(-alpha)),
    D: rootTwoTo(alpha * (2 * d - 1)),
  };
}

export function walshPositionalShape({ d }: Smoothness): Shape {
  return { beta: d, c: (l) => integerPower(2, d - l), D: wide.ONE };
}

export function scrambledShape({ alpha, d }: Smoothness): Shape {
  return {
    beta: 2 * Math.min(alpha, d) + 1,
    c: () => integerPower(2, 1 - alpha),
    D: wide.of(1, 2 * Math.max(d - alpha, 0) + alpha * (2 * d - 1)),
  };
}
