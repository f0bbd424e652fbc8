// What the curves of B and e² say about pins.
import { logLogSlope } from '../../../src/integration/slope.ts';
import { flagName } from '../../../src/settings.ts';
import { pinOf, SPACE_KEYS } from '../../link/pins.ts';
import { builtFor, isPinnedLattice } from '../../results/choice.ts';
import type { Curve, Curves } from '../../results/curves.ts';
import { minimised } from '../../results/quantities.ts';
import { fixed } from '../../text/numbers.ts';
import { isFalling } from '../../text/trend.ts';
import { isComparable } from './ranking.ts';

/** Why the largest d can lose to the smallest: the first thing that a reader asks of the paper's rules. */
function describeLag(lattices: Curve[], m: number): string {
  const lowest = lattices[0];
  const highest = lattices[lattices.length - 1];
  const isBehind = (highest.error[m] ?? 0) > (lowest.error[m] ?? Infinity);
  if (!isBehind || minimised(highest.net.settings) === 'error') return '';
  return ` Here $d = ${highest.net.sizes.d}$ lags: its search went by $B$, a poor guide at a large $d$.`;
}

/** The slopes of e², where the lattices on show each have another d. */
export function describeRatesByD({ settings, measure, ms, curves }: Curves): string {
  const lattices = curves
    .filter(({ net }, i) => (i === 0 || isPinnedLattice(net)) && isComparable(net, settings, 'error'))
    .toSorted((x, y) => x.net.sizes.d - y.net.sizes.d);
  const factors = lattices.map(({ net }) => net.sizes.d);
  if (measure !== 'error' || factors.length < 2 || new Set(factors).size < factors.length) return '';
  const slopes = lattices.map(
    ({ error }) => logLogSlope(ms.map((m) => ({ x: 2 ** m, y: error[m] ?? 0 }))) ?? 0,
  );
  if (!slopes.every(isFalling)) return '';
  const rates = slopes.map((slope) => `$N^{${fixed(slope, 1)}}$`).join(', ');
  const limit = factors.some((d) => d > settings.alpha)
    ? ` A $d$ above $α = ${settings.alpha}$ has no better rate in the long run.`
    : '';
  return ` Over these $m$ it falls like ${rates} for $d = ${factors.join(', ')}$.${describeLag(lattices, settings.m) || limit}`;
}

/** On what terms the pins are compared. */
export function describeJudging({ settings, measure, curves }: Curves): string {
  const pinned = curves.map(({ net }) => net).filter(({ pin }) => pin);
  const present = pinOf('lattice', settings).values;
  const hasOtherSpace = pinned.some(
    (net) => builtFor(net) && SPACE_KEYS.map(flagName).some((key) => net.pin?.values[key] !== present[key]),
  );
  const hasOtherD = pinned.some(({ sizes }) => sizes.base === 2 && sizes.d !== settings.d);
  const space = hasOtherSpace
    ? ' All are judged for the present $α$ and weights, whatever they were built for.'
    : '';
  // Under B alone, the caption has said this of the dashed curves.
  const fairness = hasOtherD && measure !== 'bound' ? ' $e^2$ is fair across $d$, and $B$ is not.' : '';
  return fairness + space;
}
