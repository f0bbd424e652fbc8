import { checkMemory, sumBytes } from '../criterion/memory.ts';
import { pointProductsBytes } from '../criterion/point-products.ts';
import type { Problem } from '../criterion/problem.ts';
import { checkRangeAhead } from '../criterion/range.ts';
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

export interface Workload {
  /** For one modulus. */
  searchSeconds: number;
  evaluationSeconds: number;
  bytes: number;
}

/** What a search will cost. Throws if it is sure to fail, for want of memory or because B is out of range. */
export function workload(settings: Settings, memoryLimit?: number): Workload {
  const { s, d, method } = settings;
  const problems = levelProblems(settings);
  const problem = problems[problems.length - 1];
  const { plan, size, criterion } = problem;
  const bytes = searchBytes(settings, problems);
  checkMemory(problem, bytes, memoryLimit);
  checkRangeAhead(problem);
  const { add, choose } = strategyOf(criterion).nanoseconds(problem, method);
  const evaluationSeconds = plan.work * d * (size * add + OVERHEAD_NANOSECONDS) * 1e-9;
  const componentSeconds = size * choose * 1e-9 + evaluationSeconds / (d * s);
  // The lower levels together are as large as the top one, the beam costs as much again, and each level has fixed costs.
  const levelSeconds = settings.embedded ? 2 * componentSeconds + problems.length * LEVEL_SECONDS : 0;
  const searchSeconds = componentCount(settings) * (componentSeconds + levelSeconds);
  return { searchSeconds, evaluationSeconds, bytes };
}
