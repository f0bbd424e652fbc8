import { monicCount } from '../algebra/logarithms.ts';
import { checkMemory, sumBytes } from '../criterion/memory.ts';
import { checkRangeAhead, defineProblem, type Problem } from '../criterion/problem.ts';
import type { Settings } from '../settings.ts';
import { correlatorBytes, spectraBytes } from './bound/correlator.ts';
import { SPECTRA_CACHE_BYTES } from './bound/fft-search.ts';
import { HORIZON, REFINE_RUNS } from './refine.ts';

/** The most memory that a search needs. It counts the FFT, which any search may fall back on. */
export function searchBytes(problem: Problem): number {
  const { base } = problem.criterion;
  const candidates = monicCount({ base, m: problem.m });
  const tables = (base === 2 ? 12 : 20) * candidates + (8 * problem.size) / base;
  const spectra = spectraBytes(candidates);
  const cache = Math.min(SPECTRA_CACHE_BYTES, 4 * problem.m * spectra);
  return sumBytes(problem) + tables + correlatorBytes(candidates) + spectra + cache;
}

/** The components that one modulus takes, repeated runs included. */
export function componentCount({ s, d, refine }: Settings): number {
  if (!refine) return d * s;
  return d * (REFINE_RUNS * Math.min(s, HORIZON) + (s > HORIZON ? 2 * s : 0));
}

/** Rough costs on a laptop, in nanoseconds for each entry of an array: enough to tell seconds from minutes. */
const NANOSECONDS = { kernel: 8, oddBaseKernel: 20, pruning: 8, slowPruning: 50, fft: 400 };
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
  const { base, s, d, method } = settings;
  const problem = defineProblem(settings);
  const { plan, size, criterion } = problem;
  const bytes = searchBytes(problem);
  checkMemory(problem, bytes, memoryLimit);
  checkRangeAhead(problem);
  const kernel = base === 2 ? NANOSECONDS.kernel : NANOSECONDS.oddBaseKernel;
  const evaluationSeconds = plan.work * d * (size * kernel + OVERHEAD_NANOSECONDS) * 1e-9;
  const choice =
    method === 'fft' ? NANOSECONDS.fft : criterion.decay > 2 ? NANOSECONDS.pruning : NANOSECONDS.slowPruning;
  const searchSeconds =
    componentCount(settings) * ((size / (base - 1)) * choice * 1e-9 + evaluationSeconds / (d * s));
  return { searchSeconds, evaluationSeconds, bytes };
}
