// Weights that are fitted to an integrand, and what they gain.
import { defaultSamples, type FittedWeights } from '../../src/integration/fit-weights.ts';
import type { Experiment } from '../../src/integration/integrate.ts';
import { evaluationsPerSample } from '../../src/integration/sensitivity.ts';
import type { Settings } from '../../src/settings.ts';
import { DEFAULT_WEIGHTS } from '../../src/weights/weights.ts';
import { compute, deferred, type Context } from '../work/compute.ts';
import { useTask, type Task } from '../work/task.ts';
import { buildNet } from './build.ts';
import { costOf, integrationSeconds, samplingSeconds } from './cost.ts';
import { formulaSeconds } from './integration.ts';
import { latticeChoice } from './nets.ts';
import { leaveGap } from './quantities.ts';

export interface Fit extends FittedWeights {
  settings: Settings;
  /** Whether the rule is built for these weights. */
  isInUse: boolean;
  /** If so, the rmse with the default weights over that with these, under a digital shift. */
  gain?: number;
}

export function getFit(context: Context, { integrand, seed }: Experiment, s: number): Promise<FittedWeights> {
  return compute(context, 'fitWeights', { integrand, s, seed, samples: defaultSamples(s) });
}

export const weightList = (weights: number[]): string => weights.join(', ');

function usesWeights(settings: Settings, weights: number[]): boolean {
  return settings.weights === weightList(weights) && settings.orderWeights === undefined;
}

async function getGain(
  context: Context,
  settings: Settings,
  experiment: Experiment,
): Promise<number | undefined> {
  const [before, after] = await Promise.all(
    [{ ...settings, weights: DEFAULT_WEIGHTS }, settings].map(async (own) => {
      const net = await buildNet(context, latticeChoice(own));
      return (await compute(context, 'integrate', { net, randomize: 'shift', ...experiment })).rmse;
    }),
  );
  return before && after ? before / after : undefined;
}

export function useFit(settings: Settings, experiment: Experiment): Task<Fit> {
  const { base, m, s } = settings;
  const { integrand, replications } = experiment;
  const sampled = defaultSamples(s) * evaluationsPerSample(s);
  const evaluating = formulaSeconds(integrand, s, sampled + replications * base ** m);
  const sampling = samplingSeconds(sampled, s) + integrationSeconds(settings, 'shift', replications);
  const seconds = evaluating === undefined ? 0 : costOf(settings, [], evaluating + sampling).seconds;
  return useTask<Fit>(
    [settings, experiment],
    async (context, publish) => {
      const fitted = await getFit(context, experiment, s);
      const fit = { ...fitted, settings, isInUse: usesWeights(settings, fitted.weights) };
      if (!fit.isInUse) return fit;
      publish(() => fit);
      return { ...fit, gain: await getGain(deferred(context), settings, experiment).catch(leaveGap) };
    },
    { seconds },
  );
}
