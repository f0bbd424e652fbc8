import fc from 'fast-check';

// A fixed seed makes every run the same. Set FC_SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 20261220) });
