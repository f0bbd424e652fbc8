import { useMemo } from 'react';
import type { Rule } from '../../src/search/construct.ts';
import type { Settings } from '../../src/settings.ts';
import { SYMBOLS, type Quantity } from '../text/criteria.ts';
import { compute, deferred } from '../work/compute.ts';
import { useTask, type Task } from '../work/task.ts';
import { hasAllDimensions, type NetChoice } from './choice.ts';
import { costOf, judgingSeconds, UNASKED_SECONDS } from './cost.ts';
import { getQuantity, hasQuantity, leaveGap, minimised, quantitiesOf, type Measure } from './quantities.ts';
import { getRule } from './rule.ts';
import { sweep, sweepOf, sweepRange, type ByM, type Line } from './sweep.ts';

export interface Curve extends Record<Quantity, ByM<number>> {
  net: NetChoice;
  ms: number[];
}

export interface Curves {
  settings: Settings;
  /** What has been swept over m. Beside B alone, e² can still be known at the chosen m. */
  measure: Measure;
  ms: number[];
  /** The lattice comes first. */
  curves: Curve[];
  /** Theorem 2's bound at each of `ms`. It can come later than the curves. */
  theorem?: { log10: number; lambda: number }[];
}

function useSweep(settings: Settings, nets: NetChoice[], measure: Measure): Task<Curves> {
  const quantities = quantitiesOf(measure);
  const other = quantities.find((quantity) => quantity !== minimised(settings));
  // The smaller m add as much again.
  const cost = costOf(settings, nets, other && 2 * judgingSeconds(settings, nets, other));
  return useTask(
    [settings, nets, measure],
    async (context, publish) => {
      const ms = sweepRange(settings, cost.seconds);
      const lineOf = (net: NetChoice, quantity: Quantity): Line<number> => ({
        chosen: net.sizes.m,
        ms: hasQuantity(net.sizes, quantity) ? sweepOf(net, settings, ms) : [],
        value(inner, m) {
          const value = getQuantity(inner, net, settings, quantity, m);
          // Not every bound has a formula for d = 1, and a tailored net needs none.
          const isNeeded = m === net.sizes.m && !(net.kind === 'tailored' && quantity === 'bound');
          return isNeeded ? value : value.catch(leaveGap);
        },
      });
      const lines = quantities.flatMap((quantity) => nets.map((net) => lineOf(net, quantity)));
      let theorem: Curves['theorem'];
      const curves = sweep(context, publish, lines, (values): Curves => {
        const valuesOf = (quantity: Quantity, i: number): ByM<number> =>
          values[quantities.indexOf(quantity) * nets.length + i] ?? {};
        return {
          settings,
          measure,
          ms,
          theorem,
          curves: nets.map((net, i) => ({
            net,
            ms: sweepOf(net, settings, ms),
            bound: valuesOf('bound', i),
            error: valuesOf('error', i),
          })),
        };
      });
      const problem = { ...settings, m: 1, modulus: undefined };
      const findTheorem = async (): Promise<void> => {
        theorem = await compute(deferred(context, ms[0]), 'theorem', { problem, ms });
      };
      const [result] = await Promise.all([curves, findTheorem()]);
      return { ...result, theorem };
    },
    // Run for the one quantity is no consent to the other, which can take far longer.
    other
      ? { ...cost, approvalKey: [cost.approvalKey, other], shortcut: `${SYMBOLS[minimised(settings)]} alone` }
      : cost,
  );
}

/** e² of each net at the chosen m, if it is wanted and takes little time. */
function useChosenErrors(settings: Settings, nets: NetChoice[], isWanted: boolean): Task<ByM<number>[]> {
  const isOn = isWanted && judgingSeconds(settings, nets, 'error') < UNASKED_SECONDS;
  const { m } = settings;
  return useTask(isOn && [settings, nets], async (context) => {
    const errorOf = async (net: NetChoice): Promise<ByM<number>> => {
      if (net.sizes.m !== m || !hasAllDimensions(net, settings) || !hasQuantity(net.sizes, 'error'))
        return {};
      return { [m]: await getQuantity(deferred(context), net, settings, 'error').catch(leaveGap) };
    };
    return isOn ? Promise.all(nets.map(errorOf)) : [];
  });
}

/**
 * B or e² against m, for each net. B alone cannot say which net is better, so e² at the chosen m follows it. That
 * starts only when the curves are whole, and so never delays them.
 */
export function useCurves(
  settings: Settings,
  nets: NetChoice[],
  measure: Measure = minimised(settings),
): Task<Curves> {
  const swept = useSweep(settings, nets, measure);
  const isWanted = measure === 'bound' && hasQuantity(settings, 'error') && !swept.isBusy && !swept.error;
  const chosen = useChosenErrors(settings, nets, isWanted);
  const errors = chosen.isStale ? undefined : chosen.data;
  const data = useMemo(() => {
    if (!swept.data || !errors?.length) return swept.data;
    return { ...swept.data, curves: swept.data.curves.map((curve, i) => ({ ...curve, error: errors[i] })) };
  }, [swept.data, errors]);
  return {
    ...swept,
    data,
    isBusy: swept.isBusy || chosen.isBusy,
    isWaiting: swept.isWaiting || chosen.isWaiting,
  };
}

export function useRule(settings: Settings, nets: NetChoice[]): Task<Rule> {
  return useTask(settings, (context) => getRule(context, settings), costOf(settings, nets));
}
