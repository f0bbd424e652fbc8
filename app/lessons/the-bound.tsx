import { useMemo, type ReactNode } from 'react';
import { plainPenalty } from '../../src/criterion/bound/penalty.ts';
import { dualVectors } from '../../src/geometry/walsh.ts';
import { resolveSettings } from '../../src/settings.ts';
import { Card } from '../figures/card/Card.tsx';
import { filled } from '../plots/layers.ts';
import { Plot } from '../plots/Plot.tsx';
import { axis, heading, SQUARE_MARGIN, type Drawing } from '../plots/spec.ts';
import { Squares } from '../plots/Squares.tsx';
import { NET_STYLES } from '../results/net-styles.ts';
import { brief } from '../text/numbers.ts';
import { range } from '../text/range.ts';
import { numberCell, type Table } from '../text/table.ts';
import { Knob } from '../ui/controls.tsx';
import { fade, INKS } from '../ui/palette.ts';
import { compute, type Context } from '../work/compute.ts';
import { useTask } from '../work/task.ts';
import { describeScore, drawnPart, type Score } from './captions.ts';
import { drawDual } from './dual-drawing.ts';
import { getPlainLattice, tex, useKnobs, type Lesson } from './lesson.ts';

const SETTINGS = resolveSettings({ m: 4, s: 2, d: 1, weights: '1' });
const CANDIDATES = range(1, 15);

/** In squares of the grid, for a penalty of 1. It makes the largest disc about five squares across. */
const DISC_AREA = 2000;

async function getScore(context: Context, q: number): Promise<Score> {
  const net = await getPlainLattice(context, SETTINGS.m, q);
  const dual = dualVectors(net).filter(([k1, k2]) => k1 + k2 > 0);
  const penalties = dual.map((k) => plainPenalty(2, SETTINGS.alpha, k));
  return { q, dual, penalties, bound: await compute(context, 'evaluate', { net, settings: SETTINGS }) };
}

function drawBars(scores: Score[], chosen: number): Drawing {
  const most = 1.05 * Math.max(...scores.map(({ bound }) => bound));
  return ({ theme, width }) => ({
    layout: {
      margin: SQUARE_MARGIN,
      xaxis: axis(theme, '$q$', {
        range: [0.5, scores.length + 0.5],
        tickvals: [1, 5, 10, 15],
        showgrid: false,
      }),
      yaxis: axis(theme, '', { range: [0, most], nticks: 5, showgrid: false, exponentformat: 'none' }),
    },
    labels: heading('$B$ for every $q$', { text: `$B$ = ${brief(scores[chosen - 1].bound)}`, width }),
    key: [
      { label: 'The part of $B$ from the discs', colours: [fade(NET_STYLES.lattice[theme], 1)] },
      { label: 'From dual vectors beyond the grid', colours: [fade(INKS[theme].frame, 1)] },
    ],
    layers: (box) =>
      scores.flatMap((score) => {
        const step = box.width / scores.length;
        const y = (value: number): number => box.top + box.height * (1 - value / most);
        const bar = (from: number, to: number): string =>
          `M${box.left + step * (score.q - 0.9)} ${y(from)}h${0.8 * step}V${y(to)}h${-0.8 * step}z`;
        const rest = score.bound - drawnPart(score);
        const opacity = score.q === chosen ? 1 : 0.35;
        return [
          filled(bar(0, rest), fade(INKS[theme].frame, opacity)),
          filled(bar(rest, score.bound), fade(NET_STYLES.lattice[theme], opacity)),
        ];
      }),
  });
}

const scoreTable = (scores: Score[]): Table => ({
  columns: ['$q$', '$B$'],
  rows: scores.map(({ q, bound }) => [numberCell(q), numberCell(bound, brief)]),
});

function Figure(): ReactNode {
  const [q] = useKnobs([1, 2, CANDIDATES.length]);
  const task = useTask([], (context) =>
    Promise.all(CANDIDATES.map((candidate) => getScore(context, candidate))),
  );
  const scores = task.data;
  const drawings = useMemo(() => {
    if (!scores) return undefined;
    const { dual, penalties } = scores[q.value - 1];
    return [
      drawDual(dual, { areas: penalties.map((penalty) => DISC_AREA * penalty) }),
      drawBars(scores, q.value),
    ];
  }, [scores, q.value]);
  return (
    <Card
      title="Adding up the penalties"
      about={{ settings: SETTINGS, more: { 'chosen $q$': q.value } }}
      isFigure
      task={task}
      toolbar={<Knob label="Polynomial $q$" {...q} />}
      table={scores && (() => scoreTable(scores))}
      caption={scores && describeScore(scores[q.value - 1], scores)}
    >
      <Squares isPair>
        <Plot shape="square" label="The dual net, with a disc for each penalty" drawing={drawings?.[0]} />
        <Plot
          shape="square"
          label="The bound B for each q"
          drawing={drawings?.[1]}
          onPick={([across]) => q.onChange(1 + Math.floor(across * CANDIDATES.length))}
        />
      </Squares>
    </Card>
  );
}

export const theBound: Lesson = {
  id: 9,
  title: 'Scoring a net: the bound B',
  body: [
    tex`A rule’s error is the sum of the Walsh coefficients of $f$ over the dual net. We do not know those coefficients. But we saw that for a smooth $f$ they shrink as $k$ gets more digits. So a dual vector near the origin is dangerous, and one far out does little harm.`,
    tex`Give each dual vector but 0 a *penalty*, like the prices of the net that you built, and call the sum of all the penalties the *bound* $B$. For a net that is not interlaced, each further binary digit of $k_1$ or $k_2$ divides the penalty by 4. In the figure, the area of a disc is the penalty of its vector. The grey part of each bar comes from vectors past 15, outside the picture.`,
    {
      exercise: tex`Move $q$, and watch the largest disc shrink as its vector moves away from the origin. Which values of $q$ give the least $B$? Are they those that had $t = 0$?`,
      Figure,
    },
    tex`For an interlaced net, $B$ adds up the dual net of the components, and each digit divides the penalty by $4^{\min(\alpha, d)}$. That steeper fall is the higher order again.`,
    tex`What does $B$ promise? Doubling $f$ doubles the error, so a promise needs a measure of the size of $f$. We use its *norm*, which is large when $f$ is steep or sharply bent. Roughly, it is the root mean square of the derivatives of $f$ up to order $\alpha$. This site follows a *paper* by Takashi Goda, which proves that under a digital shift the typical error is at most`,
    tex`$$\sqrt B \times (\text{the norm of } f).$$`,
    tex`So $B$ is a square: a $B$ near $N^{-4}$ means an error near $N^{-2}$, for every smooth function at once.`,
  ],
  question: {
    prompt: tex`In a net that is not interlaced, how many times larger is the penalty of the dual vector $(1, 2)$ than that of $(5, 6)$?`,
    answer: 64,
    mistakes: [
      [1 / 64, tex`The vector nearer the origin has the larger penalty. By what factor?`],
      [12, tex`Three more digits divide by 4 three times over, which is not $3 \times 4$.`],
    ],
    hint: tex`Write all four numbers in binary, and count the digits of each vector.`,
    explanation: tex`$(1, 10)$ has 3 digits and $(101, 110)$ has 6, and $4^3 = 64$.`,
  },
};
