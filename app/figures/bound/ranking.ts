// Which nets can be ranked, and by what.
import type { Settings } from '../../../src/settings.ts';
import { hasAllDimensions, type NetChoice } from '../../results/choice.ts';
import type { Curve } from '../../results/curves.ts';
import type { Quantity } from '../../text/criteria.ts';

/** Whether a net's value measures the same thing as the lattice's. B's formula depends on d, and e² does not. */
export function isComparable(net: NetChoice, settings: Settings, quantity: Quantity): boolean {
  const { base, d } = net.sizes;
  return (
    base === settings.base && hasAllDimensions(net, settings) && (quantity === 'error' || d === settings.d)
  );
}

/** The curves that can be ranked at the chosen m, the lattice's among them, from the lowest up. */
export function ranked(curves: Curve[], settings: Settings, quantity: Quantity): Curve[] {
  const valueOf = (curve: Curve): number => curve[quantity][settings.m] ?? 0;
  return curves
    .filter((curve) => isComparable(curve.net, settings, quantity) && valueOf(curve) > 0)
    .sort((x, y) => valueOf(x) - valueOf(y));
}
