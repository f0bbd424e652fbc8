import { KOROBOV_TRIES } from '../../src/search/simple-vectors.ts';
import type { Settings } from '../../src/settings.ts';
import { workloadOf } from '../link/workload.ts';
import { CORES } from '../work/pool.ts';
import type { Cost } from '../work/task.ts';
import type { NetChoice } from './choice.ts';
import { workloadIfFeasible } from './quantities.ts';
import { atM } from './rule.ts';

const COMPONENT_SECONDS = 3e-5;

/** Work that the user has not asked for is left undone if it would take longer than this. */
export const UNASKED_SECONDS = 4;

/** The time to find and judge one net on show. That of the link's own rule is counted apart, since all work needs it. */
function netSeconds(net: NetChoice, settings: Settings): number {
  const { base, m } = net.sizes;
  const own = net.settings.embedded ? net.settings : atM(net.settings, m);
  const judging = (): number => workloadOf(net.pin ? own : settings).evaluationSeconds;
  switch (net.kind) {
    case 'lattice':
      return net.id === 'lattice'
        ? 0
        : (workloadIfFeasible(own)?.searchSeconds ?? 0) * own.moduli + judging();
    case 'korobov':
      return (KOROBOV_TRIES + 1) * judging();
    case 'import':
      return Math.max(1, base ** m / settings.base ** settings.m) * workloadOf(settings).evaluationSeconds;
    case 'random-vector':
    case 'standard':
    case 'niederreiter-xing':
      return judging();
  }
}

/** The time to find and judge these nets up to the chosen m, and the approval that all work on them shares. */
export function costOf(settings: Settings, nets: NetChoice[], moreSeconds = 0): Cost {
  const searching = workloadOf(settings).searchSeconds * Math.ceil(settings.moduli / CORES);
  const seconds = nets.reduce((sum, net) => sum + netSeconds(net, settings), searching);
  // The smaller m add about as much again, and what each component costs at any size. They share the cores.
  const sweep =
    seconds + Math.max(0, settings.m - 4) * nets.length * settings.s * settings.d * COMPONENT_SECONDS;
  return {
    seconds: seconds + sweep / CORES + moreSeconds,
    approvalKey: [settings, nets.map(({ id }) => id)],
  };
}
