// The law of each input of a model. A point of the unit cube becomes the inputs through their quantiles.
import { BELOW_ONE } from '../algebra/elementary.ts';
import type { Warning } from '../errors.ts';
import { norminv } from '../formula/normal.ts';

interface Family {
  /** Its parameters, as messages and docs name them. They are in NumPy's order. */
  parameters: readonly string[];
  /** What they must satisfy, in words and as a test. */
  condition: string;
  allows(...parameters: number[]): boolean;
  isUnbounded: boolean;
  quantile(...parameters: number[]): (u: number) => number;
}

/** An unbounded quantile is infinite at 0 and 1. This is the nearest that 53 digits come to 0. */
const ABOVE_ZERO = 1 - BELOW_ONE;

const clamp = (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high);
const standardNormal = (u: number): number => norminv(clamp(u, ABOVE_ZERO, BELOW_ONE));

// A bounded law is clamped too, since a model may fail on an input that rounding has put outside its range.
export const FAMILIES = {
  uniform: {
    parameters: ['low', 'high'],
    condition: 'low < high',
    allows: (low, high) => low < high,
    isUnbounded: false,
    quantile: (low, high) => (u) => Math.min(low + (high - low) * u, high),
  },
  'log-uniform': {
    parameters: ['low', 'high'],
    condition: '0 < low < high',
    allows: (low, high) => 0 < low && low < high,
    isUnbounded: false,
    quantile(low, high) {
      const width = Math.log(high / low);
      return (u) => Math.min(low * Math.exp(width * u), high);
    },
  },
  triangular: {
    parameters: ['low', 'mode', 'high'],
    condition: 'low ≤ mode ≤ high, and low < high',
    allows: (low, mode, high) => low <= mode && mode <= high && low < high,
    isUnbounded: false,
    quantile(low, mode, high) {
      const width = high - low;
      const below = (mode - low) / width;
      return (u) => {
        const x =
          u < below ? low + width * Math.sqrt(u * below) : high - width * Math.sqrt((1 - u) * (1 - below));
        return clamp(x, low, high);
      };
    },
  },
  normal: {
    parameters: ['mean', 'sd'],
    condition: 'sd > 0',
    allows: (_, sd) => sd > 0,
    isUnbounded: true,
    quantile: (mean, sd) => (u) => mean + sd * standardNormal(u),
  },
  lognormal: {
    parameters: ['mu', 'sigma'],
    condition: 'sigma > 0',
    allows: (_, sigma) => sigma > 0,
    isUnbounded: true,
    quantile: (mu, sigma) => (u) => Math.exp(mu + sigma * standardNormal(u)),
  },
  exponential: {
    parameters: ['mean'],
    condition: 'mean > 0',
    allows: (mean) => mean > 0,
    isUnbounded: true,
    quantile: (mean) => (u) => -mean * Math.log1p(-Math.min(u, BELOW_ONE)),
  },
} satisfies Record<string, Family>;

export interface Law {
  name: keyof typeof FAMILIES;
  parameters: number[];
}

export const familyOf = ({ name }: Law): Family => FAMILIES[name];

/** The law's quantile function, which is finite on all of [0, 1]. */
export const quantileOf = (law: Law): ((u: number) => number) => familyOf(law).quantile(...law.parameters);

export const isUnbounded = (law: Law): boolean => familyOf(law).isUnbounded;

/** Turns points of the unit cube into inputs, in place. There is one law for each coordinate. */
export function applyLaws(laws: readonly Law[], points: Float64Array): void {
  const s = laws.length;
  laws.forEach((law, j) => {
    const quantile = quantileOf(law);
    for (let at = j; at < points.length; at += s) points[at] = quantile(points[at]);
  });
}

export function lawWarnings(laws: readonly Law[]): Warning[] {
  const j = laws.findIndex(isUnbounded);
  if (j < 0) return [];
  const message =
    `Input ${j + 1} is ${laws[j].name}, and an unbounded law costs the higher order: expect an error that falls ` +
    'like 1/N at best. Where the input has bounds in truth, a law that keeps to them converges faster.';
  return [{ code: 'unbounded-input', field: 'inputs', message }];
}
