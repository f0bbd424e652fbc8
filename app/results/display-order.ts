import type { NetChoice } from './nets.ts';
import { isPinnedLattice } from './pin-labels.ts';

const isLattice = (id: string): boolean => id === 'lattice' || isPinnedLattice(id);

/**
 * The order in which nets stand side by side: the lattices trade places until their d rises, and the others keep
 * theirs. Captions and ratios still take the first of `items` for their subject.
 */
export function inDisplayOrder<T>(items: T[], netOf: (item: T) => Pick<NetChoice, 'id' | 'sizes'>): T[] {
  const lattices = items.filter((item) => isLattice(netOf(item).id));
  const sorted = lattices.toSorted((x, y) => netOf(x).sizes.d - netOf(y).sizes.d);
  return items.map((item) => sorted[lattices.indexOf(item)] ?? item);
}
