import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../errors.ts';
import { searchModulus, type Trial } from '../search/construct.ts';
import type { Settings } from '../settings.ts';

export type Reply = { trial: Trial } | { fraction: number } | { fault: string };

const reply = (message: Reply): void => parentPort?.postMessage(message);

parentPort?.on('message', (modulus: number) => {
  let reported = 0;
  const onProgress = (fraction: number): void => {
    if (fraction - reported >= 0.02) reply({ fraction: (reported = fraction) });
  };
  try {
    reply({ trial: searchModulus(workerData as Settings, modulus, { onProgress }) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reply({ fault: error.message });
  }
});
