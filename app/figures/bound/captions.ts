// The one thing to see in the curves of B and e².
import { logLogSlope } from '../../../src/integration/slope.ts';
import { isPinnedLattice } from '../../results/choice.ts';
import type { Curve, Curves } from '../../results/curves.ts';
import { latticeName } from '../../results/pin-labels.ts';
import { SYMBOLS, type Quantity } from '../../text/criteria.ts';
import { brief, fixed, scientific } from '../../text/numbers.ts';
import { isFalling, isLevel } from '../../text/trend.ts';
import { isComparable, ranked } from './ranking.ts';

/** How one curve stands to a lower one, at the chosen m. */
function compare({ settings: { m }, curves }: Curves, quantity: Quantity, high: Curve, low: Curve): string {
  const [above, below] = [high, low].map((curve) =>
    curve === curves[0] ? latticeName(curves.map(({ net }) => net)) : curve.net.label,
  );
  const ratio = (high[quantity][m] as number) / (low[quantity][m] as number);
  const relation = isLevel(ratio) ? 'level with' : `${brief(ratio)} times`;
  return `${SYMBOLS[quantity]} of ${above} is ${relation} that of ${below}`;
}

/** Where the net with the least B does not have the least e². */
function describeMisleading(data: Curves): string | undefined {
  const { settings, curves } = data;
  const byBound = ranked(curves, settings, 'bound');
  const [first] = byBound;
  const [best] = ranked(byBound, settings, 'error');
  const differs = (quantity: Quantity): boolean =>
    !isLevel((first[quantity][settings.m] ?? 0) / (best[quantity][settings.m] ?? 0));
  if (!best || !first.error[settings.m] || !differs('bound') || !differs('error')) return undefined;
  return `$B$ misleads: ${compare(data, 'error', first, best)}`;
}

function slopeOf(curve: Curve, quantity: Quantity): number {
  return (
    logLogSlope(curve.ms.map((m) => ({ x: curve.net.sizes.base ** m, y: curve[quantity][m] ?? 0 }))) ?? 0
  );
}

/** The slopes of e², where the lattices on show each have another d. */
function describeOrders({ settings, measure, curves }: Curves): string | undefined {
  const lattices = curves
    .filter(({ net }, i) => (i === 0 || isPinnedLattice(net)) && isComparable(net, settings, 'error'))
    .sort((x, y) => x.net.sizes.d - y.net.sizes.d);
  const factors = new Set(lattices.map(({ net }) => net.sizes.d));
  const slopes = lattices.map((curve) => slopeOf(curve, 'error'));
  const areOrders = measure === 'error' && factors.size > 1 && factors.size === lattices.length;
  if (!areOrders || !slopes.every(isFalling)) return undefined;
  const rates = slopes.map((slope) => `$N^{${fixed(slope, 1)}}$`).join(', ');
  return `Over these $m$, $e^2$ falls like ${rates} for $d = ${[...factors].join(', ')}$.`;
}

export function describeCurves(data: Curves): string {
  const { settings, measure, curves } = data;
  const [lattice] = curves;
  const quantity = measure === 'bound' ? 'bound' : 'error';
  const own = lattice[quantity][settings.m];
  if (own === undefined) return '';
  if (own === 0)
    return `${SYMBOLS[quantity]} is 0, because every weight is: a logarithmic axis cannot show it.`;
  if (quantity === 'bound' && own >= 1)
    return 'A $B$ above 1 guarantees nothing: smaller weights, $α$ or $d$ bring it down.';
  const order = ranked(curves, settings, quantity);
  if (order.length === 1) return `${SYMBOLS[quantity]} is ${scientific(own)} at $m = ${settings.m}$.`;
  // The lattice against the lowest of all the others.
  const rival = order[0] === lattice ? order[1] : lattice;
  const claim = describeMisleading(data) ?? compare(data, quantity, rival, order[0]);
  return describeOrders(data) ?? `At $m = ${settings.m}$, ${claim}.`;
}
