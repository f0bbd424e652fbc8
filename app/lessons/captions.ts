// What to see in the lessons' own figures, worked out from their data. claims.test.ts tries every position of the controls.
import type { DivisionStep } from '../../src/algebra/long-division.ts';
import { grouped, plural } from '../../src/errors.ts';
import { boxCounts } from '../../src/geometry/boxes.ts';
import type { Cloud } from '../results/clouds.ts';
import { brief, fixed, polynomial } from '../text/numbers.ts';
import { isLevel } from '../text/trend.ts';
import { positionsOf } from './columns/columns.ts';

export const listed = (items: (string | number)[]): string =>
  new Intl.ListFormat('en-GB').format(items.map(String));

/** The first lesson halves each side this often, so that a square should hold a few points. */
export const gridDigits = (m: number): number => Math.min(4, (m - 2) >> 1);

export function describeSpread([chosen, random]: Pick<Cloud, 'x' | 'y' | 'sizes'>[]): string {
  const digits = gridDigits(chosen.sizes.m);
  const range = ({ x, y }: Pick<Cloud, 'x' | 'y'>): string => {
    const counts = boxCounts(x, y, 2, digits, digits);
    const least = Math.min(...counts);
    const most = Math.max(...counts);
    return least === most ? `exactly ${least}` : `from ${least} to ${most}`;
  };
  const squares = 4 ** digits;
  return `Each of the ${squares} squares should hold ${grouped(chosen.x.length / squares)} points. It holds ${range(chosen)} of the chosen points, and ${range(random)} of the random ones.`;
}

const unbroken = (value: number): string => polynomial(2, value).replaceAll(' ', '\u00a0');

/** The last of the steps that have been taken, in base 2 and with a modulus of degree 4. */
export function describeDivision(q: number, steps: DivisionStep[]): string {
  const step = steps.at(-1);
  if (!step)
    return `In binary, $q$ is ${q.toString(2)}, and so it is the polynomial ${unbroken(q)}. It has no $x^4$, so the quotient starts with “0.”`;
  const shifted = unbroken(step.shifted);
  const reason =
    step.digit === 1
      ? `${shifted} has an $x^4$, so the digit is 1. Take away $p$, which is the same as adding it: ${unbroken(step.remainder)} remains.`
      : `${shifted} has no $x^4$, so the digit is 0, and all of it remains.`;
  return `${reason} The quotient so far is 0.${steps.map(({ digit }) => digit).join('')}`;
}

export function describeWave(k: number, coefficient: number): string {
  const size = Math.abs(coefficient) < 1e-12 ? '0' : fixed(coefficient, 4);
  if (k === 0) return `The wave is constant, and its coefficient is the integral of $f$, ${size}.`;
  const positions = positionsOf(k);
  const read = `${positions.length === 1 ? 'digit' : 'digits'} ${listed(positions)}`;
  return `In binary, $k$ is ${k.toString(2)}, so this wave reads ${read} of $x$. Its coefficient in $f$ is ${size}.`;
}

export function describeWalshMean([k1, k2]: number[], mean: number): string {
  if (k1 + k2 === 0) return 'The function is +1 everywhere, so the average is 1, like the integral.';
  const verdict =
    mean === 0
      ? 'Half the points are on each, so the average is 0, like the integral.'
      : 'Every point is on +1, so the average is 1 while the integral is 0: $k$ is in the dual net.';
  return `The function is −1 on the shaded cells and +1 on the others. ${verdict}`;
}

/** A lattice (1, q), with its non-zero dual vectors below N and their penalties. */
export interface Score {
  q: number;
  bound: number;
  dual: [number, number][];
  penalties: number[];
}

export const drawnPart = ({ penalties }: Score): number => penalties.reduce((sum, penalty) => sum + penalty);

export function describeScore({ q, bound }: Score, all: Score[]): string {
  const least = Math.min(...all.map((other) => other.bound));
  const rank = isLevel(bound / least) ? 'and no $q$ does better' : `${brief(bound / least)} times the least`;
  return `$q = ${q}$ has $B$ = ${brief(bound)}, ${rank}.`;
}

/** One estimate: how far it is above the integral, and its estimated error. */
export interface Draw {
  deviation: number;
  error: number;
}

/** A bar reaches this many estimated errors to each side. */
export const BAR_REACH = 2;

export const isCovered = ({ deviation, error }: Draw): boolean => Math.abs(deviation) <= BAR_REACH * error;

export const describeDraws = (draws: Draw[]): string =>
  `The integral is within ${draws.filter(isCovered).length} of the ${plural(draws.length, 'bar')}.`;

/** One rule, judged in three ways. `error` is the root mean square error on an integrand. */
export interface Judged {
  bound: number;
  worstCase: number;
  error: number;
}

export function describePicks(m: number, byBound: Judged, byWorstCase: Judged): string {
  const than = (measure: keyof Judged): string => {
    const ratio = byWorstCase[measure] / byBound[measure];
    if (isLevel(ratio)) return 'the same';
    return ratio < 1 ? `${brief(1 / ratio)} times smaller` : `${brief(ratio)} times larger`;
  };
  return `For the rule that $e^2$ picks at $m = ${m}$, $B$ is ${than('bound')}, $e^2$ is ${than('worstCase')}, and the error on $f$ is ${than('error')}.`;
}
