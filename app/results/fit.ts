// Weights that are fitted to an integrand, and what they gain.
import { create } from 'zustand';
import { defaultSamples, type FittedWeights } from '../../src/integration/fit-weights.ts';
import type { Experiment } from '../../src/integration/integrate.ts';
import { evaluationsPerSample } from '../../src/integration/sensitivity.ts';
import type { Randomization } from '../../src/points/randomize.ts';
import type { Settings } from '../../src/settings.ts';
import { DEFAULT_WEIGHTS } from '../../src/weights/weights.ts';
import { compute, deferred, type Context } from '../work/compute.ts';
import { keyOf } from '../work/keys.ts';
import { useTask, type Task } from '../work/task.ts';
import { buildNet } from './build.ts';
import { formulaSeconds, integrationSeconds, samplingSeconds } from './cost.ts';
import { latticeChoice } from './nets.ts';
import { leaveGap } from './quantities.ts';

export interface Fit extends FittedWeights {
  settings: Settings;
  /** Whether the rule is built for these weights. */
  isInUse: boolean;
  /** If so, the rmse of another rule over that of this one. */
  gain?: number;
  /** Whether the other is the rule that the fit replaced on show. If not, it has the default weights. */
  isAgainstShown: boolean;
}

/** The rule and the randomization that were on show, and the settings that a fit put in their place. */
interface Refit {
  before: Settings;
  after: Settings;
  randomize: Randomization;
}

export const useLastRefit = create<Refit | undefined>(() => undefined);

export function getFit(context: Context, { integrand, seed }: Experiment, s: number): Promise<FittedWeights> {
  return compute(context, 'fitWeights', { integrand, s, seed, samples: defaultSamples(s) });
}

export const weightList = (weights: number[]): string => weights.join(', ');

function usesWeights(settings: Settings, weights: number[]): boolean {
  return settings.weights === weightList(weights) && settings.orderWeights === undefined;
}

async function getGain(context: Context, refit: Refit, experiment: Experiment): Promise<number | undefined> {
  const { randomize } = refit;
  const [before, after] = await Promise.all(
    [refit.before, refit.after].map(async (own) => {
      const net = await buildNet(context, latticeChoice(own));
      return (await compute(context, 'integrate', { net, randomize, ...experiment })).rmse;
    }),
  );
  return before && after ? before / after : undefined;
}

export function useFit(settings: Settings, experiment: Experiment): Task<Fit> {
  const { base, m, s } = settings;
  const { integrand, replications } = experiment;
  const sampled = defaultSamples(s) * evaluationsPerSample(s);
  const sampling = samplingSeconds(sampled, s) + integrationSeconds(settings, 'shift', replications);
  const points = sampled + replications * base ** m;
  const seconds = formulaSeconds(settings, [], integrand, (f) => sampling + f.seconds(points));
  const last = useLastRefit();
  const isAgainstShown = last !== undefined && keyOf(last.after) === keyOf(settings);
  const refit: Refit = isAgainstShown
    ? last
    : { before: { ...settings, weights: DEFAULT_WEIGHTS }, after: settings, randomize: 'shift' };
  return useTask<Fit>(
    [refit, experiment],
    async (context, publish) => {
      const fitted = await getFit(context, experiment, s);
      const fit = { ...fitted, settings, isAgainstShown, isInUse: usesWeights(settings, fitted.weights) };
      if (!fit.isInUse) return fit;
      publish(() => fit);
      return { ...fit, gain: await getGain(deferred(context), refit, experiment).catch(leaveGap) };
    },
    { seconds },
  );
}
