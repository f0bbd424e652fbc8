import { useMemo, type ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import { lineChart, type Series } from '../../plots/line-chart.ts';
import { Plot } from '../../plots/Plot.tsx';
import type { Drawing } from '../../plots/spec.ts';
import { useRace, type Answered, type Race } from '../../results/answer.ts';
import { NET_STYLES } from '../../results/net-styles.ts';
import type { Posed } from '../../results/question.ts';
import { scientific } from '../../text/numbers.ts';
import { numberCell, type Table } from '../../text/table.ts';
import { Explained } from '../../ui/Term.tsx';
import type { Task } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { aboutIntegrand } from './about.ts';
import { describeOrder, floorOf, verdictOf } from './race-captions.ts';
import { SubjectLine } from './SubjectLine.tsx';

export const RACE = 'race';

const RUNNERS = [
  { method: 'ours', label: 'Our tailored net', style: NET_STYLES.lattice },
  { method: 'sobol', label: 'Scrambled Sobol’', style: NET_STYLES.sobol },
  { method: 'random', label: 'Monte Carlo', style: NET_STYLES.random },
] as const;

function draw(race: Race, values: number | undefined): Drawing {
  const floor = floorOf(race);
  const x = race.heats.map(({ k }) => 2 ** k);
  const curves = RUNNERS.map(({ method, ...look }) => ({
    ...look,
    x,
    y: race.heats.map((heat) => Math.max(heat[method], floor)),
  }));
  const line: Series = { label: 'Rounding floor', dash: 'dot', x, y: x.map(() => floor) };
  return (medium) => {
    const ticks = x.filter((_, i) => medium.width > 560 || i % 2 === 1);
    return lineChart({
      series: curves.some(({ y }) => y.includes(floor)) ? [...curves, line] : curves,
      xTitle: 'Number of values $N$',
      marked: values && values > x[0] / 1.2 && values < 1.2 * Math.max(...x) ? values : undefined,
      yTitle: 'Estimated error',
      xAxis: {
        type: 'log',
        range: [Math.log10(x[0] / 1.2), Math.log10(1.3 * Math.max(...x))],
        tickvals: ticks,
        ticktext: ticks.map(grouped),
        showgrid: false,
      },
    })(medium);
  };
}

const raceTable = ({ heats }: Race): Table => ({
  columns: ['Values', ...RUNNERS.map(({ label }) => label)],
  rows: heats.map((heat) => [
    numberCell(2 ** heat.k, grouped),
    ...RUNNERS.map(({ method }) => numberCell(heat[method], scientific)),
  ]),
});

function Verdict({ race, values }: { race: Race; values: number }): ReactNode {
  const { word, reason } = verdictOf(race, values);
  const order = describeOrder(race);
  return (
    <>
      <SubjectLine {...race.subject} />
      <p>
        <strong>{word}</strong> <Explained>{reason}</Explained>
      </p>
      {order && (
        <p className="muted">
          <Explained>{order}</Explained>
        </p>
      )}
    </>
  );
}

/** The error of `estimate` and of its standing rivals, against the number of values. */
export function RaceFigure({
  posed,
  answer,
}: {
  posed?: Posed;
  answer: Task<Answered | undefined>;
}): ReactNode {
  const own = useRace(posed);
  // What is wrong with the input has been said above.
  const task = posed && !answer.error ? own : { ...own, error: undefined };
  const race = task.data;
  const values = answer.data?.evaluations;
  const drawing = useMemo(() => race && draw(race, values), [race, values]);
  const { integrand = '', s, inputs, seed } = race?.subject ?? {};
  return (
    <Card
      title="Was it worth it?"
      name={RACE}
      className="race"
      about={{ settings: { s }, integrand: aboutIntegrand(integrand), seed, more: inputs ? { inputs } : {} }}
      isFigure
      task={task}
      table={race && (() => raceTable(race))}
      caption="Every value counts, also those that we spend on tailoring the net and on checking the interval."
    >
      <Plot label="The estimated error against the number of values" drawing={drawing} />
      <div className="verdict">
        {race && values && !task.isStale && <Verdict race={race} values={values} />}
      </div>
    </Card>
  );
}
