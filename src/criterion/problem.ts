import { integerPower } from '../algebra/elementary.ts';
import * as wide from '../algebra/wide.ts';
import { defineCriterion, type CriterionName } from './criteria.ts';
import type { Criterion, Smoothness } from './criterion.ts';
import { planWeights, type Magnitudes, type Plan } from '../weights/plan.ts';
import { parseWeights, type Weights, type WeightTexts } from '../weights/weights.ts';
import { logWeightSum } from '../weights/weight-sum.ts';

/** The settings that the criterion depends on. */
export interface ProblemSettings extends Smoothness, WeightTexts {
  m: number;
  s: number;
  criterion: CriterionName;
}

/** Those settings, parsed and ready for the engine. */
export interface Problem {
  m: number;
  s: number;
  d: number;
  /** N. */
  size: number;
  criterion: Criterion;
  weights: Weights;
  magnitudes: Magnitudes;
  /** log₂ of an upper bound on the total weight of all non-zero vectors, in the dual net or not. */
  logTotal: number;
  plan: Plan;
}

export function defineProblem(settings: ProblemSettings, weights: Weights = parseWeights(settings)): Problem {
  const { base, m, s, d } = settings;
  const criterion = defineCriterion(settings);
  const magnitudes = {
    logMass: wide.log2(wide.multiply(criterion.coordinateFactor, wide.of(criterion.entryMass))),
    logLeastShare: criterion.logLeastShare(m),
  };
  return {
    m,
    s,
    d,
    size: integerPower(base, m),
    criterion,
    weights,
    magnitudes,
    logTotal: logWeightSum(weights, 1, magnitudes.logMass, 0),
    plan: planWeights(weights, magnitudes),
  };
}
