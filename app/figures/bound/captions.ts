// What to see in the curves of B, worked out from its data.
import { defineCriterion } from '../../../src/criterion/criteria.ts';
import { logLogSlope } from '../../../src/integration/slope.ts';
import type { Settings } from '../../../src/settings.ts';
import type { Curves } from '../../results/curves.ts';
import { hasAllDimensions, type NetChoice } from '../../results/nets.ts';
import { brief, scientific } from '../../text/numbers.ts';
import { isFalling, isLevel, trend } from '../../text/trend.ts';

/** Whether a net's B measures the same thing as the lattice's. */
export function isComparable({ sizes }: NetChoice, { base, s, d }: Settings): boolean {
  return sizes.base === base && sizes.s === s && sizes.d === d;
}

function describeWinner({ settings, curves: [, ...others] }: Curves, own: number): string {
  const { m } = settings;
  const rivals = others.flatMap(({ net, bounds }) =>
    isComparable(net, settings) && bounds[m] ? { label: net.label, bound: bounds[m] } : [],
  );
  if (rivals.length === 0) return `At $m = ${m}$, $B$ is ${scientific(own)}.`;
  const { label, bound } = rivals.toSorted((x, y) => x.bound - y.bound)[0];
  if (isLevel(bound / own)) return `At $m = ${m}$ the lattice and ${label} are level.`;
  if (own < bound)
    return `At $m = ${m}$ the lattice wins: $B$ of ${label} is ${brief(bound / own)} times as large.`;
  return `At $m = ${m}$ ${label} wins: $B$ of the lattice is ${brief(own / bound)} times as large.`;
}

function describeRate({ settings, ms, curves: [lattice] }: Curves): string {
  const slope = logLogSlope(ms.slice(-5).map((m) => ({ x: settings.base ** m, y: lattice.bounds[m] ?? 0 })));
  if (slope === undefined) return '';
  const { decay } = defineCriterion(settings);
  // A few steps can be steeper than the limit.
  const limit =
    slope < -decay
      ? 'but in the long run at best'
      : isFalling(slope)
        ? 'and at best'
        : 'and at best it falls';
  return ` The lattice’s $B$ ${trend(slope, 1)} here, ${limit} like $N^{−${decay}}$.`;
}

function describeUnlike({ settings, curves }: Curves): string {
  const isDashed = curves.some(({ net }) => hasAllDimensions(net, settings) && !isComparable(net, settings));
  return isDashed
    ? ' A dashed net has another base or $d$, so its $B$ is another formula, and takes no part in the ranking.'
    : '';
}

export function describeCurves(data: Curves): string {
  const own = data.curves[0].bounds[data.settings.m];
  if (own === undefined) return '';
  if (own === 0) return '$B$ is 0, because every weight is: a logarithmic axis cannot show it.';
  const outlook =
    own >= 1
      ? ' But a $B$ above 1 guarantees nothing. Smaller weights, $α$ or $d$ bring it down.'
      : describeRate(data);
  return describeWinner(data, own) + outlook + describeUnlike(data);
}
