import type { Settings } from '../../src/settings.ts';
import { workloadOf } from '../link/workload.ts';
import { CORES } from '../work/pool.ts';
import type { Cost } from '../work/task.ts';
import type { NetChoice } from './nets.ts';

const COMPONENT_SECONDS = 3e-5;

/** Work that the user has not asked for is left undone if it would take longer than this. */
export const UNASKED_SECONDS = 4;

/** The time to find and judge these nets up to the chosen m, and the approval that all work on them shares. */
export function costOf(settings: Settings, nets: NetChoice[], moreSeconds = 0): Cost {
  const { searchSeconds, evaluationSeconds } = workloadOf(settings);
  const evaluations = nets.reduce((sum, net) => sum + net.evaluations, 0);
  const seconds = searchSeconds * Math.ceil(settings.moduli / CORES) + evaluations * evaluationSeconds;
  // The smaller m add about as much again, and what each component costs at any size. They share the cores.
  const sweep =
    seconds + Math.max(0, settings.m - 4) * nets.length * settings.s * settings.d * COMPONENT_SECONDS;
  return {
    seconds: seconds + sweep / CORES + moreSeconds,
    approvalKey: [settings, nets.map(({ id }) => id)],
  };
}
