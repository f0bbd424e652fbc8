import { lineChart, type LineChart } from '../plots/line-chart.ts';
import type { Drawing } from '../plots/spec.ts';
import { fixed } from '../text/numbers.ts';
import { numberCell, type Cell } from '../text/table.ts';

/** Curves against m, with whole-number ticks. The axis holds `ms`: by default, those of the curves. */
export function chartByM(
  base: number,
  chart: Omit<LineChart, 'xTitle' | 'xAxis'>,
  ms = chart.series.flatMap(({ x }) => x),
): Drawing {
  const first = Math.min(...ms);
  const last = Math.max(...ms);
  const xAxis = { range: [first - 0.4, last + 0.4], dtick: last - first > 12 ? 2 : 1, showgrid: false };
  return lineChart({ ...chart, xTitle: `$m$, for $N = ${base}^m$ points`, xAxis });
}

/** Values of m on an axis in another base, by their numbers of points. */
export function placeByPoints(ms: number[], base: number, axisBase: number): number[] {
  return base === axisBase ? ms : ms.map((m) => (m * Math.log(base)) / Math.log(axisBase));
}

/** The b^m points of a row of a table. `place` is where they lie on the axis for m, which may be in another base. */
export interface Size {
  base: number;
  m: number;
  place: number;
}

/** Every size that some curve has, in order. A curve in another base has rows of its own, since its N are others. */
export function sizesOf(curves: { base: number; ms: number[] }[], axisBase: number): Size[] {
  const sizes = curves.flatMap(({ base, ms }) =>
    placeByPoints(ms, base, axisBase).map((place, i) => ({ base, m: ms[i], place })),
  );
  return [...new Map(sizes.map((size) => [size.place, size])).values()].sort((x, y) => x.place - y.place);
}

export const placeCell = ({ place }: Size): Cell =>
  numberCell(place, (m) => (Number.isInteger(m) ? String(m) : fixed(m, 2)));
