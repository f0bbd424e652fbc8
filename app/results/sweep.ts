// A value for each net and each m, filled in as the work goes.
import { largestM, type Settings } from '../../src/settings.ts';
import { range } from '../text/range.ts';
import { deferred, type Context } from '../work/compute.ts';
import { isInStep, mRangeOf, type NetChoice } from './choice.ts';

/** The paper's tables run from 16 to 32,768 points. */
const FEWEST_POINTS = 16;
const MOST_POINTS = 2 ** 15;
/** A sweep goes past the chosen m only while a step takes less than this. */
const MAX_EXTRA_STEP_SECONDS = 0.6;

/** The values of m in a sweep, given what the chosen m costs. For an embedded rule they are its levels. */
export function sweepRange({ base, m, embedded }: Settings, seconds: number): number[] {
  if (embedded) return range(embedded, m);
  const first = Math.min(m, Math.max(1, largestM(base, FEWEST_POINTS)));
  let last = m;
  while (
    last < Math.max(2, largestM(base, MOST_POINTS)) &&
    seconds * base ** (last + 1 - m) < MAX_EXTRA_STEP_SECONDS
  )
    last++;
  return range(first, last);
}

/** The values of m at which a net takes part in a sweep. One that is a single rule always appears. */
export function sweepOf(net: NetChoice, settings: Settings, ms: number[]): number[] {
  if (isInStep(net, settings)) return ms;
  const { sizes } = net;
  const [first, last] = mRangeOf(net);
  const most = largestM(sizes.base, settings.base ** ms[ms.length - 1]);
  const own = range(first, Math.min(last, most)).filter((m) => sizes.base ** m >= settings.base ** ms[0]);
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
    values[i][m] = await line.value(deferred(context, rank), m);
    // The old result stays until the chosen m has a new one.
    if (!lines[0].ms.includes(lines[0].chosen) || lines[0].chosen in values[0]) publish(snapshot);
  };
  await Promise.all(cells.sort((x, y) => x.rank - y.rank).map(fill));
  return snapshot();
}
