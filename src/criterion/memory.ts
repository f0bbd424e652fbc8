import { InputError } from '../errors.ts';
import type { Problem } from './problem.ts';

/** Work that would need more bytes than this is refused, unless the caller sets another limit. */
export const MEMORY_LIMIT = 2 ** 31;

export interface WorkOptions {
  /** Called with the share of the work that is done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** In bytes. Work that would need more is refused before it starts. Default 2 GiB. */
  memoryLimit?: number;
}

/** The plan's states, a mixture where there are several, and the operator's arrays. */
export function sumBytes(
  { size, plan, criterion }: Problem,
  operatorArrays = criterion.operatorArrays,
): number {
  const mixtures = plan.stateCount > 1 ? 1 : 0;
  return 8 * size * (plan.stateCount + mixtures + operatorArrays);
}

export function formatBytes(bytes: number): string {
  return bytes < 2 ** 30 ? `${Math.ceil(bytes / 2 ** 20)} MiB` : `${(bytes / 2 ** 30).toFixed(1)} GiB`;
}

export function checkMemory({ plan }: Problem, bytes: number, limit = MEMORY_LIMIT): void {
  if (bytes <= limit) return;
  const advice =
    plan.stateCount > 1
      ? `Lower m, or s: these weights keep ${plan.stateCount} arrays of N numbers.`
      : 'Lower m.';
  throw new InputError(
    `This needs about ${formatBytes(bytes)} of memory, and the limit is ${formatBytes(limit)}. ${advice}`,
    'm',
  );
}
