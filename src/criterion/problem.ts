import { integerPower } from '../algebra/elementary.ts';
import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import { InputError } from '../errors.ts';
import { defineCriterion, type CriterionName } from './criteria.ts';
import type { Criterion, Smoothness } from './criterion.ts';
import { DualSum } from './dual-sum.ts';
import { planWeights, type Magnitudes, type Plan } from './plan.ts';
import { parseWeights, type Weights, type WeightTexts } from './weights.ts';
import { logWeightSum } from './weight-sum.ts';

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
  plan: Plan;
}

export function defineProblem(settings: ProblemSettings): Problem {
  const { base, m, s, d } = settings;
  const criterion = defineCriterion(settings);
  const weights = parseWeights(settings);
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
    plan: planWeights(weights, magnitudes),
  };
}

function tooLarge(): InputError {
  return new InputError(
    'B passes 1e308, the largest number that can be stored. Use smaller or faster-decaying weights, or lower s, α or d.',
    'weights',
  );
}

/** Stops work on a B that is out of range already: it only grows. */
export function checkRange(bound: Wide): void {
  if (wide.toNumber(bound) === Infinity) throw tooLarge();
}

export function boundAsNumber(bound: Wide): number {
  checkRange(bound);
  if (bound.exponent < -1022) {
    throw new InputError(
      'B is below 1e-308, the smallest number that can be stored. Use larger weights.',
      'weights',
    );
  }
  return wide.toNumber(bound);
}

/** The dual net holds at least b^(−βm) of the weight of all vectors, so a hopeless case is known before any work. */
export function checkRangeAhead({ weights, magnitudes }: Problem): void {
  if (weights.kind !== 'factored' || weights.orders) return;
  const logTotal = logWeightSum(weights, 1, magnitudes.logMass);
  if (logTotal + magnitudes.logLeastShare > 1024) throw tooLarge();
}

export function startSum(problem: Problem): DualSum {
  checkRangeAhead(problem);
  return new DualSum(problem);
}
