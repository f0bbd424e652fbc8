import fc from 'fast-check';
import { beforeEach } from 'vitest';
import { SAMPLES_ABSENT } from './samples.ts';

// A fixed seed makes every run the same. Set FC_SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 20261220) });

// A run that names the samples is meant to be whole, so what would be skipped for want of a program fails.
beforeEach((context) => {
  if (SAMPLES_ABSENT) return;
  context.skip = (reason = 'a program is missing') => {
    throw new Error(`No test may skip while INTERLACE_SAMPLES is set: ${reason}.`);
  };
});
