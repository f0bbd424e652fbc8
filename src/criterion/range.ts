// A criterion outside the range of a double is refused, and as early as that can be known.
import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import { InputError } from '../errors.ts';
import type { Problem } from './problem.ts';
import type { FactoredWeights } from '../weights/weights.ts';

const LOG_LARGEST = 1024;
const LOG_SMALLEST = -1022;

function tooLarge({ criterion }: Problem): InputError {
  return new InputError(
    `${criterion.symbol} passes 1e308, the largest number that can be stored. Use smaller or faster-decaying weights, or lower s, α or d.`,
    'weights',
  );
}

function tooSmall({ criterion }: Problem): InputError {
  return new InputError(
    `${criterion.symbol} is below 1e-308, the smallest number that can be stored. Use larger weights.`,
    'weights',
  );
}

/** Stops work on a value that is out of range already: it only grows. */
export function checkRange(problem: Problem, value: Wide): void {
  if (value.exponent >= LOG_LARGEST) throw tooLarge(problem);
}

export function valueAsNumber(problem: Problem, value: Wide): number {
  checkRange(problem, value);
  if (value.exponent < LOG_SMALLEST) throw tooSmall(problem);
  return wide.toNumber(value);
}

/**
 * log₂ of a lower bound on 1 + the criterion, for product weights and any net. The criterion is a mean of one product
 * for each point, less 1. Weights cut to a mass of 1 only lower it, and leave no product negative, so point 0 alone
 * then gives a bound.
 */
function logPointZero({ factors }: FactoredWeights, { magnitudes, size }: Problem): number {
  const masses = factors.map((row) => 2 ** Math.min(wide.log2(row.reduce(wide.add)) + magnitudes.logMass, 0));
  return masses.reduce((sum, mass) => sum + Math.log2(1 + mass), 0) - Math.log2(size);
}

/** Refuses, before any work, a case that no net can bring into range. */
export function checkRangeAhead(problem: Problem): void {
  const { weights, magnitudes } = problem;
  // The total weight of all vectors is an upper bound, and the dual net holds at least the least share of it.
  const logTotal = problem.logTotal;
  if (logTotal > -Infinity && logTotal < LOG_SMALLEST) throw tooSmall(problem);
  if (logTotal <= LOG_LARGEST || weights.kind !== 'factored' || weights.orders) return;
  const logLeast = Math.max(logTotal + magnitudes.logLeastShare, logPointZero(weights, problem));
  if (logLeast > LOG_LARGEST) throw tooLarge(problem);
}

/**
 * Refuses a case that is sure to leave the range later. `floors` are the minima of the states before `coordinate`.
 * M multiplies a constant by the mass of its entries whatever the components, so the plan can be run ahead on them.
 */
export function checkRangeFrom(problem: Problem, coordinate: number, floors: Map<number, Wide>): void {
  if (problem.logTotal <= LOG_LARGEST) return;
  const { criterion, plan, s } = problem;
  const mass = wide.multiply(criterion.coordinateFactor, wide.of(criterion.entryMass));
  const extended = (state: number): Wide => wide.multiply(mass, floors.get(state) ?? wide.ZERO);
  let least = wide.ZERO;
  for (let j = coordinate; j < s; j++) {
    const { scale, terms, moves } = plan.step(j);
    for (const { state, weight } of terms) {
      least = wide.add(least, wide.multiply(wide.multiply(scale, weight), extended(state)));
    }
    checkRange(problem, least);
    for (const { from, targets } of moves) {
      const added = extended(from);
      for (const { to, factor } of targets) {
        floors.set(to, wide.add(floors.get(to) ?? wide.ZERO, wide.multiply(factor, added)));
      }
    }
  }
}
