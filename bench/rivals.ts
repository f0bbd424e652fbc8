// When something else is the better choice: the real error of each rival, over that of `estimate`.
import { estimate, fitWeights, integrate, standardNet } from '../src/index.ts';
import { geometricMean, QUIET, range } from './errors.ts';
import { GROUPS, inTurn, PEER, rootMeanSquare } from './estimate.ts';
import type { Example } from './integrands.ts';
import { digits, printTable } from './measure.ts';
import { sparseGrid } from './sparse-grid.ts';
import { tentLattice } from './tent-lattice.ts';

const POWER = 12;
const CALLS = 2 ** POWER;
const SEEDS = range(1, 16);
/** The mean that errors are taken from has this many calls. No error counts as less than its rmse. */
const REFERENCE_CALLS = 2 ** 20;

/** Each gives its answers, one for each seed. */
const RIVALS: Record<string, (example: Example) => Promise<number[]>> = {
  async 'Scrambled Sobol’'({ s, f: integrand }) {
    const sobol = await standardNet('sobol', { s, d: 1, m: POWER - 3 });
    return SEEDS.map((seed) => integrate(sobol, { ...PEER, integrand, seed }, QUIET).estimate);
  },
  // The lattice gets its weights for nothing.
  async 'Lattice with the tent map'({ s, f }) {
    const { weights } = fitWeights({ integrand: f, s, samples: 64 }, QUIET);
    return SEEDS.map((seed) => tentLattice(f, s, CALLS, seed, weights));
  },
  'Adaptive sparse grid': async ({ s, f }) => [sparseGrid(f, s, CALLS)],
};

async function ratios(example: Example): Promise<number[]> {
  const model = { s: example.s, integrand: example.f };
  const reference = await estimate({ ...model, evaluations: REFERENCE_CALLS, seed: 0 }, QUIET);
  const errorOf = (answers: number[]): number =>
    Math.max(rootMeanSquare(answers.map((answer) => answer - reference.estimate)), reference.rmse);
  const ours = await inTurn(SEEDS, (seed) => estimate({ ...model, evaluations: CALLS, seed }, QUIET));
  const error = errorOf(ours.map((answer) => answer.estimate));
  return inTurn(Object.values(RIVALS), async (rival) => errorOf(await rival(example)) / error);
}

export async function rivals(): Promise<void> {
  const rows = [];
  for (const { name, examples } of GROUPS) {
    const results = await inTurn(examples, ratios);
    const cells = Object.keys(RIVALS).map((_, column) => {
      const values = results.map((result) => result[column]);
      return `${digits(geometricMean(values))} (${digits(Math.min(...values))} to ${digits(Math.max(...values))})`;
    });
    rows.push([name, ...cells]);
  }
  const title = `Error over that of estimate, at ${CALLS} calls: geometric mean (and range)`;
  printTable(title, ['Models', ...Object.keys(RIVALS)], rows);
}
