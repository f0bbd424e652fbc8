import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { candidateModuli } from '../algebra/modulus.ts';
import { MEMORY_LIMIT, type WorkOptions } from '../criterion/memory.ts';
import { InputError } from '../errors.ts';
import { bestRule, constructRule, type Rule, type Trial } from '../search/construct.ts';
import { workload } from '../search/cost.ts';
import type { Settings } from '../settings.ts';
import { note } from './messages.ts';
import type { Reply } from './pool-worker.ts';
import { formatDuration, LONG_SECONDS } from './progress.ts';

/** Less work than this is done before a thread would have started. */
const WORTH_THREADS_SECONDS = 0.5;
/** Mostly address space that a thread reserves, which counts under a ulimit. */
const THREAD_BYTES = 2 ** 29;

/** The same rule as `constructRule`, with the moduli spread over as many cores as memory allows. */
export async function constructInParallel(settings: Settings, work: WorkOptions): Promise<Rule> {
  const moduli = candidateModuli(settings);
  const limit = work.memoryLimit ?? MEMORY_LIMIT;
  const { bytes, searchSeconds } = workload(settings, limit);
  const affordable = Math.floor(limit / (bytes + (limit < MEMORY_LIMIT ? THREAD_BYTES : 0)));
  const threads = Math.min(availableParallelism(), moduli.length, affordable);
  const seconds = (moduli.length * searchSeconds) / Math.max(threads, 1);
  if (seconds > LONG_SECONDS) note(`This search will take roughly ${formatDuration(seconds)}.`);
  if (threads < 2 || moduli.length * searchSeconds < WORTH_THREADS_SECONDS)
    return constructRule(settings, work);

  const trials: Trial[] = [];
  const progress = moduli.map(() => 0);
  let next = 0;
  const keepBusy = (worker: Worker): Promise<void> =>
    new Promise((resolve, reject) => {
      let index: number;
      const sendNextModulus = (): void => {
        index = next++;
        if (index < moduli.length) worker.postMessage(moduli[index]);
        else resolve();
      };
      worker.on('error', reject).on('message', (reply: Reply) => {
        if ('fault' in reply) return reject(new InputError(reply.fault));
        progress[index] = 'trial' in reply ? 1 : reply.fraction;
        work.onProgress?.(progress.reduce((sum, part) => sum + part) / moduli.length);
        if (!('trial' in reply)) return;
        trials[index] = reply.trial;
        sendNextModulus();
      });
      sendNextModulus();
    });
  const workers = Array.from(
    { length: threads },
    () => new Worker(new URL('pool-worker.js', import.meta.url), { workerData: settings }),
  );
  try {
    await Promise.all(workers.map(keepBusy));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return bestRule(settings, trials);
}
