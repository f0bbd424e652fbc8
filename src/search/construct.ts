import { candidateModuli } from '../algebra/modulus.ts';
import * as wide from '../algebra/wide.ts';
import type { DualSum } from '../criterion/dual-sum.ts';
import { checkMemory, type WorkOptions } from '../criterion/memory.ts';
import type { Problem } from '../criterion/problem.ts';
import { valueAsNumber } from '../criterion/range.ts';
import type { Warning } from '../errors.ts';
import type { Settings } from '../settings.ts';
import { Cbc } from './cbc.ts';
import { componentCount, searchBytes } from './cost.ts';
import { behindWarnings } from './embedded/behind.ts';
import { EmbeddedCbc, levelProblems } from './embedded/search.ts';
import { isBetter, refine } from './refine.ts';
import { repeatWarnings } from './repeats.ts';

/** The result of a search with one modulus. */
export interface Trial {
  modulus: number;
  generatingVector: number[];
  bound: number;
  warnings?: Warning[];
}

/** An interlaced polynomial lattice rule. Polynomials are their values at b, so x⁴ + x + 1 is 19. */
export interface Rule {
  base: number;
  m: number;
  s: number;
  d: number;
  modulus: number;
  /** d·s polynomials. Coordinate j interlaces those from d·(j − 1) on. */
  generatingVector: number[];
  /** Present in an embedded rule: its first 2^k points are a good rule for each k from this to m. */
  embedded?: number;
  /** The value of the criterion. */
  bound: number;
  /** The settings that it was constructed from, complete. */
  settings: Settings;
  /** Every modulus that was tried, with the bound that it reached. */
  trials: { modulus: number; bound: number }[];
  warnings: Warning[];
}

/** `order` is given by a search that takes the coordinates by falling weight. */
export function flatWarnings(
  { flatFrom }: DualSum,
  { criterion }: Problem,
  order?: readonly number[],
): Warning[] {
  if (flatFrom === undefined) return [];
  const place = order ? `${order[flatFrom] + 1} on, by falling weight` : `${flatFrom + 1} on`;
  const message = `From coordinate ${place}, all candidates give the same ${criterion.symbol} to 12 digits, and rounding may have chosen among them. These weights are too large for so many dimensions: use smaller ones, or product weights.`;
  return [{ code: 'flat-criterion', message }];
}

export function searchModulus(settings: Settings, modulus: number, options: WorkOptions = {}): Trial {
  const problems = levelProblems(settings);
  const problem = problems[problems.length - 1];
  checkMemory(problem, searchBytes(settings, problems), options.memoryLimit);
  const components = componentCount(settings);
  let done = 0;
  const { s, d, embedded } = settings;
  const cbc = embedded ? new EmbeddedCbc(settings, problems) : new Cbc(settings, problem, modulus);
  cbc.onComponent = () => options.onProgress?.(Math.min(1, ++done / components));
  const { vector, sum } = cbc.run(settings.refine ? refine(cbc, d, s) : [], d * s);
  return {
    modulus,
    generatingVector: vector,
    bound: valueAsNumber(problem, sum.value),
    warnings: [
      ...flatWarnings(sum, problem),
      ...behindWarnings(settings, { ...settings, modulus, generatingVector: vector }),
    ],
  };
}

/** The rule with the least bound; of equals, the first. */
export function bestRule(settings: Settings, trials: readonly Trial[]): Rule {
  const { base, m, s, d } = settings;
  const best = trials.reduce((leader, rival) =>
    isBetter(wide.of(rival.bound), wide.of(leader.bound)) ? rival : leader,
  );
  return {
    base,
    m,
    s,
    d,
    ...best,
    ...(settings.embedded && { embedded: settings.embedded }),
    settings,
    trials: trials.map(({ modulus, bound }) => ({ modulus, bound })),
    warnings: [...repeatWarnings(settings, best.generatingVector), ...(best.warnings ?? [])],
  };
}

export function constructRule(settings: Settings, options: WorkOptions = {}): Rule {
  const trials = candidateModuli(settings).map((modulus, i, all) =>
    searchModulus(settings, modulus, {
      ...options,
      onProgress: (part) => options.onProgress?.((i + part) / all.length),
    }),
  );
  return bestRule(settings, trials);
}
