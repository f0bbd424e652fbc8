// What to see in a figure, worked out from its data.
import { defineCriterion } from '../../../src/criterion/criteria.ts';
import { grouped } from '../../../src/errors.ts';
import { logLogSlope } from '../../../src/integration/slope.ts';
import type { Settings } from '../../../src/settings.ts';
import type { Cloud } from '../../state/clouds.ts';
import type { Curves } from '../../state/curves.ts';
import type { NetChoice } from '../../state/nets.ts';
import { brief, fixed, plural, scientific } from '../../text/numbers.ts';

export function describeClouds([first, ...others]: Cloud[]): string {
  const { base, m } = first.sizes;
  const t = first.t ?? m;
  if (first.pair[0] === first.pair[1])
    return 'A coordinate against itself lies on the diagonal. Choose two different ones, or look at components before interlacing.';
  const meaning =
    t === m
      ? `With $t = m$, the lattice is not even across the first digit of this pair`
      : `With $t = ${t}$, every elementary box of area 1/${grouped(base ** (m - t))} holds exactly ${plural(base ** t, 'point')} of the lattice`;
  const rivals = others.filter((cloud) => cloud.t !== undefined && cloud.x.length === first.x.length);
  const best = rivals.toSorted((x, y) => (x.t ?? 0) - (y.t ?? 0))[0];
  if (best?.t === undefined) return `${meaning}. A smaller $t$ is more even.`;
  if (best.t === t) return `${meaning}. ${best.label} is just as even in this pair.`;
  return `${meaning}. A smaller $t$ is more even, so ${best.t < t ? best.label : 'the lattice'} wins this pair.`;
}

/** Whether a net's B measures the same thing as the lattice's. */
export function isComparable({ sizes }: NetChoice, { base, s, d }: Settings): boolean {
  return sizes.base === base && sizes.s === s && sizes.d === d;
}

/** Ratios this close to 1 are called equal. */
const EQUAL = 1.005;

export function describeCurves({ settings, ms, curves: [lattice, ...others] }: Curves): string {
  const { base, m } = settings;
  const own = lattice.bounds[m];
  if (own === undefined) return '';
  if (own === 0) return '$B$ is 0, because every weight is: a logarithmic axis cannot show it.';
  const rivals = others.flatMap(({ net, bounds }) =>
    isComparable(net, settings) && bounds[m] ? { net, bound: bounds[m] } : [],
  );
  const best = rivals.toSorted((x, y) => x.bound - y.bound)[0];
  const ratio = best ? best.bound / own : 1;
  const verdict = !best
    ? `At $m = ${m}$, $B$ is ${scientific(own)}.`
    : ratio > EQUAL
      ? `At $m = ${m}$ the lattice wins: $B$ of ${best.net.label} is ${brief(ratio)} times as large.`
      : ratio < 1 / EQUAL
        ? `At $m = ${m}$ ${best.net.label} wins: $B$ of the lattice is ${brief(1 / ratio)} times as large.`
        : `At $m = ${m}$ the lattice and ${best.net.label} are level.`;
  if (own >= 1)
    return `${verdict} But a $B$ above 1 guarantees nothing. Smaller weights, $α$ or $d$ bring it down.`;
  const slope = logLogSlope(ms.slice(-5).map((k) => ({ x: base ** k, y: lattice.bounds[k] ?? 0 })));
  if (slope === undefined) return verdict;
  return `${verdict} The lattice’s $B$ falls like $N^{${fixed(slope, 1)}}$ here, and at best like $N^{−${defineCriterion(settings).decay}}$.`;
}
