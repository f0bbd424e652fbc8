import { ASIAN_OPTION, BOREHOLE, DIFFUSION } from './models.ts';
import type { TestFunction } from './test-function.ts';

/** Π_j f(1/j²), through logarithms so that rounding does not build up with s. `logFactor` is log f. */
function productOver(s: number, logFactor: (weight: number) => number): number {
  let sum = 0;
  for (let j = s; j >= 1; j--) sum += logFactor(1 / (j * j));
  return Math.exp(sum);
}

/** log ∫₀¹ e^(a·x) dx, by its series near 0, where the closed form cancels. */
function logMeanExp(a: number): number {
  if (Math.abs(a) < 0.02) return a / 2 + (a * a) / 24 - a ** 4 / 2880 + a ** 6 / 181440;
  return Math.log(Math.expm1(a) / a);
}

/** 1/(1 + y) = ∫₀^∞ e^(−t(1+y)) dt splits the integral into a product. The trapezoid rule in log t is exact to rounding. */
function paperIntegral(s: number): number {
  const step = 1 / 8;
  let sum = 0;
  for (let u = -42; u <= 4; u += step) {
    const t = Math.exp(u);
    sum += t * Math.exp(-t) * productOver(s, (weight) => logMeanExp(-t * weight));
  }
  return sum * step;
}

export const TEST_FUNCTIONS = {
  paper: { name: 'The paper’s', formula: '1/(1 + sum(x[j]/j^2))', integral: paperIntegral },
  smooth: {
    name: 'Smooth: an exponential',
    formula: 'exp(sum(x[j]/j^2))',
    integral: (s) => productOver(s, logMeanExp),
  },
  kinked: {
    name: 'Kinked: a product of V shapes',
    formula: 'prod(1 + (abs(x[j] - 1/3) - 5/18)/j^2)',
    integral: () => 1,
  },
  // The sum is symmetric about its mean.
  discontinuous: {
    name: 'Discontinuous: a half space',
    formula: 'sum((x[j] - 1/2)/j^1.5) < 0',
    integral: () => 0.5,
  },
  diffusion: DIFFUSION,
  borehole: BOREHOLE,
  asian: ASIAN_OPTION,
} satisfies Record<string, TestFunction>;
