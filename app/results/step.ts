import type { Candidates, Walk } from '../../src/search/walkthrough.ts';
import { largestM, type Settings } from '../../src/settings.ts';
import { compute } from '../work/compute.ts';
import { useTask, type Task } from '../work/task.ts';
import { getCloud, type Cloud } from './clouds.ts';
import { stepSeconds } from './cost.ts';
import { NET_STYLES } from './net-styles.ts';
import { atM } from './rule.ts';

/** Every candidate's value costs N² in all, which for B is about a second at this size. */
export const MAX_WALK_POINTS = 2 ** 14;

/** The settings as the walk-through takes them: plain CBC for a single rule, at a size that it can show in full. */
export function walkSettings(settings: Settings): Settings {
  return {
    ...atM(settings, Math.min(settings.m, largestM(settings.base, MAX_WALK_POINTS))),
    moduli: 1,
    refine: false,
    embedded: undefined,
  };
}

export interface Step extends Candidates {
  settings: Settings;
  /** The component being chosen, from 0. */
  index: number;
  /** The whole rule with the user's picks, and without. */
  walk: Walk;
  plain: Walk;
  /** The component against an earlier one. */
  cloud: Cloud;
}

/** One step of CBC. `picks` are the user's components by index, and `partner` the component to plot against. */
export function useStep(
  settings: Settings,
  index: number,
  picks: Record<number, number>,
  partner: number,
): Task<Step> {
  return useTask(
    [settings, index, picks, partner],
    async (context) => {
      const [walk, plain] = await Promise.all(
        [picks, {}].map((imposed) => compute(context, 'walk', { settings, picks: imposed })),
      );
      const lattice = {
        base: settings.base,
        d: settings.d,
        modulus: walk.modulus,
        generatingVector: walk.vector,
      };
      const identity = {
        id: 'lattice',
        label: `$q_{${index + 1}} = ${walk.vector[index]}$`,
        style: NET_STYLES.lattice,
      };
      const [candidates, cloud] = await Promise.all([
        compute(context, 'candidates', { settings, prefix: walk.vector.slice(0, index) }),
        compute(context, 'lattice', lattice).then((net) =>
          getCloud(context, identity, net, { pair: [partner, index], components: true }),
        ),
      ]);
      return { ...candidates, settings, index, walk, plain, cloud };
    },
    { seconds: stepSeconds(settings), approvalKey: settings },
  );
}
