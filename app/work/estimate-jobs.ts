// The library's `estimate`, and its race against the points that people would use instead.
import { runEstimation } from '../../src/api/estimate.ts';
import type { WorkOptions } from '../../src/criterion/memory.ts';
import type { Warning } from '../../src/errors.ts';
import type { Answer } from '../../src/estimate/answer.ts';
import { compileIntegrand, valuesAt } from '../../src/integration/integrand.ts';
import { CompensatedSum } from '../../src/integration/compensated-sum.ts';
import type { Doubt } from '../../src/integration/interval/interval.ts';
import { summarise } from '../../src/integration/interval/student.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import { buildStandardNet } from '../../src/nets/standard.ts';
import { seedKey } from '../../src/points/hash.ts';
import { applyLaws } from '../../src/points/laws.ts';
import { parseInputs } from '../../src/points/parse-inputs.ts';
import { netPoints, pointBlocks, randomPoints, type PointSet } from '../../src/points/points.ts';

export interface Subject {
  integrand: string;
  s: number;
  inputs?: string;
  seed: number;
}

/** The options of `estimate`. */
export interface Question extends Subject {
  evaluations: number;
  tolerance?: number;
}

export interface Reply extends Answer {
  doubt?: Doubt;
  warnings: Warning[];
  /** The mean is over this many digital shifts of this net. */
  replications: number;
  net: DigitalNet;
}

export async function answer(question: Question, work: WorkOptions = {}): Promise<Reply> {
  const warnings: Warning[] = [];
  const onWarning = (warning: Warning): void => void warnings.push(warning);
  const {
    answer: found,
    intervals,
    replications,
    net,
  } = await runEstimation(question, { ...work, onWarning });
  return { ...(found as Answer), doubt: intervals[0].doubt, warnings, replications, net };
}

/** One run's own rmse rests on seven or eight means, and scatters too much to name a winner. */
export const RUNS = 4;
/** As SciPy's `qmc_quad` has it. */
const RIVAL_REPLICATIONS = 8;

export type Runner = 'ours' | 'sobol' | 'random';

/** The rmse of each method's answer for 2^k values, with our mean and whether a spread can tell the error at all. */
export type Heat = Record<Runner, number> & { k: number; mean: number; isInDoubt: boolean };

function rivalError({ integrand, s, inputs, seed }: Subject, points: PointSet): number {
  const f = compileIntegrand(integrand, s);
  const laws = inputs === undefined ? [] : parseInputs(inputs, s);
  const means = Float64Array.from({ length: RUNS * RIVAL_REPLICATIONS }, (_, replication) => {
    const sum = new CompensatedSum();
    for (const block of pointBlocks(points, seedKey(seed, replication), 0, points.size)) {
      applyLaws(laws, block);
      sum.add(valuesAt(f, block));
    }
    return sum.total / points.size;
  });
  // That is the error of the mean of all the runs.
  return Math.sqrt(RUNS) * (summarise(means).rmse ?? 0);
}

/** Each method may take 2^k values. Ours has to pay for its pilot and its checks out of them. */
export async function heat({ k, ...subject }: Subject & { k: number }): Promise<Heat> {
  const { s, seed } = subject;
  const replies = [];
  for (let run = 0; run < RUNS; run++) {
    // The largest seed has none after it.
    const own = seed < RUNS ? seed + run : seed - run;
    replies.push(await answer({ ...subject, seed: own, evaluations: 2 ** k }));
  }
  const m = k - Math.log2(RIVAL_REPLICATIONS);
  const sobol = await buildStandardNet('sobol', { base: 2, m, s, d: 1 });
  return {
    k,
    mean: replies[0].estimate,
    isInDoubt: replies.some(({ doubt }) => doubt !== undefined && doubt !== 'no-spread'),
    ours: Math.hypot(...replies.map(({ rmse }) => rmse)) / Math.sqrt(RUNS),
    sobol: rivalError(subject, netPoints(sobol, 'scramble')),
    random: rivalError(subject, randomPoints(s, 2 ** m)),
  };
}
