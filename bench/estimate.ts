// The error that `estimate` gives for the work, with every call of the model counted.
import { construct, estimate, fitWeights, integrate, standardNet } from '../src/index.ts';
import { geometricMean, QUIET, range, withTarget } from './errors.ts';
import { OTHER_EXAMPLES, TARGET_EXAMPLES, type Example } from './integrands.ts';
import { against, digits, median, printTable } from './measure.ts';
import { FIRST_ROUGH, FIRST_SMOOTH } from './models/first-dozen.ts';
import { NEW_ROUGH, NEW_SMOOTH } from './models/new-dozen.ts';
import { SECOND_ROUGH, SECOND_SMOOTH, WIDE_ROUGH, WIDE_SMOOTH } from './models/second-dozen.ts';

/** The peer is plain Sobol' points, scrambled, with 8 replications. */
export const PEER = { randomize: 'scramble', replications: 8 } as const;
/** Student's 99% quantile for those. The peer stops by it alone, with no calls for jumps or tails. */
const QUANTILE = 3.4995;
/** No mean over a group may be clearly behind the peer. */
const BEHIND = 1.25;

const SEEDS = 8;
const BUDGETS = [9, 12, 15, 18];
/** The tolerances are the peer's intervals at so many calls, as powers of two. */
const TOLERANCES = [13, 16];

interface Group {
  name: string;
  examples: Example[];
  /** At 2^15 calls. */
  errorTarget?: number;
  callsTarget?: number;
}

export const GROUPS: Group[] = [
  { name: '7 smooth', examples: TARGET_EXAMPLES, errorTarget: 0.04 },
  { name: '15 others', examples: OTHER_EXAMPLES, errorTarget: 0.35 },
  { name: '12 further smooth', examples: [...FIRST_SMOOTH, ...SECOND_SMOOTH] },
  { name: '12 further rough', examples: [...FIRST_ROUGH, ...SECOND_ROUGH] },
  { name: '6 new smooth', examples: NEW_SMOOTH, errorTarget: 0.15, callsTarget: 0.6 },
  { name: '6 new rough', examples: NEW_ROUGH, errorTarget: 1, callsTarget: 1.5 },
  { name: '3 smooth, s = 200', examples: WIDE_SMOOTH },
  { name: '3 rough, s = 200', examples: WIDE_ROUGH },
];

/** One at a time, so that the memory is that of one. */
export async function inTurn<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}

export const rootMeanSquare = (values: number[]): number => Math.hypot(...values) / Math.sqrt(values.length);

/** The largest runs get fewer seeds. */
const seedsFor = (power: number): number[] => range(1, power > 15 ? 2 : SEEDS);

async function peerError({ s, f: integrand }: Example, power: number): Promise<number> {
  const sobol = await standardNet('sobol', { s, d: 1, m: power - 3 });
  return rootMeanSquare(
    seedsFor(power).map((seed) => integrate(sobol, { ...PEER, integrand, seed }, QUIET).rmse ?? NaN),
  );
}

async function errorRatio(example: Example, power: number): Promise<number> {
  const { s, f: integrand } = example;
  const answers = await inTurn(seedsFor(power), (seed) =>
    estimate({ integrand, s, seed, evaluations: 2 ** power }, QUIET),
  );
  return rootMeanSquare(answers.map(({ rmse }) => rmse)) / (await peerError(example, power));
}

async function peerCalls({ s, f: integrand }: Example, tolerance: number, seed: number): Promise<number> {
  for (let m = 6; ; m++) {
    const sobol = await standardNet('sobol', { s, d: 1, m });
    const { rmse } = integrate(sobol, { ...PEER, integrand, seed }, QUIET);
    if (QUANTILE * (rmse ?? NaN) <= tolerance) return PEER.replications * 2 ** m;
  }
}

async function callsRatio(example: Example): Promise<number> {
  const { s, f: integrand } = example;
  const ratios = [];
  for (const power of TOLERANCES) {
    const tolerance = QUANTILE * (await peerError(example, power));
    // These seeds had no part in setting the tolerance.
    for (const seed of [SEEDS + 1, SEEDS + 2]) {
      const { evaluations } = await estimate({ integrand, s, seed, tolerance }, QUIET);
      ratios.push(evaluations / (await peerCalls(example, tolerance, seed)));
    }
  }
  return geometricMean(ratios);
}

export async function estimateGains(): Promise<void> {
  const rows = [];
  const details: (string | number)[][] = [];
  for (const { name, examples, errorTarget = BEHIND, callsTarget } of GROUPS) {
    const results = await inTurn(examples, async (example) => {
      const errors = await inTurn(BUDGETS, (power) => errorRatio(example, power));
      const ratios = [...errors, await callsRatio(example)];
      details.push([example.name, example.s, ...ratios.map(digits)]);
      return ratios;
    });
    const targets = [...BUDGETS.map((power) => (power === 15 ? errorTarget : BEHIND)), callsTarget];
    const means = targets.map((_, column) => geometricMean(results.map((ratios) => ratios[column])));
    rows.push([name, ...means.map((mean, column) => withTarget(mean, targets[column]))]);
  }
  const columns = [...BUDGETS.map((power) => `rmse at 2^${power} calls`), 'Calls to a tolerance'];
  printTable('estimate over scrambled Sobol’ points', ['Model', 's', ...columns], details);
  printTable('The same, as geometric means', ['Models', ...columns], rows);
}

interface Cost {
  calls: number;
  seconds: number;
}

const ROUNDS = 7;

/** The calls that each piece of work reports, and its median processor time. They take turns, as in `race`. */
async function costs(...works: (() => Promise<number>)[]): Promise<Cost[]> {
  const calls: number[] = [];
  const times = works.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, work] of works.entries()) {
      const before = process.cpuUsage();
      calls[i] = await work();
      times[i].push(process.cpuUsage(before).user / 1e6);
    }
  }
  return times.map((own, i) => ({ calls: calls[i], seconds: median(own) }));
}

/** The example of docs/integration.md, in both ways, on one thread. */
export async function estimateExample(): Promise<void> {
  const model = { s: 20, integrand: '1/(1 + sum(x[j]/(21 - j)^2))' };
  const tolerance = 1e-9;
  const fitAndIntegrate = async (): Promise<number> => {
    const { weights } = fitWeights(model);
    const rule = construct({ criterion: 'worst-case', weights, s: model.s, m: 18, embedded: 6 }, QUIET);
    return 50 * 2 ** integrate(rule, { integrand: model.integrand, tolerance }).m;
  };
  const inOneCall = async (): Promise<number> => (await estimate({ ...model, tolerance })).evaluations;
  const [byHand, { calls, seconds }] = await costs(fitAndIntegrate, inOneCall);
  printTable(
    'One integral to 1e-9',
    ['', 'Calls', 'Seconds'],
    [
      ['Fitted weights, an embedded lattice, 50 replications', byHand.calls, digits(byHand.seconds)],
      ['estimate', calls, digits(seconds)],
      ['Their ratio', against(calls / byHand.calls, '≤', 1 / 4), against(seconds / byHand.seconds, '≤', 1)],
    ],
  );
}
