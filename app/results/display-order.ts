import { isPinnedLattice, type NetChoice } from './choice.ts';

type Net = Pick<NetChoice, 'id' | 'pin' | 'sizes'>;

const isLattice = (net: Net): boolean => net.id === 'lattice' || isPinnedLattice(net);

/**
 * The order in which nets stand side by side: the lattices trade places until their d rises, and the others keep
 * theirs. Captions and ratios still take the first of `items` for their subject.
 */
export function inDisplayOrder<T>(items: T[], netOf: (item: T) => Net): T[] {
  const lattices = items.filter((item) => isLattice(netOf(item)));
  const sorted = lattices.toSorted((x, y) => netOf(x).sizes.d - netOf(y).sizes.d);
  return items.map((item) => sorted[lattices.indexOf(item)] ?? item);
}
