// A greedy search serves its first coordinates best, so it takes them by falling weight.
import * as wide from '../../algebra/wide.ts';
import type { Wide } from '../../algebra/wide.ts';
import type { Weights } from '../../weights/weights.ts';

/** γ_j, summed over ν for SPOD weights. With weights by subset, the sum over the subsets that hold j. */
function importances(weights: Weights): Wide[] {
  if (weights.kind === 'factored') return weights.factors.map((row) => row.reduce(wide.add));
  const sums = new Array<Wide>(weights.s).fill(wide.ZERO);
  for (const { coordinates, weight } of weights.subsets) {
    for (const j of coordinates) sums[j] = wide.add(sums[j], weight);
  }
  return sums;
}

/** The coordinates from 0, heaviest first and equals as they come. */
export function fallingOrder(weights: Weights): number[] {
  const sizes = importances(weights);
  return [...sizes.keys()].sort((i, j) => wide.add(sizes[j], wide.negate(sizes[i])).mantissa);
}

/** The weights for the coordinates in this order. */
export function reordered(weights: Weights, order: readonly number[]): Weights {
  if (weights.kind === 'factored') return { ...weights, factors: order.map((j) => weights.factors[j]) };
  const places = new Array<number>(order.length);
  order.forEach((j, place) => (places[j] = place));
  const subsets = weights.subsets.map(({ coordinates, weight }) => ({
    coordinates: coordinates.map((j) => places[j]).sort((i, j) => i - j),
    weight,
  }));
  return { ...weights, subsets };
}
