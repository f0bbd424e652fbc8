import type { Data } from 'plotly.js';
import { useMemo, type ReactNode } from 'react';
import { TEST_FUNCTIONS } from '../../src/integration/test-functions.ts';
import { RANDOMIZATIONS } from '../../src/points/randomize.ts';
import { resolveSettings } from '../../src/settings.ts';
import { Card } from '../figures/card/Card.tsx';
import { EstimateTable } from '../figures/integration/EstimateTable.tsx';
import { Projections } from '../figures/points/Projection.tsx';
import { Plot } from '../plots/Plot.tsx';
import { axis, quietTrace, type Drawing } from '../plots/spec.ts';
import { buildNet } from '../results/build.ts';
import { useClouds } from '../results/clouds.ts';
import { useIntegration } from '../results/integration.ts';
import { NET_STYLES } from '../results/net-styles.ts';
import { latticeChoice } from '../results/nets.ts';
import { toPlotlyHtml } from '../text/markup.ts';
import { scientific } from '../text/numbers.ts';
import { RANDOMIZATION_NAMES } from '../text/randomizations.ts';
import { range } from '../text/range.ts';
import { Knob, Select } from '../ui/controls.tsx';
import { fade, INKS } from '../ui/palette.ts';
import { compute } from '../work/compute.ts';
import { together, useTask } from '../work/task.ts';
import { BAR_REACH, describeDraws, isCovered, type Draw } from './captions.ts';
import { tex, useKnobs, type KnobState, type Lesson } from './lesson.ts';

const SETTINGS = resolveSettings({ m: 7, s: 2 });
const NETS = [latticeChoice(SETTINGS)];
const SEEDS = range(1, 30);
const { formula: integrand, integral } = TEST_FUNCTIONS.paper;

const useLessonKnobs = (): KnobState[] => useKnobs([1, 1, 3], [1, 1, SEEDS.length], [2, 10, 160]);

function Moved(): ReactNode {
  const [kind, seed] = useLessonKnobs();
  const randomize = RANDOMIZATIONS[kind.value];
  const plain = useClouds(SETTINGS, NETS, { pair: [0, 1] });
  const moved = useClouds(SETTINGS, NETS, { pair: [0, 1], randomize, seed: seed.value });
  const labels = ['As constructed', RANDOMIZATION_NAMES[randomize]];
  return (
    <Card
      title="One net, randomized"
      about={{ settings: SETTINGS, randomizations: [randomize], seed: seed.value }}
      isFigure
      task={together(moved, plain)}
      caption="The ring is point 0. It lands anywhere, yet the points stay evenly spread."
      toolbar={
        <>
          <Select
            label="Kind"
            {...kind}
            options={[1, 2, 3].map((i) => [i, RANDOMIZATION_NAMES[RANDOMIZATIONS[i]]])}
          />
          <Knob label="Seed" {...seed} />
        </>
      }
    >
      <Projections
        clouds={
          plain.data &&
          moved.data &&
          [...plain.data, ...moved.data].map((cloud, i) => ({ ...cloud, label: labels[i], t: undefined }))
        }
        highlight={0}
      />
    </Card>
  );
}

/** The axis reaches at least this far, so that the bars are seen to shrink as the replications rise. */
const LEAST_REACH = 2e-5;

function drawBars(draws: Draw[], seed: number, kind: string): Drawing {
  const furthest = Math.max(...draws.map(({ deviation, error }) => Math.abs(deviation) + BAR_REACH * error));
  const reach = LEAST_REACH * Math.ceil(furthest / LEAST_REACH);
  return ({ theme, isFile }) => {
    const { grid, muted, tooMany } = INKS[theme];
    const bars = (isShown: (draw: Draw) => boolean, color: string, symbol: string): Data => {
      const seeds = SEEDS.filter((own) => isShown(draws[own - 1]));
      const array = seeds.map((own) => BAR_REACH * draws[own - 1].error);
      return quietTrace('markers', {
        x: seeds,
        y: seeds.map((own) => draws[own - 1].deviation),
        marker: { color, symbol, size: 6 },
        error_y: { type: 'data', array, color, thickness: 1.5, width: 0 },
      });
    };
    const ticks = [-reach, 0, reach];
    return {
      data: [
        bars(isCovered, NET_STYLES.lattice[theme], 'circle'),
        bars((draw) => !isCovered(draw), tooMany, 'diamond'),
      ],
      layout: {
        margin: { l: 66, r: 6, t: 30, b: 42 },
        xaxis: axis(theme, 'Seed', { range: [0.5, SEEDS.length + 0.5], showgrid: false }),
        yaxis: axis(theme, '', {
          range: [-reach, reach],
          showgrid: false,
          tickvals: ticks,
          ticktext: ticks.map((tick) =>
            toPlotlyHtml(scientific(tick, 2).replace('.0', '').replace(' × ', '×')),
          ),
        }),
      },
      labels: [{ text: `${kind}: the estimate less the integral`, x: 0, y: 10, size: 13 }],
      key: [
        {
          label: `A bar of ±${BAR_REACH} estimated errors that holds the integral`,
          colours: [fade(NET_STYLES.lattice[theme], 1)],
        },
        { label: 'One that misses it', colours: [fade(tooMany, 1)] },
      ],
      layers({ left, top, width, height }) {
        const step = width / SEEDS.length;
        const cursor = {
          path: `M${left + step * (seed - 0.5)} ${top}v${height}`,
          stroke: grid,
          thickness: step,
        };
        return [
          ...(isFile ? [] : [cursor]),
          { path: `M${left} ${top + height / 2}h${width}`, stroke: muted },
        ];
      },
    };
  };
}

