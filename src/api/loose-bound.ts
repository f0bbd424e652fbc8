// B carries the factor b^(2α(d − 1)) for each coordinate of an interaction, which the error itself does not. From α = 3
// that makes CBC serve interactions of many coordinates, which hardly matter, at the cost of those that do.
import * as wide from '../algebra/wide.ts';
import type { Warning } from '../errors.ts';
import { optionName } from '../options.ts';
import type { Settings } from '../settings.ts';
import { parseWeights, weightOf } from '../weights/weights.ts';

/** Within this many powers of ten of the advised size, scaling the weights gains little. */
const NEAR_ENOUGH = 1;

/** log₂ of the largest weight of a coordinate. That of a subset is shared among its coordinates. */
function logLargestWeight(settings: Settings): number {
  const weights = parseWeights(settings);
  const logs =
    weights.kind === 'subsets'
      ? weights.subsets.map(({ coordinates, weight }) => wide.log2(weight) / coordinates.length)
      : weights.factors.map((_, j) => wide.log2(weightOf(weights, [j])));
  return logs.reduce((most, log) => Math.max(most, log));
}

/** The power of ten that brings the largest weight to b^(−2α(d − 1)), and so cancels B's factor. */
function scaleExponent(settings: Settings): number {
  const { base, alpha, d } = settings;
  const logFactor = 2 * alpha * (d - 1) * Math.log2(base);
  return -Math.round((logFactor + logLargestWeight(settings)) * Math.log10(2));
}

/** What to multiply the weights by, as a formula. docs/performance.md has its gains. */
export const advisedScale = (settings: Settings): string => `1e${scaleExponent(settings)}`;

/** Whether the paper's rule can be far from the best. */
export function isBoundMisleading(settings: Settings): boolean {
  const { criterion, base, alpha, d, s } = settings;
  if (criterion !== 'sobolev' || alpha < 3 || d === 1) return false;
  // Only smaller weights help outside base 2, and with one coordinate they change no choice.
  return base === 2 || (s > 1 && scaleExponent(settings) < -NEAR_ENOUGH);
}

function remedy(settings: Settings): string {
  if (settings.base === 2)
    return `${optionName('criterion', 'worst-case')} minimises the error itself, and often cuts it a hundredfold.`;
  const each = settings.subsetWeights === undefined ? '' : ', once for each coordinate of a subset';
  return `Smaller weights make up for that: multiply them by ${advisedScale(settings)}${each}. In five or more dimensions, this often cuts the error tenfold or more.`;
}

export function looseBoundWarnings(settings: Settings): Warning[] {
  if (!isBoundMisleading(settings)) return [];
  const rival = settings.base === 2 ? "Sobol's" : "Niederreiter's";
  const message = `With α = ${settings.alpha}, B is so loose a bound that the rule with the least B can be far from the best, and integrate worse than ${rival} net. ${remedy(settings)}`;
  return [{ code: 'loose-bound', message }];
}
