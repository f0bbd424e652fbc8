import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import type { DualSum } from '../criterion/dual-sum.ts';
import type { Objective } from './objective.ts';

/** After the component q, the criterion is shared + unit·(f(q) + remainder). Every part is positive. */
export interface Outcome {
  shared: Wide;
  unit: Wide;
  remainder: number;
}

/** For an objective that is loaded with the sum's situation. The remainder has the relative accuracy `slack`. */
export function outcomeOf(
  { searchState: state, scale, value }: DualSum,
  objective: Objective,
  slack: number,
): Outcome {
  const factor = wide.multiply(scale, wide.of(objective.factor));
  const fromFloor = wide.multiply(state.floor, wide.of(objective.entryMass));
  return {
    shared: wide.add(value, wide.multiply(factor, fromFloor)),
    unit: wide.multiply(factor, wide.of(1, state.exponent - objective.shift)),
    remainder: objective.remainder(slack),
  };
}
