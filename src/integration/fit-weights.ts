// Product weights for an integrand. docs/integration.md explains the recipe, and docs/performance.md has its results.
import type { Warning } from '../errors.ts';
import { compileIntegrand, type Integrand } from './integrand.ts';
import { halfWidthOf, summarise } from './interval/student.ts';
import { measureDifferences, type Differences } from './sensitivity.ts';

export interface FittedWeights {
  /** γ_j, to two digits. They are meant for the criterion `worst-case`. */
  weights: number[];
  /** The share of the integrand's variance in which each coordinate takes part: its total Sobol' index. */
  importance: number[];
  /** The 99% interval of each is the importance ± this. It is 1 where the samples tell nothing. */
  importanceHalfWidth: number[];
  warnings: Warning[];
}

/** With a formula, it is plain data that can be sent to a worker. */
export interface FitRequest<F = string> {
  integrand: F;
  s: number;
  samples: number;
  seed: number;
}

/** 1,024, and fewer past 256 dimensions, where the work would grow like s². */
export const defaultSamples = (s: number): number => Math.max(64, Math.min(1024, Math.floor(2 ** 18 / s)));

// Estimated weights are trusted only so far. The error is flat in each of these constants, to about 10%.
/** Each weight's ratio to the largest is raised to this power, so that a coordinate that is underrated is not ruined. */
const FLATTENING = 0.7;
/** A coordinate that seems to have no effect is given this ratio, before flattening. */
const LEAST_RATIO = 1e-8;
/** Total effects count each interaction several times over, which makes the scale come out too small. */
const SCALE_FACTOR = 3;
/** The range of the largest weight. An additive integrand would give 0, and a rough one hundreds. */
const LEAST_TOP = 0.01;
const GREATEST_TOP = 4;
/** Past this sum the criterion is ruled by interactions of more coordinates than any rule can resolve. */
const GREATEST_SUM = 64;

/** Differences below this share of the values are rounding error. */
export const ROUNDING = 1e-14;
/** An estimate in which one sample has this share is mostly chance. */
const CONCENTRATED = 0.5;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const twoDigits = (value: number): number => Number(value.toPrecision(2));

function constantResult(s: number): FittedWeights {
  const message =
    'The integrand had the same value at every point that was tried, so there is nothing to fit. These are the default weights, j^-2.';
  return {
    weights: Array.from({ length: s }, (_, j) => twoDigits(1 / (j + 1) ** 2)),
    importance: new Array<number>(s).fill(0),
    importanceHalfWidth: new Array<number>(s).fill(1),
    warnings: [{ code: 'constant-integrand', field: 'integrand', message }],
  };
}

/** Whether the variance rests on one sample, or was seen by none of them. */
const isChance = ({ whole }: Differences): boolean =>
  whole.value === 0 || whole.concentration >= CONCENTRATED;

/** The importance is a ratio a/b of two mean squares. To first order its error is the mean of (a − importance·b)/b. */
function importanceHalfWidths(differences: Differences): number[] {
  const { whole, wholeByGroup, coordinates } = differences;
  if (isChance(differences)) return coordinates.map(() => 1);
  const share = ({ value }: { value: number }): number => (value / whole.value) ** 2;
  return coordinates.map(({ first, firstByGroup }) => {
    const errors = Float64Array.from(
      firstByGroup,
      (part, g) => share(part) - share(first) * share(wholeByGroup[g]),
    );
    return Math.min(1, halfWidthOf(errors, summarise(errors)));
  });
}

function concentrationWarnings(differences: Differences): Warning[] {
  if (!isChance(differences)) return [];
  const message =
    'One or two points held most of the variance: the integrand seems to be unbounded, or to have a narrow peak. The weights are usable but rough, and no rule will converge fast.';
  return [{ code: 'rough-weights', field: 'integrand', message }];
}

/** What the weight of one coordinate is fitted from, in any one unit. */
export interface Effect {
  /** V_j: the variance of all the effects in which it takes part. */
  variance: number;
  /** The mean square of ∂²f/∂x_j². */
  curvature: number;
  /** The variance of its interactions. */
  interaction: number;
}

/** γ_j, to two digits. Some coordinate must have an effect. */
export function productWeights(effects: readonly Effect[]): number[] {
  // 12·V_j stands for the mean square of ∂f/∂x_j, which it is where f is linear in x_j.
  const norms = effects.map(({ variance, curvature }) => 12 * variance + curvature);
  const largest = Math.max(...norms);
  const ratios = norms.map((norm) => Math.max(norm / largest, LEAST_RATIO) ** FLATTENING);

  // With product weights γ_j = c·norm_j, the interaction of i and j has the variance c·V_i·V_j.
  const interactions = sum(effects.map(({ interaction }) => interaction));
  const total = sum(effects.map(({ variance }) => variance));
  const products = sum(effects.map(({ variance }) => variance * (total - variance)));
  const estimate = products > ROUNDING * total ** 2 ? (SCALE_FACTOR * largest * interactions) / products : 1;
  const top = Math.min(Math.max(estimate, LEAST_TOP), GREATEST_TOP, GREATEST_SUM / sum(ratios));
  return ratios.map((ratio) => twoDigits(top * ratio));
}

function weightsFrom(differences: Differences): FittedWeights {
  const { size, whole, coordinates } = differences;
  const unit = Math.max(...coordinates.flatMap(({ first, second }) => [first.value, second.value]));
  if (unit <= ROUNDING * size.value) return constantResult(coordinates.length);

  const meanSquare = ({ value }: { value: number }): number => (value / unit) ** 2;
  const effects = coordinates.map(({ first, second, mixed }) => ({
    variance: meanSquare(first) / 2,
    curvature: 81 * meanSquare(second),
    interaction: meanSquare(mixed) / 4,
  }));
  const variances = effects.map(({ variance }) => variance);
  const variance = Math.max(meanSquare(whole) / 2, ...variances, Number.MIN_VALUE);
  return {
    weights: productWeights(effects),
    importance: variances.map((part) => part / variance),
    importanceHalfWidth: importanceHalfWidths(differences),
    warnings: concentrationWarnings(differences),
  };
}

export function fitProductWeights(
  { integrand, s, samples, seed }: FitRequest<string | Integrand>,
  onProgress?: (fraction: number) => void,
): FittedWeights {
  const f = typeof integrand === 'string' ? compileIntegrand(integrand, s) : integrand;
  return weightsFrom(measureDifferences(f, { samples, seed }, onProgress));
}
