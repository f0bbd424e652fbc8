// Which nets can be ranked, and by what.
import type { Settings } from '../../../src/settings.ts';
import { hasAllDimensions, type NetChoice } from '../../results/choice.ts';
import type { Curve, Curves } from '../../results/curves.ts';
import { SINGLE_RULES } from '../../results/other-rules.ts';
import type { Quantity } from '../../text/criteria.ts';

/** Whether a net's value measures the same thing as the lattice's. B's formula depends on d, and e² does not. */
export function isComparable(net: NetChoice, settings: Settings, quantity: Quantity): boolean {
  const { base, d } = net.sizes;
  return (
    base === settings.base && hasAllDimensions(net, settings) && (quantity === 'error' || d === settings.d)
  );
}

/** The nets beside the lattice that have a comparable value at the chosen m. Single rules are a yardstick, and no rival. */
export function rivalsOf({ settings, curves }: Curves, quantity: Quantity): Curve[] {
  return curves
    .slice(1)
    .filter(({ net }) => net.id !== SINGLE_RULES)
    .filter((curve) => isComparable(curve.net, settings, quantity) && curve[quantity][settings.m]);
}

/** Of these, the one with the least value at m. Undefined unless all have a value. */
export function leastOf(curves: Curve[], quantity: Quantity, m: number): Curve | undefined {
  if (!curves.every((curve) => curve[quantity][m])) return undefined;
  return curves.toSorted((x, y) => (x[quantity][m] as number) - (y[quantity][m] as number))[0];
}
