import { useMemo, type ReactNode } from 'react';
import { defineCriterion } from '../../../src/criterion/criteria.ts';
import { logLogSlope } from '../../../src/integration/slope.ts';
import { lineChart, type Series } from '../../plots/line-chart.ts';
import { Placeholder } from '../../plots/Placeholder.tsx';
import { Plot } from '../../plots/Plot.tsx';
import type { Drawing } from '../../plots/spec.ts';
import type { Curves } from '../../results/curves.ts';
import { hasAllDimensions } from '../../results/nets.ts';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { mAxis, mTitle, placeByPoints } from '../m-axis.ts';
import { describeCurves, isComparable } from './captions.ts';
import { comparisonTable } from './ComparisonTable.tsx';

/** The guide to the slope covers this many steps, so that its steepness does not stretch the axis. */
const GUIDE_STEPS = 3;

function draw({ settings, ms, curves, theorem }: Curves): Drawing {
  const { base, m, criterion } = settings;
  const drawn = curves.filter(({ net }) => hasAllDimensions(net, settings));
  const series = drawn.map(({ net, ms: own, bounds }): Series => ({
    label: net.label,
    style: net.style,
    dash: isComparable(net, settings) ? 'solid' : 'dash',
    x: placeByPoints(own, net.sizes.base, base),
    y: own.map((k) => bounds[k]),
  }));
  const { decay } = defineCriterion(settings);
  // While the curve is filling in, the guide starts where it is heading, so that the axis holds still.
  const known = ms
    .filter((k) => curves[0].bounds[k])
    .map((k) => ({ x: base ** k, y: curves[0].bounds[k] ?? 0 }));
  const tail = ms.slice(-GUIDE_STEPS - 1);
  const { x = 1, y = 0 } = known.findLast((point) => point.x <= base ** tail[0]) ?? {};
  const start = (y / 4) * (base ** tail[0] / x) ** (logLogSlope(known) ?? -decay / 2);
  series.push(
    {
      label: `Slope $N^{−${decay}}$`,
      dash: 'dash',
      x: tail,
      y: tail.map((k) => start * base ** (-decay * (k - tail[0]))),
    },
    {
      label: 'Theorem 2’s bound',
      dash: 'dot',
      x: ms,
      y: theorem?.map(({ log10 }) => 10 ** log10) ?? [],
    },
  );
  const yTitle = criterion === 'sobolev' ? 'Error bound $B$' : `Bound $B$ (${criterion})`;
  return lineChart({
    series,
    xTitle: mTitle(base),
    yTitle,
    xAxis: mAxis(series.flatMap(({ x }) => x)),
    marked: m,
  });
}

export function BoundFigure({ task, toolbar }: { task: Task<Curves>; toolbar?: ReactNode }): ReactNode {
  const { data } = task;

  const drawing = useMemo(() => data && draw(data), [data]);
  return (
    <Card
      title="Error bound $B$ against $m$"
      isFigure
      task={task}
      toolbar={toolbar}
      caption={data && describeCurves(data)}
      table={data && (() => comparisonTable(data))}
    >
      {drawing ? (
        <Plot label="The bound B against m for each net, on a logarithmic axis" drawing={drawing} />
      ) : (
        <Placeholder shape="chart" />
      )}
    </Card>
  );
}
