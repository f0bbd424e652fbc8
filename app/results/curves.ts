import { InputError } from '../../src/errors.ts';
import type { Rule } from '../../src/search/construct.ts';
import type { Settings } from '../../src/settings.ts';
import { compute, deferred, type Context } from '../work/compute.ts';
import { useTask, type Task } from '../work/task.ts';
import { costOf } from './cost.ts';
import type { NetChoice } from './nets.ts';
import { atM, bytesFor, getRule } from './rule.ts';
import { sweep, sweepOf, sweepRange, type ByM, type Line } from './sweep.ts';

export interface Curves {
  settings: Settings;
  ms: number[];
  /** The lattice comes first. */
  curves: { net: NetChoice; ms: number[]; bounds: ByM<number> }[];
  /** Theorem 2's bound at each of `ms`. It can come later than the curves. */
  theorem?: { log10: number; lambda: number }[];
}

export async function getBound(
  context: Context,
  net: NetChoice,
  settings: Settings,
  m: number,
): Promise<number> {
  const wanted = atM(settings, m);
  if (net.id === 'lattice') return (await getRule(context, wanted)).bound;
  return compute(
    context,
    'evaluate',
    { net: await net.build(context, wanted), settings: wanted },
    bytesFor(m <= settings.m ? wanted : settings),
  );
}

/** B against m for each net. */
export function useCurves(settings: Settings, nets: NetChoice[]): Task<Curves> {
  const cost = costOf(settings, nets);
  return useTask(
    [settings, nets],
    async (context, publish) => {
      const ms = sweepRange(settings, cost.seconds);
      const lines = nets.map((net): Line<number> => ({
        chosen: net.sizes.m,
        ms: sweepOf(net, settings, ms),
        // B can be out of range at a smaller m, or a larger m too large for memory. That leaves a gap.
        value: (inner, m) =>
          getBound(inner, net, settings, m).catch((error: unknown) => {
            if (m === net.sizes.m || !(error instanceof InputError)) throw error;
            return undefined;
          }),
      }));
      let theorem: Curves['theorem'];
      const curves = sweep(context, publish, lines, (values): Curves => ({
        settings,
        ms,
        theorem,
        curves: nets.map((net, i) => ({ net, ms: lines[i].ms, bounds: values[i] })),
      }));
      const problem = { ...settings, m: 1, modulus: undefined };
      const findTheorem = async (): Promise<void> => {
        theorem = await compute(deferred(context, ms[0]), 'theorem', { problem, ms });
      };
      const [result] = await Promise.all([curves, findTheorem()]);
      return { ...result, theorem };
    },
    cost,
  );
}

export function useRule(settings: Settings, nets: NetChoice[]): Task<Rule> {
  return useTask(settings, (context) => getRule(context, settings), costOf(settings, nets));
}
