// What a search costs in memory, and all guesses of its time. They are a laptop's, and tell seconds from minutes.
import { Bound } from '../criterion/bound/bound.ts';
import { checkMemory, sumBytes } from '../criterion/memory.ts';
import { pointProductsBytes } from '../criterion/point-products.ts';
import type { Problem } from '../criterion/problem.ts';
import { checkRangeAhead } from '../criterion/range.ts';
import { WorstCase } from '../criterion/worst-case/worst-case.ts';
import type { Settings } from '../settings.ts';
import { levelProblems } from './embedded/search.ts';
import { HORIZON, REFINE_RUNS } from './refine.ts';
import { strategyOf } from './strategies.ts';

/** The most memory that a search needs. */
export function searchBytes({ embedded }: Settings, problems: readonly Problem[]): number {
  const strategy = strategyOf(problems[0].criterion);
  const choosing = embedded ? strategy.objectiveBytes : strategy.bytes;
  return problems.reduce(
    (sum, problem) => sum + sumBytes(problem) + pointProductsBytes(problem) + choosing(problem),
    0,
  );
}

/** The components that one modulus takes, repeated runs included. */
export function componentCount({ s, d, refine }: Settings): number {
  if (!refine) return d * s;
  return d * (REFINE_RUNS * Math.min(s, HORIZON) + (s > HORIZON ? 2 * s : 0));
}

/** What a component costs however small N is. */
const OVERHEAD_NANOSECONDS = 10_000;

const LEVEL_SECONDS = 2e-4;

/** For each of N entries and each component: the time to add it, and to choose it. */
function nanoseconds({ criterion, m, s }: Problem, { method }: Settings): { add: number; choose: number } {
  if (criterion instanceof WorstCase) {
    const { alpha, automaton } = criterion;
    const termsPerRow = alpha === 2 ? 3 : automaton.step(1).length;
    // Most of the choosing is in the first two coordinates, and from α = 5 it triples with each order.
    const early = 800 * 3 ** Math.max(alpha - 4, 0);
    return { add: 0.7 * m * termsPerRow, choose: 10 + early / s };
  }
  const { base } = criterion;
  const pruning = criterion instanceof Bound && criterion.decay > 2 ? 8 : 50;
  return { add: base === 2 ? 8 : 20, choose: (method === 'fft' ? 400 : pruning) / (base - 1) };
}

export interface Workload {
  /** For one modulus. */
  searchSeconds: number;
  evaluationSeconds: number;
  bytes: number;
}

/** What a search will cost. Throws if it is sure to fail, for want of memory or because B is out of range. */
export function workload(settings: Settings, memoryLimit?: number): Workload {
  const { s, d } = settings;
  const problems = levelProblems(settings);
  const problem = problems[problems.length - 1];
  const { plan, size } = problem;
  const bytes = searchBytes(settings, problems);
  checkMemory(problem, bytes, memoryLimit);
  checkRangeAhead(problem);
  const { add, choose } = nanoseconds(problem, settings);
  const evaluationSeconds = plan.work * d * (size * add + OVERHEAD_NANOSECONDS) * 1e-9;
  const componentSeconds = size * choose * 1e-9 + evaluationSeconds / (d * s);
  // The lower levels together are as large as the top one, the beam costs as much again, and each level has fixed costs.
  const levelSeconds = settings.embedded ? 2 * componentSeconds + problems.length * LEVEL_SECONDS : 0;
  const searchSeconds = componentCount(settings) * (componentSeconds + levelSeconds);
  return { searchSeconds, evaluationSeconds, bytes };
}
