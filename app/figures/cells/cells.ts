// The numbers behind the picture of errors that cancel. They hold for every cubic, so reshaping one needs no worker.
import type { Stretch } from '../../../src/geometry/cell-errors.ts';
import { largestM, type Settings } from '../../../src/settings.ts';
import { buildNet } from '../../results/build.ts';
import { isInStep, type NetChoice } from '../../results/choice.ts';
import { costOf } from '../../results/cost.ts';
import { leaveGap, workloadIfFeasible } from '../../results/quantities.ts';
import { atM } from '../../results/rule.ts';
import { sweepOf } from '../../results/sweep.ts';
import { range } from '../../text/range.ts';
import type { SeriesStyle } from '../../ui/palette.ts';
import { compute, deferred, type Context } from '../../work/compute.ts';
import { useTask, type Task } from '../../work/task.ts';

export interface Cells {
  label: string;
  style: SeriesStyle;
  base: number;
  m: number;
  d: number;
  coordinate: number;
  /** The cells on show. Each has the same number of points: one, if the coordinate's t-value is 0. */
  stretch: Stretch;
  /** Their points, the places of those within their cells, and their `basicCellErrors`. */
  x: Float64Array;
  offsets: Float64Array;
  basic: Float64Array[];
  /** The errors of the whole interval, by interlacing factor and m. */
  rates: Rate[];
}

export interface Rate {
  d: number;
  ms: number[];
  basic: Float64Array[][];
}

/** More bars than this would be thinner than three pixels on a phone. Bars that added up cells would hide what cancels. */
const MAX_BARS = 81;
const FEWEST_POINTS = 4;
const MOST_POINTS = 2 ** 12;
const FACTORS = [1, 2, 3];

function sizesToCompare({ base }: Settings): number[] {
  const first = Math.max(1, largestM(base, FEWEST_POINTS));
  const last = Math.max(first + 1, largestM(base, MOST_POINTS));
  return range(first, last);
}

/** The net with another interlacing factor. A pin keeps its own, as do a tailored net and one with sizes of its own. */
function withFactor(net: NetChoice, settings: Settings, d: number): NetChoice {
  if (net.pin || net.kind === 'tailored' || !isInStep(net, settings)) return net;
  return { ...net, settings: { ...net.settings, d }, sizes: { ...net.sizes, d } };
}

async function getRate(
  context: Context,
  given: NetChoice,
  settings: Settings,
  coordinate: number,
  d: number,
): Promise<Rate> {
  const choice = withFactor(given, settings, d);
  if (choice.sizes.d !== d) return { d, ms: [], basic: [] };
  const errorsAt = async (m: number): Promise<{ m: number; basic: Float64Array[] }[]> => {
    const inner = deferred(context, m);
    // Not every criterion or net exists for every d.
    const net = await buildNet(inner, choice, m).catch(leaveGap);
    if (!net) return [];
    return [{ m, basic: await compute(inner, 'wholeErrors', { net, coordinate }) }];
  };
  const found = (await Promise.all(sweepOf(choice, settings, sizesToCompare(settings)).map(errorsAt))).flat();
  return { d, ms: found.map(({ m }) => m), basic: found.map(({ basic }) => basic) };
}

/** The cells to show of b^digits, `along` of the way from the first ones to the last. */
function stretchOf(base: number, digits: number, along: number): Stretch {
  const cells = base ** digits;
  const count = base ** Math.min(digits, Math.max(1, largestM(base, MAX_BARS)));
  return { cells, count, first: count * Math.round(along * (cells / count - 1)) };
}

interface Options {
  /** From 0. */
  coordinate?: number;
  /** From 0 to 1. */
  along?: number;
  /** The nets whose work is approved together with this. */
  shown?: NetChoice[];
}

export function useCells(
  settings: Settings,
  choice: NetChoice,
  { coordinate = 0, along = 0, shown = [choice] }: Options = {},
): Task<Cells> {
  const factors = [...new Set([...FACTORS, choice.sizes.d])];
  const largest = workloadIfFeasible(atM(settings, Math.max(...sizesToCompare(settings))));
  // The smaller m cost as much again as the largest.
  const ratesSeconds = 2 * factors.length * (largest?.searchSeconds ?? 0) * settings.moduli;
  return useTask(
    [settings, choice, coordinate, along],
    async (context) => {
      const net = await buildNet(context, choice);
      const { base, m, d } = net;
      const [t] = await compute(context, 'tValues', { net, coordinates: [coordinate], components: false });
      const stretch = stretchOf(base, m - t, along);
      const [own, all] = await Promise.all([
        compute(context, 'cells', { net, coordinate, stretch }),
        Promise.all(factors.map((factor) => getRate(context, choice, settings, coordinate, factor))),
      ]);
      const { label, style } = choice;
      return {
        label,
        style,
        base,
        m,
        d,
        coordinate,
        stretch,
        ...own,
        rates: all.filter(({ ms }) => ms.length > 0),
      };
    },
    costOf(settings, shown, ratesSeconds),
  );
}
