import { readFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { MEMORY_LIMIT } from '../criterion/memory.ts';

/** What is left under `ulimit -v` and `ulimit -d`, where Linux says. */
function leftUnderUlimits(): number[] {
  try {
    const limits = readFileSync('/proc/self/limits', 'utf8');
    const status = readFileSync('/proc/self/status', 'utf8');
    const left = (limit: RegExp, used: RegExp): number =>
      Number(limit.exec(limits)?.[1] ?? Infinity) - 1024 * Number(used.exec(status)?.[1] ?? 0);
    return [
      left(/Max address space\s+(\d+)/, /VmSize:\s+(\d+)/),
      left(/Max data size\s+(\d+)/, /VmData:\s+(\d+)/),
    ];
  } catch {
    return [];
  }
}

/** The library's limit, or less where the machine, a container or a ulimit allows less. */
export function memoryLimit(): number {
  const physical = Math.min(totalmem(), process.constrainedMemory() || Infinity) - process.memoryUsage.rss();
  return Math.max(0, Math.min(MEMORY_LIMIT, physical, ...leftUnderUlimits()));
}
