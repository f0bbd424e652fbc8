// Each net's way to a tolerance.
import { InputError } from '../../src/errors.ts';
import type { Experiment } from '../../src/integration/integrate.ts';
import type { Randomization } from '../../src/points/randomize.ts';
import type { Settings } from '../../src/settings.ts';
import { compute } from '../work/compute.ts';
import type { Result } from '../work/jobs.ts';
import { useTask, type Task } from '../work/task.ts';
import { buildNet } from './build.ts';
import { hasAllDimensions, type NetChoice } from './choice.ts';
import { formulaSeconds, integrationSeconds } from './cost.ts';
import { SINGLE_RULES } from './other-rules.ts';

export interface ToleranceRun {
  net: NetChoice;
  /** Undefined for a net that is a rule only as a whole, and so cannot grow. */
  outcome: Result<'tolerance'>;
}

export interface ToleranceRuns extends Experiment {
  settings: Settings;
  tolerance: number;
  randomize: Randomization;
  /** The lattice comes first. */
  runs: ToleranceRun[];
}

/** Every net grows as far as the chosen m. While the text of the tolerance is at fault, there is none, and no result. */
export function useTolerance(
  settings: Settings,
  shown: NetChoice[],
  experiment: Experiment & { randomize: Randomization },
  tolerance: number | undefined,
): Task<ToleranceRuns> {
  const { integrand, replications, randomize } = experiment;
  const nets = shown.filter((net) => hasAllDimensions(net, settings) && net.id !== SINGLE_RULES);
  const sampling = integrationSeconds(settings, randomize, replications);
  const points = replications * settings.base ** settings.m;
  const seconds = formulaSeconds(settings, nets, integrand, (f) => sampling + f.seconds(points));
  return useTask(
    [settings, nets, experiment, tolerance],
    async (context) => {
      if (tolerance === undefined) throw new InputError('There is no tolerance.', 'tolerance');
      const run = async (net: NetChoice): Promise<ToleranceRun> => {
        const request = { net: await buildNet(context, net), ...experiment, tolerance };
        return { net, outcome: await compute(context, 'tolerance', request) };
      };
      return { ...experiment, settings, tolerance, runs: await Promise.all(nets.map(run)) };
    },
    { seconds: tolerance === undefined ? 0 : seconds },
  );
}
