import { DEFAULT_REPLICATIONS } from '../../src/integration/integrate.ts';
import { TEST_FUNCTIONS } from '../../src/integration/test-functions.ts';
import { DEFAULT_SEED } from '../../src/points/hash.ts';

export const PAPER_EXPERIMENT = {
  integrand: TEST_FUNCTIONS.paper.formula,
  replications: DEFAULT_REPLICATIONS,
  seed: DEFAULT_SEED,
};

/** What a saved figure says of it. */
export const ABOUT_PAPER_EXPERIMENT = {
  ...PAPER_EXPERIMENT,
  integrand: { formula: PAPER_EXPERIMENT.integrand, name: 'paper' },
};
