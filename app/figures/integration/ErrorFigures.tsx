import { useMemo, type ReactNode } from 'react';
import type { Randomization } from '../../../src/points/randomize.ts';
import type { Dash } from '../../plots/legend.ts';
import type { Series } from '../../plots/line-chart.ts';
import { Plot } from '../../plots/Plot.tsx';
import type { Drawing } from '../../plots/spec.ts';
import { roundingFloor, type Integration } from '../../results/integration.ts';
import { scientific } from '../../text/numbers.ts';
import { RANDOMIZATION_NAMES } from '../../text/randomizations.ts';
import { numberCell, type Table } from '../../text/table.ts';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { aboutIntegration } from './about.ts';
import { chartByM, placeByPoints, placeCell, sizesOf } from '../m-axis.ts';
import { describeErrors, describeTrueErrors } from './captions.ts';
import { rmse, trueError, type Measure } from './measures.ts';

const DASH_OF: Record<Randomization, Dash> = {
  none: 'solid',
  shift: 'solid',
  scramble: 'dash',
  linear: 'dot',
};

/** A floor further below the errors than this factor is named, since drawing it would flatten them. */
const FLOOR_REACH = 1e3;

function draw({ settings: { base, m }, methods }: Integration, measure: Measure, yTitle: string): Drawing {
  const kinds = [...new Set(methods.slice(0, -1).map(({ randomize }) => randomize))];
  const curves = methods.map((method): Series => ({
    label: method.label,
    style: method.style,
    dash: DASH_OF[method.randomize],
    isUnlisted: kinds.length > 1,
    x: placeByPoints(method.ms, method.sizes.base, base),
    y: method.ms.map((k) => measure(method.results[k], method)),
  }));
  const keys = [
    ...new Map(methods.map(({ name, style }) => [name, { label: name, style }])).values(),
    ...kinds.map((kind) => ({ label: RANDOMIZATION_NAMES[kind], dash: DASH_OF[kind] })),
  ].map((key): Series => ({ ...key, x: [], y: [] }));

  const xs = curves.flatMap(({ x }) => x);
  const floor = roundingFloor(methods[0].results[m]?.estimate ?? 0);
  const isNear = curves.some(({ y }) =>
    y.some((error) => typeof error === 'number' && error < FLOOR_REACH * floor),
  );
  const places = [...new Set(xs)].sort((x, y) => x - y);
  const line: Series = { label: 'Rounding floor', dash: 'dot', x: places, y: places.map(() => floor) };
  const note = isNear || floor === 0 ? undefined : `↓ Rounding floor, ${scientific(floor, 2)}`;
  const series = [...curves, ...(kinds.length > 1 ? keys : []), ...(isNear ? [line] : [])];
  return chartByM(base, { series, yTitle, marked: m, note });
}

function tableByM({ settings, methods }: Integration, measure: Measure): Table {
  const curves = methods.map(({ sizes, ms }) => ({ base: sizes.base, ms }));
  return {
    columns: ['$m$', ...methods.map(({ label }) => label)],
    rows: sizesOf(curves, settings.base).map((size) => [
      placeCell(size),
      ...methods.map((method) =>
        method.sizes.base === size.base
          ? numberCell(measure(method.results[size.m], method), scientific)
          : undefined,
      ),
    ]),
  };
}

export function ErrorFigure({ task }: { task: Task<Integration> }): ReactNode {
  const { data } = task;
  const drawing = useMemo(() => data && draw(data, rmse, 'Root mean square error'), [data]);
  return (
    <Card
      title="Estimated error"
      about={data && aboutIntegration(data, true)}
      isFigure
      task={task}
      caption={data && describeErrors(data)}
      table={data && (() => tableByM(data, rmse))}
    >
      <Plot label="The root mean square error against m" drawing={drawing} />
    </Card>
  );
}

/** For an integrand whose integral is known. */
export function TrueErrorFigure({ task }: { task: Task<Integration> }): ReactNode {
  const { data } = task;
  const drawing = useMemo(() => data && draw(data, trueError, 'Distance from the integral'), [data]);
  return (
    <Card
      title="True error"
      about={data && aboutIntegration(data, true)}
      isFigure
      task={{ ...task, error: undefined }}
      table={data && (() => tableByM(data, trueError))}
      caption={data && describeTrueErrors(data)}
    >
      <Plot label="The true error against m" drawing={drawing} />
    </Card>
  );
}
