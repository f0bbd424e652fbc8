import { MEMORY_LIMIT } from '../../src/criterion/memory.ts';
import { Bridge } from './bridge.ts';

export const CORES = Math.min(navigator.hardwareConcurrency || 2, 8);

export interface Claim {
  /** Lower goes first. Rank 0 has one worker that the rest cannot take. */
  rank: number;
  bytes: number;
}

const idle = Array.from({ length: CORES + 1 }, () => new Bridge());
const waiting: { claim: Claim; grant(bridge: Bridge): void }[] = [];
let bytesInUse = 0;

function dispatch(): void {
  for (;;) {
    const index = waiting.reduce(
      (first, { claim }, i) => (claim.rank < waiting[first].claim.rank ? i : first),
      0,
    );
    const claim = waiting[index]?.claim;
    if (!claim || idle.length < (claim.rank === 0 ? 1 : 2)) return;
    if (bytesInUse > 0 && bytesInUse + claim.bytes > MEMORY_LIMIT) return;
    bytesInUse += claim.bytes;
    // The last to finish is the warmest.
    waiting.splice(index, 1)[0].grant(idle.pop() as Bridge);
  }
}

/** Lends a worker to `work`, when one is free and the memory limit allows. */
export async function withWorker<T>(
  claim: Claim,
  signal: AbortSignal,
  work: (bridge: Bridge) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const bridge = await new Promise<Bridge>((grant, reject) => {
    const entry = { claim, grant };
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
    bytesInUse -= claim.bytes;
    idle.push(bridge);
    dispatch();
  }
}
