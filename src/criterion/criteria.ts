import { integerPower, sinOfPiOver } from '../algebra/elementary.ts';
import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import { InputError } from '../errors.ts';

export const CRITERION_NAMES = ['sobolev', 'walsh', 'walsh-positional', 'scrambled'] as const;
export type CriterionName = (typeof CRITERION_NAMES)[number];

/** Every criterion has one shape: component l of a coordinate weighs a dual entry of a digits by c_l·b^(−βa). */
export interface Criterion {
  base: number;
  /** β. B falls nearly as fast as N^−β. */
  decay: number;
  /** c_l for l = 1..d. */
  componentFactors: number[];
  /** D, the factor of each coordinate that takes part in a dual vector. */
  coordinateFactor: Wide;
}

export interface Smoothness {
  base: number;
  alpha: number;
  d: number;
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

type Definition = (smoothness: Smoothness & { mu: number }) => {
  beta: number;
  c(l: number): number;
  D: Wide;
};

const DEFINITIONS: Record<CriterionName, Definition> = {
  // Theorem 1.
  sobolev: ({ base, alpha, d, mu }) => ({
    beta: 2 * mu,
    c: () => integerPower(base, -alpha),
    D: wide.multiply(
      wide.power(wide.of(base), (2 * d - 1) * alpha),
      wide.of(walshCoefficientBound(base, alpha)),
    ),
  }),
  walsh: ({ alpha, d, mu }) => ({
    beta: mu,
    c: () => wide.toNumber(rootTwoTo(-alpha)),
    D: rootTwoTo(alpha * (2 * d - 1)),
  }),
  'walsh-positional': ({ d }) => ({ beta: d, c: (l) => integerPower(2, d - l), D: wide.ONE }),
  scrambled: ({ alpha, d, mu }) => ({
    beta: 2 * mu + 1,
    c: () => integerPower(2, 1 - alpha),
    D: wide.of(1, 2 * Math.max(d - alpha, 0) + alpha * (2 * d - 1)),
  }),
};

export function defineCriterion(settings: Smoothness & { criterion: CriterionName }): Criterion {
  const { base, alpha, d, criterion: name } = settings;
  const { beta, c, D } = DEFINITIONS[name]({ base, alpha, d, mu: Math.min(alpha, d) });
  const refuse = (reason: string): never => {
    throw new InputError(`The criterion ${name} ${reason}.`, 'criterion');
  };
  if (name !== 'sobolev' && base !== 2) refuse(`is defined for base 2 only, not base ${base}`);
  if (beta <= 1) refuse('needs an interlacing factor d of at least 2: with d = 1 its sum diverges');
  if (name === 'walsh-positional' && d > alpha) refuse(`needs d ≤ α, but d = ${d} and α = ${alpha}`);
  const componentFactors = Array.from({ length: d }, (_, l) => c(l + 1));
  return { base, decay: beta, componentFactors, coordinateFactor: D };
}

/** r_a/c_l = b^(−βa) for a = 1..count, at index a − 1. */
export function levelWeights({ base, decay }: Criterion, count: number): Float64Array {
  const ratio = integerPower(base, decay);
  const weights = new Float64Array(count);
  for (let a = 0, weight = 1; a < count; a++) weights[a] = weight /= ratio;
  return weights;
}

/** χ(0)/c_l: the total weight of all entries l ≥ 1. */
export function totalEntryWeight({ base, decay }: Criterion): number {
  return (base - 1) / (integerPower(base, decay) - base);
}

/** D·(Π_l (1 + χ_l(0)) − 1): the total weight of one coordinate's non-zero dual entries. */
export function coordinateMass(criterion: Criterion): Wide {
  const chi = totalEntryWeight(criterion);
  const mass = criterion.componentFactors.reduce((sum, c) => sum + c * chi * (1 + sum), 0);
  return wide.multiply(criterion.coordinateFactor, wide.of(mass));
}
