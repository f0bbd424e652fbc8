import { useMemo, type ReactNode } from 'react';
import { defineCriterion } from '../../../src/criterion/criteria.ts';
import { logLogSlope } from '../../../src/integration/slope.ts';
import type { Series } from '../../plots/line-chart.ts';
import { Plot } from '../../plots/Plot.tsx';
import type { Drawing } from '../../plots/spec.ts';
import { hasAllDimensions } from '../../results/choice.ts';
import type { Curve, Curves } from '../../results/curves.ts';
import { inDisplayOrder } from '../../results/display-order.ts';
import { hasQuantity, judgedBy, minimised, type Measure } from '../../results/quantities.ts';
import { CRITERIA, SYMBOLS, type Quantity } from '../../text/criteria.ts';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { chartByM, placeByPoints } from '../m-axis.ts';
import { describeCurves } from './captions.ts';
import { comparisonTable } from './ComparisonTable.tsx';
import { isComparable } from './ranking.ts';

/** The guide to the slope covers this many steps, so that its steepness does not stretch the axis. */
const GUIDE_STEPS = 3;

const WORDS: Record<Measure, { title: string; axis: string; subject: string }> = {
  bound: {
    title: 'Error bound $B$ against $m$',
    axis: 'Bound $B$ on the squared error',
    subject: 'The bound B',
  },
  error: { title: 'Worst-case error $e^2$', axis: 'Squared error $e^2$', subject: 'The squared error e²' },
  both: { title: 'Bound $B$ and error $e^2$', axis: 'Squared error $e^2$, and $B$', subject: 'B and e²' },
};

/** The axis under a criterion whose B bounds the error itself. */
const UNSQUARED = { bound: 'Bound $B$ on the error', both: '$B$ and $e^2$' };

function slopeGuide({ settings, ms, curves: [lattice] }: Curves, quantity: Quantity): Series {
  const { base } = settings;
  const judge = judgedBy(settings, quantity);
  const { decay } = defineCriterion(judge);
  const values = lattice[quantity];
  // While the curve is filling in, the guide starts where it is heading, so that the axis holds still.
  const known = ms.filter((k) => values[k]).map((k) => ({ x: base ** k, y: values[k] ?? 0 }));
  const tail = ms.slice(-GUIDE_STEPS - 1);
  const { x = 1, y = 0 } = known.findLast((point) => point.x <= base ** tail[0]) ?? {};
  const start = (y / 4) * (base ** tail[0] / x) ** (logLogSlope(known) ?? -decay / 2);
  return {
    label: `Slope $N^{−${decay}}$`,
    remark: CRITERIA[judge.criterion].isSquare ? `error\u00a0$N^{−${decay / 2}}$` : undefined,
    dash: 'dash',
    x: tail,
    y: tail.map((k) => start * base ** (-decay * (k - tail[0]))),
  };
}

/** It is a bound on a single rule's own criterion by way of B, so it is drawn where both are. */
function theoremLine({ settings, measure, ms, theorem = [] }: Curves): Series[] {
  if (settings.embedded) return [];
  if (measure === 'error' || (measure === 'bound' && minimised(settings) === 'error')) return [];
  const label = minimised(settings) === 'error' ? 'Theorem 2’s bound on $e^2$' : 'Theorem 2’s bound';
  return [{ label, dash: 'dot', x: ms, y: theorem.map(({ log10 }) => 10 ** log10) }];
}

function netLines(data: Curves): Series[] {
  const { settings, measure } = data;
  const ordered = inDisplayOrder(data.curves, ({ net }) => net);
  const drawn = ordered.filter(({ net }) => hasAllDimensions(net, settings));
  const withError = drawn.filter(({ net }) => hasQuantity(net.sizes, 'error'));
  const line = (curve: Curve, quantity: Quantity): Series => ({
    label: curve.net.label,
    style: curve.net.style,
    ...(!isComparable(curve.net, settings, quantity) && { dash: 'dash', remark: 'not comparable' }),
    x: placeByPoints(curve.ms, curve.net.sizes.base, settings.base),
    y: curve.ms.map((k) => curve[quantity][k]),
  });
  if (measure !== 'both') {
    const curves = measure === 'error' ? withError : drawn;
    return [...curves.map((curve) => line(curve, measure)), slopeGuide(data, measure)];
  }
  // A net is named at its e², if it has one, and the legend names each quantity by its dashes.
  const own = (curve: Curve, quantity: Quantity): Series => ({
    ...line(curve, quantity),
    column: `${SYMBOLS[quantity]}, ${curve.net.label}`,
    dash: quantity === 'bound' ? 'dash' : 'solid',
    isUnlisted: quantity === 'bound' && withError.includes(curve),
  });
  return [
    ...drawn.map((curve) => own(curve, 'bound')),
    ...withError.map((curve) => own(curve, 'error')),
    { label: SYMBOLS.bound, dash: 'dash', x: [], y: [] },
    { label: SYMBOLS.error, x: [], y: [] },
  ];
}

function draw(data: Curves): Drawing {
  const { settings, measure } = data;
  const series = [...netLines(data), ...theoremLine(data)];
  const { criterion } = judgedBy(settings, 'bound');
  const isPapers = criterion === 'sobolev' || measure === 'error';
  const title = isPapers || CRITERIA[criterion].isSquare ? WORDS[measure].axis : UNSQUARED[measure];
  const yTitle = isPapers ? title : `${title} (${criterion})`;
  return chartByM(settings.base, { series, yTitle, marked: settings.m });
}

interface Props {
  task: Task<Curves>;
  controls?: ReactNode;
  toolbar?: ReactNode;
}

/** B, e² or both against m. */
export function BoundFigure({ task, controls, toolbar }: Props): ReactNode {
  const { data } = task;
  const drawing = useMemo(() => data && draw(data), [data]);
  const { title, subject } = WORDS[data?.measure ?? 'bound'];
  return (
    <Card
      name="decay"
      title={title}
      about={{ settings: data?.settings, isSweep: true }}
      className="decay"
      isFigure
      task={task}
      controls={controls}
      toolbar={toolbar}
      caption={data && describeCurves(data)}
      table={data && (() => comparisonTable(data))}
    >
      <Plot label={`${subject} against m for each net, on a logarithmic axis`} drawing={drawing} />
    </Card>
  );
}
