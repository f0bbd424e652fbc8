import * as wide from '../algebra/wide.ts';
import { logAdd, logOrderSumBounds, logOrderSums } from './orders.ts';
import type { Weights } from './weights.ts';

/** With more orders than this the exact sum, which is quadratic, gives way to an upper bound. */
const MAX_EXACT_ORDERS = 1000;

/** log₂ Σ_{u≠∅} γ_u^λ·G^|u|, from log₂ G. For SPOD weights and λ < 1, an upper bound, as (Σ x)^λ ≤ Σ x^λ. */
export function logWeightSum(
  weights: Weights,
  lambda: number,
  logG: number,
  maxExactOrders = MAX_EXACT_ORDERS,
): number {
  const logPower = (weight: wide.Wide): number => lambda * wide.log2(weight);
  if (weights.kind === 'subsets') {
    return weights.subsets.reduce(
      (sum, { coordinates, weight }) => logAdd(sum, logPower(weight) + coordinates.length * logG),
      -Infinity,
    );
  }
  const { factors, orders } = weights;
  if (!orders) {
    // Π(1 + x) − 1, without the subtraction.
    return factors.reduce(
      (sum, row) => logAdd(sum, logPower(row.reduce(wide.add)) + logG + logAdd(0, sum)),
      -Infinity,
    );
  }
  const rows = factors.map((row) => row.map((factor) => logPower(factor) + logG));
  const sums = orders.length <= maxExactOrders ? logOrderSums(rows) : logOrderSumBounds(rows);
  return orders.reduce((sum, order, k) => logAdd(sum, logPower(order) + sums[k + 1]), -Infinity);
}
