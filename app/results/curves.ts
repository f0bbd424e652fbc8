import { InputError } from '../../src/errors.ts';
import type { Rule } from '../../src/search/construct.ts';
import { largestM, type Settings } from '../../src/settings.ts';
import { compute, later, type Context } from '../work/compute.ts';
import { useTask, type Task } from '../work/task.ts';
import { costOf } from './cost.ts';
import type { NetChoice } from './nets.ts';
import { atM, bytesFor, getRule } from './rule.ts';

/** The paper's tables run from 16 to 32,768 points. */
const FEWEST_POINTS = 16;
const MOST_POINTS = 2 ** 15;
/** A sweep goes past the chosen m only while a step takes less than this. */
const SPARE_SECONDS = 0.6;

/** The values of m in a sweep, given what the chosen m costs. */
export function sweepRange({ base, m }: Settings, seconds: number): number[] {
  const first = Math.min(m, Math.max(1, largestM(base, FEWEST_POINTS)));
  let last = m;
  while (last < Math.max(2, largestM(base, MOST_POINTS)) && seconds * base ** (last + 1 - m) < SPARE_SECONDS)
    last++;
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** The values of m at which a net takes part in a sweep. One that is a single rule always appears. */
export function sweepOf({ mRange, sizes }: NetChoice, settings: Settings, ms: number[]): number[] {
  if (!mRange) return ms;
  const most = largestM(sizes.base, settings.base ** ms[ms.length - 1]);
  const own = Array.from({ length: most }, (_, i) => i + 1).filter(
    (m) => m >= mRange[0] && m <= mRange[1] && sizes.base ** m >= settings.base ** ms[0],
  );
  return [...new Set([...own, sizes.m])].sort((x, y) => x - y);
}

/** A value for each m, filled in as the work goes. */
export type ByM<T> = Record<number, T | undefined>;

export interface Line<T> {
  /** The m that the user is looking at, which goes first. */
  chosen: number;
  ms: number[];
  /** Undefined leaves a gap. */
  value(context: Context, m: number): Promise<T | undefined>;
}

/** Computes every line at its chosen m, then the rest row by row, and publishes as it goes. */
export async function sweep<T, R>(
  context: Context,
  publish: (partial: () => R) => void,
  lines: Line<T>[],
  assemble: (values: ByM<T>[]) => R,
): Promise<R> {
  const values = lines.map((): ByM<T> => ({}));
  const snapshot = (): R => assemble(values.map((byM) => ({ ...byM })));
  const cells = lines.flatMap((line, i) =>
    line.ms.map((m) => ({ line, i, m, rank: m === line.chosen ? 0 : m })),
  );
  const fill = async ({ line, i, m, rank }: (typeof cells)[number]): Promise<void> => {
    values[i][m] = await line.value(later(context, rank), m);
    // The old result stays until the chosen m has a new one.
    if (!lines[0].ms.includes(lines[0].chosen) || lines[0].chosen in values[0]) publish(snapshot);
  };
  await Promise.all(cells.sort((x, y) => x.rank - y.rank).map(fill));
  return snapshot();
}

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
        ...{ settings, ms, theorem },
        curves: nets.map((net, i) => ({ net, ms: lines[i].ms, bounds: values[i] })),
      }));
      const problem = { ...settings, m: 1, modulus: undefined };
      const [result] = await Promise.all([
        curves,
        compute(later(context, ms[0]), 'theorem', { problem, ms }).then((bounds) => (theorem = bounds)),
      ]);
      return { ...result, theorem };
    },
    cost,
  );
}

export function useRule(settings: Settings, nets: NetChoice[]): Task<Rule> {
  return useTask(settings, (context) => getRule(context, settings), costOf(settings, nets));
}
