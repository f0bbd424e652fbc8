import { MEMORY_LIMIT } from '../../src/criterion/memory.ts';
import { Bridge } from './bridge.ts';

export const CORES = Math.min(navigator.hardwareConcurrency || 2, 8);

export interface JobNeeds {
  /** Lower goes first. Rank 0 has one worker that the rest cannot take. */
  rank: number;
  bytes: number;
}

const idle = Array.from({ length: CORES + 1 }, () => new Bridge());
const waiting: { needs: JobNeeds; grant(bridge: Bridge): void }[] = [];
let bytesInUse = 0;

function dispatch(): void {
  for (;;) {
    const index = waiting.reduce(
      (first, { needs }, i) => (needs.rank < waiting[first].needs.rank ? i : first),
      0,
    );
    const needs = waiting[index]?.needs;
    if (!needs || idle.length < (needs.rank === 0 ? 1 : 2)) return;
    if (bytesInUse > 0 && bytesInUse + needs.bytes > MEMORY_LIMIT) return;
    bytesInUse += needs.bytes;
    // The last to finish is the warmest.
    waiting.splice(index, 1)[0].grant(idle.pop() as Bridge);
  }
}

/** Lends a worker to `work`, when one is free and the memory limit allows. */
export async function withWorker<T>(
  needs: JobNeeds,
  signal: AbortSignal,
  work: (bridge: Bridge) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const bridge = await new Promise<Bridge>((grant, reject) => {
    const entry = { needs, grant };
    waiting.push(entry);
    signal.addEventListener('abort', () => {
      if (!waiting.includes(entry)) return;
      waiting.splice(waiting.indexOf(entry), 1);
      reject(signal.reason as Error);
    });
    dispatch();
  });
  try {
    signal.throwIfAborted();
    return await work(bridge);
  } finally {
    bytesInUse -= needs.bytes;
    idle.push(bridge);
    dispatch();
  }
}
