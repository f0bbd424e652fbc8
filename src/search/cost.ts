import { checkMemory, sumBytes } from '../criterion/memory.ts';
import { pointProductsBytes } from '../criterion/point-products.ts';
import { defineProblem, type Problem } from '../criterion/problem.ts';
import { checkRangeAhead } from '../criterion/range.ts';
import type { Settings } from '../settings.ts';
import { HORIZON, REFINE_RUNS } from './refine.ts';
import { strategyOf } from './strategy.ts';

/** The most memory that a search needs. */
export function searchBytes(problem: Problem): number {
  return sumBytes(problem) + pointProductsBytes(problem) + strategyOf(problem.criterion).bytes(problem);
}

/** The components that one modulus takes, repeated runs included. */
export function componentCount({ s, d, refine }: Settings): number {
  if (!refine) return d * s;
  return d * (REFINE_RUNS * Math.min(s, HORIZON) + (s > HORIZON ? 2 * s : 0));
}

/** What a component costs however small N is. */
const OVERHEAD_NANOSECONDS = 10_000;

export interface Workload {
  /** For one modulus. */
  searchSeconds: number;
  evaluationSeconds: number;
  bytes: number;
}

/** What a search will cost. Throws if it is sure to fail, for want of memory or because B is out of range. */
export function workload(settings: Settings, memoryLimit?: number): Workload {
  const { s, d, method } = settings;
  const problem = defineProblem(settings);
  const { plan, size, criterion } = problem;
  const bytes = searchBytes(problem);
  checkMemory(problem, bytes, memoryLimit);
  checkRangeAhead(problem);
  const { add, choose } = strategyOf(criterion).nanoseconds(problem, method);
  const evaluationSeconds = plan.work * d * (size * add + OVERHEAD_NANOSECONDS) * 1e-9;
  const componentSeconds = size * choose * 1e-9 + evaluationSeconds / (d * s);
  const searchSeconds = componentCount(settings) * componentSeconds;
  return { searchSeconds, evaluationSeconds, bytes };
}
