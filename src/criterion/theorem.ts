import * as wide from '../algebra/wide.ts';
import { Bound } from './bound/bound.ts';
import { sobolevShape } from './bound/shapes.ts';
import { defineCriterion } from './criteria.ts';
import { logAdd } from '../weights/orders.ts';
import type { ProblemSettings } from './problem.ts';
import { logWeightSum } from '../weights/weight-sum.ts';
import { parseWeights } from '../weights/weights.ts';

/** log₂ of Theorem 2's G_{α,d,λ,d}. The proof uses only the shape that all the bounds share. */
function logG(criterion: Bound, lambda: number): number {
  const { base, decay, componentFactors, coordinateFactor } = criterion;
  const entries = Math.max(criterion.componentMass ** lambda, (base - 1) / (base ** (decay * lambda) - base));
  const logProduct = componentFactors.reduce((sum, c) => sum + Math.log1p(c ** lambda * entries), 0);
  return lambda * wide.log2(coordinateFactor) + Math.log2(Math.expm1(logProduct));
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
const GRID = 8;
const REFINEMENTS = 16;

/** The least of f over `least` < λ ≤ 1: a coarse grid, then a golden-section search round its best point. */
function minimise(f: (lambda: number) => number, least: number): { value: number; lambda: number } {
  let best = { value: Infinity, lambda: 1 };
  const probe = (lambda: number): number => {
    const value = f(lambda);
    if (value < best.value) best = { value, lambda };
    return value;
  };
  const step = (1 - least) / GRID;
  for (let i = 0; i < GRID; i++) probe(1 - i * step);
  let low = best.lambda - step;
  let high = Math.min(best.lambda + step, 1);
  let inner = low + GOLDEN * (high - low);
  let innerValue = probe(inner);
  for (let i = 0; i < REFINEMENTS; i++) {
    const mirror = low + high - inner;
    const mirrorValue = probe(mirror);
    const worse = mirrorValue < innerValue ? inner : mirror;
    if (mirrorValue < innerValue) {
      inner = mirror;
      innerValue = mirrorValue;
    }
    if (worse < inner) low = worse;
    else high = worse;
  }
  return best;
}

type TheorySettings = Omit<ProblemSettings, 'm'>;

/** Minimises g(λ, log₂ Σ_u γ_u^λ·G^|u|) over the λ that Theorem 2 allows, with the first `s` coordinates. */
function overLambda(
  settings: TheorySettings,
  s: number,
  g: (lambda: number, logSum: number) => number,
): ReturnType<typeof minimise> {
  const defined = defineCriterion(settings);
  // The proof averages over q, so it also covers a criterion that lies below the paper's B entry by entry.
  const criterion = defined instanceof Bound ? defined : new Bound(settings, sobolevShape(settings));
  const all = parseWeights(settings);
  const weights =
    all.kind === 'subsets'
      ? { ...all, subsets: all.subsets.filter(({ coordinates }) => coordinates.every((j) => j < s)) }
      : { ...all, factors: all.factors.slice(0, s), orders: all.orders?.slice(0, s * all.factors[0].length) };
  return minimise(
    (lambda) => g(lambda, logWeightSum(weights, lambda, logG(criterion, lambda))),
    1 / criterion.decay,
  );
}

/** The bound of Theorem 2 and Remark 2 on B of a constructed rule, at the best λ. A logarithm, as it can be vast. */
export function theoremBound(settings: ProblemSettings): { log10: number; lambda: number } {
  const logCandidates = Math.log2(settings.base ** settings.m - 1);
  const { value, lambda } = overLambda(settings, settings.s, (l, logSum) => (logSum - logCandidates) / l);
  return { log10: value * Math.log10(2), lambda };
}

/** Section 4.3: the least m for which that bound, on the first `s` coordinates, is at most ε². N(ε, s) ≤ b^m. */
export function sufficientM(settings: TheorySettings, s: number, epsilon: number): number {
  const { value } = overLambda(settings, s, (lambda, logSum) => logSum - 2 * lambda * Math.log2(epsilon));
  return Math.max(1, Math.ceil(logAdd(0, value) / Math.log2(settings.base)));
}
