import type { Data } from 'plotly.js';
import { useMemo, useState, type ReactNode } from 'react';
import { Plot, type Place } from '../../plots/Plot.tsx';
import { nearestPoint, scatterLayer } from '../../plots/scatter.ts';
import { axis, logAxis, quietTrace, type Drawing } from '../../plots/spec.ts';
import { NET_STYLES } from '../../results/net-styles.ts';
import { MAX_WALK_POINTS, type Step } from '../../results/step.ts';
import { symbolOf } from '../../text/criteria.ts';
import { brief, polynomial, scientific } from '../../text/numbers.ts';
import { numberCell, type Table } from '../../text/table.ts';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { fade, INKS } from '../../ui/palette.ts';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { aboutStep } from './about.ts';

function chartOf({ settings, bounds, winner, walk, index }: Step): {
  drawing: Drawing;
  candidateAt(place: Place): number;
} {
  const x = bounds.map((_, i) => i + 1);
  const y = bounds.map((bound) => Math.max(Math.log10(bound), -999));
  const yTitle = `${symbolOf(settings)} so far`;
  const ranges = [
    0.5 - 0.015 * bounds.length,
    1.015 * bounds.length + 0.5,
    ...logAxis('light', yTitle, [...bounds]).range,
  ];
  const taken = walk.vector[index];
  const drawing: Drawing = ({ theme }) => {
    const mark = (q: number, name: string, symbol: string, color: string): Data =>
      quietTrace('markers', {
        x: [q],
        y: [bounds[q - 1]],
        name,
        cliponaxis: false,
        marker: { symbol, color, size: 14, line: { width: 2.5 } },
      });
    return {
      data: [
        mark(winner, `CBC’s choice, ${winner}`, 'circle-open', INKS[theme].text),
        ...(taken === winner
          ? []
          : [mark(taken, `Your choice, ${taken}`, 'diamond-open', INKS[theme].tooMany)]),
      ],
      layout: {
        margin: { l: 64, r: 10, t: 30, b: 42 },
        xaxis: axis(theme, `Candidate for $q_{${index + 1}}$, as an integer`, {
          range: ranges.slice(0, 2),
          showgrid: false,
          exponentformat: 'none',
          ...(bounds.length < 9 && { dtick: 1 }),
        }),
        yaxis: { ...logAxis(theme, yTitle, [...bounds]), showgrid: false },
        showlegend: true,
        legend: { orientation: 'h', x: 0, y: 1, yanchor: 'bottom', itemclick: false, itemdoubleclick: false },
      },
      layers: (box) => [
        scatterLayer({
          x,
          y,
          ranges,
          box,
          colour: fade(NET_STYLES.lattice[theme], 0.75),
          marker: 'circle',
          maxMarkers: MAX_WALK_POINTS,
          ink: 0.05,
        }),
      ],
    };
  };
  return { drawing, candidateAt: (place) => 1 + nearestPoint(x, y, ranges, place) };
}

function describeCandidate({ settings, bounds, winner }: Step, q: number): string {
  const comparison = q === winner ? '' : `, ${brief(bounds[q - 1] / bounds[winner - 1] || 1)} times CBC’s`;
  const written = q < settings.base ? '' : ` (${polynomial(settings.base, q)})`;
  return `Candidate ${q}${written} gives ${symbolOf(settings)} = ${scientific(bounds[q - 1], 4)}${comparison}.`;
}

function describeStep(step: Step): string {
  const { settings, bounds, winner, walk, index } = step;
  if (bounds[winner - 1] === 0)
    return `The weights so far are 0, and so is ${symbolOf(settings)} for every candidate.`;
  if (index === 0) return 'Any first component gives the same points in another order, so CBC takes 1.';
  return describeCandidate(step, walk.vector[index]);
}

const candidateTable = ({ settings, bounds }: Step): Table => ({
  columns: ['$q$', symbolOf(settings)],
  rows: Array.from(bounds, (bound, i) => [numberCell(i + 1), numberCell(bound, scientific)]),
});

export function CandidateFigure({
  task,
  toolbar,
  onPick,
}: {
  task: Task<Step>;
  toolbar?: ReactNode;
  onPick(q: number): void;
}): ReactNode {
  const step = task.data;
  const chart = useMemo(() => step && chartOf(step), [step]);
  const [hovered, setHovered] = useState<Place>();
  return (
    <Card
      name="candidates"
      about={step && aboutStep(step)}
      title="Every candidate"
      isFigure
      task={task}
      toolbar={toolbar}
      table={step && (() => candidateTable(step))}
      controls={
        step && (
          <NumberInput
            label="Click a dot, or take"
            value={step.walk.vector[step.index]}
            min={1}
            max={step.bounds.length}
            onChange={onPick}
          />
        )
      }
      caption={
        step && chart && (hovered ? describeCandidate(step, chart.candidateAt(hovered)) : describeStep(step))
      }
    >
      <Plot
        label="The value of the criterion for every candidate"
        drawing={chart?.drawing}
        onHover={setHovered}
        onPick={chart && ((place) => onPick(chart.candidateAt(place)))}
      />
    </Card>
  );
}
