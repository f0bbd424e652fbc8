import { parentPort, workerData } from 'node:worker_threads';
import { attempt, InputError } from '../errors.ts';
import { searchModulus, type Trial } from '../search/construct.ts';
import type { Settings } from '../settings.ts';

export type Reply = { trial: Trial } | { fraction: number } | { fault: string };

const PROGRESS_INTERVAL_MS = 100;

const reply = (message: Reply): void => parentPort?.postMessage(message);

parentPort?.on('message', (modulus: number) => {
  let reportedAt = performance.now();
  const onProgress = (fraction: number): void => {
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    reply({ fraction });
  };
  const trial = attempt(() => searchModulus(workerData as Settings, modulus, { onProgress }));
  reply(trial instanceof InputError ? { fault: trial.message } : { trial });
});