function Bars(): ReactNode {
  const [kind, seed, r] = useLessonKnobs();
  const randomize = RANDOMIZATIONS[kind.value];
  const experiment = { integrand, replications: r.value };
  const task = useTask([randomize, experiment], async (context) => {
    const net = await buildNet(context, NETS[0]);
    const exact = integral(SETTINGS.s);
    const estimates = await Promise.all(
      SEEDS.map((own) => compute(context, 'integrate', { net, randomize, ...experiment, seed: own })),
    );
    return estimates.map(({ estimate, rmse }): Draw => ({ deviation: estimate - exact, error: rmse ?? 0 }));
  });
  const draws = task.data;
  const drawing = useMemo(
    () => draws && drawBars(draws, seed.value, RANDOMIZATION_NAMES[randomize]),
    [draws, seed.value, randomize],
  );
  return (
    <>
      <Card
        title="Thirty error bars"
        about={{
          settings: SETTINGS,
          integrand: { formula: integrand, name: 'paper' },
          randomizations: [randomize],
          replications: r.value,
        }}
        isFigure
        task={task}
        caption={draws && describeDraws(draws)}
        toolbar={
          <>
            <Knob label="Replications $r$" {...r} />
            <Knob label="Seed" {...seed} />
          </>
        }
      >
        <Plot
          label="Thirty estimates with their error bars, against the integral"
          drawing={drawing}
          onPick={([across]) => seed.onChange(1 + Math.floor(across * SEEDS.length))}
        />
      </Card>
      <EstimateTable
        task={useIntegration(SETTINGS, NETS, [randomize], { ...experiment, seed: seed.value })}
      />
    </>
  );
}

export const errorBars: Lesson = {
  id: 8,
  title: 'Randomizing for an error bar',
  body: [
    tex`A fixed rule gives one number, and no sign of how wrong it is. To get an error bar, we *randomize* the net without spoiling it. A *digital shift* draws one random point and adds its binary digits to those of every point, without carries. That flips whole columns, so fair regions stay fair. Yet each point by itself is now uniformly random, and so the rule is right on average.`,
    tex`*Scrambling* goes further: whether it flips a digit depends on the digits before it, at random in Owen’s kind, and by a random sum in the cheaper linear kind. It acts on the components, before interlacing, or it would destroy the higher order.`,
    {
      exercise: tex`The *seed* chooses the random numbers. Move it, and follow the ring. Then try each kind.`,
      Figure: Moved,
    },
    tex`Randomize $r$ times independently, and report the mean of these *replications*. As in Monte Carlo, their standard deviation over $\sqrt r$ estimates its error. But that estimate is random too, and can be too small. The figure repeats the whole experiment with thirty seeds, on the function of the first lesson. Each bar is an estimate, give or take twice its estimated error.`,
    {
      exercise: tex`Count the orange bars, which miss the integral, with 2 replications and with 10. Then go on to 160, and see how little sixteen times the work buys.`,
      Figure: Bars,
    },
    tex`Replications are plain Monte Carlo, with its slow rate. So take few, spend the work on $N$, and make the bar wider instead. This site gives a *99% interval*: with 8 replications, Student’s $3.5$ estimated errors to each side, and more where $f$ has a jump or rare large values that every replication may have missed. With that, 8 are enough.`,
  ],
  question: {
    prompt: tex`You go from 10 replications to 90, with the same $N$. About how many times smaller does the error get?`,
    answer: 3,
    mistakes: [
      [9, tex`That is how much the work grows. The error falls only like $1/\sqrt r$.`],
      [1 / 3, tex`The error is multiplied by $1/3$. How many times smaller is that?`],
    ],
    hint: tex`The mean of $r$ independent estimates has an error proportional to $1/\sqrt r$.`,
    explanation: tex`Nine times the work gains $\sqrt 9 = 3$. Eight times as many points could have gained a factor near 64.`,
  },
};
