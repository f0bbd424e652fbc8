import { useMemo, type ReactNode } from 'react';
import { resolveSettings } from '../../src/settings.ts';
import { Card } from '../figures/card/Card.tsx';
import { CellFigure } from '../figures/cells/CellFigure.tsx';
import { useCells } from '../figures/cells/cells.ts';
import { DigitInspector } from '../figures/points/DigitInspector.tsx';
import { Projections } from '../figures/points/Projection.tsx';
import { RegionFigure } from '../figures/regions/RegionFigure.tsx';
import { buildNet } from '../results/build.ts';
import { getCloud, useClouds } from '../results/clouds.ts';
import { NET_STYLES } from '../results/net-styles.ts';
import { latticeChoice } from '../results/nets.ts';
import { Knob } from '../ui/controls.tsx';
import { useTask } from '../work/task.ts';
import { tex, useKnobs, type KnobState, type Lesson } from './lesson.ts';

/** d and n of the woven digits, then d and m of the cells. */
const useLessonKnobs = (): KnobState[] => useKnobs([1, 2, 4], [0, 11, 63], [1, 1, 3], [2, 4, 6]);

/** This search puts a point in every cell, for each d and m of the figure. The paper's does not, for d = 3 and m = 4. */
const CELL_SEARCH = { alpha: 3, criterion: 'worst-case' } as const;

function Cells(): ReactNode {
  const [, , d, m] = useLessonKnobs();
  const settings = useMemo(
    () => resolveSettings({ m: m.value, s: 1, d: d.value, ...CELL_SEARCH }),
    [m.value, d.value],
  );
  return (
    <CellFigure
      settings={settings}
      task={useCells(settings, latticeChoice(settings))}
      toolbar={
        <>
          <Knob label="Factor $d$" {...d} />
          <Knob label="Points $N$" {...m} text={String(2 ** m.value)} />
        </>
      }
    />
  );
}

function Weaving(): ReactNode {
  const [d, n] = useLessonKnobs();
  const settings = useMemo(
    () => resolveSettings({ m: 6, s: 2, d: d.value, alpha: Math.max(2, d.value), noRepeats: true }),
    [d.value],
  );
  const task = useClouds(settings, [latticeChoice(settings)], { pair: [0, 1] });
  const colours = d.value === 1 ? 'With $d = 1$ nothing is woven.' : 'Each colour is one component.';
  return (
    <Card
      title="Weaving digits"
      about={{ settings }}
      isFigure
      task={task}
      caption={`${colours} The 64 points have ${6 * d.value} digits in each coordinate.`}
      toolbar={
        <>
          <Knob label="Interlacing factor $d$" {...d} />
          <Knob label="Point $n$" {...n} />
        </>
      }
    >
      {task.data && <DigitInspector cloud={task.data[0]} n={n.value} />}
      <Projections clouds={task.data} count={1} highlight={n.value} onPick={n.onChange} />
    </Card>
  );
}

const PLAIN_AND_INTERLACED = [
  { label: 'Plain lattice', style: NET_STYLES.niederreiter, settings: resolveSettings({ m: 4, s: 2, d: 1 }) },
  { label: 'Interlaced lattice', style: NET_STYLES.lattice, settings: resolveSettings({ m: 4, s: 2, d: 2 }) },
];

function Regions(): ReactNode {
  const task = useTask([], (context) =>
    Promise.all(
      PLAIN_AND_INTERLACED.map(async ({ label, style, settings }) => {
        const net = await buildNet(context, latticeChoice(settings));
        return getCloud(context, { id: label, label, style }, net, { pair: [0, 1], alpha: 2 });
      }),
    ),
  );
  return (
    <RegionFigure
      about={{ settings: { ...PLAIN_AND_INTERLACED[0].settings, d: undefined } }}
      task={task}
      base={2}
      alpha={2}
      digits={8}
    />
  );
}

export const interlacing: Lesson = {
  id: 4,
  title: 'Interlacing: why errors cancel',
  body: [
    tex`In one dimension, a rule cuts the interval into $N$ *cells*, and takes $f$ at each cell’s point for the height of that whole cell. The lattice of the previous lesson is just $0, \tfrac1N, \tfrac2N, \dots$, with every point at the left end of its cell. So where $f$ rises, every cell comes out too low. The errors pile up to about $1/N$, however smooth $f$ is.`,
    tex`To do better, the points have to sit at different places within their cells. The factor $d$ below does that, in a way that we come to next.`,
    {
      exercise: tex`Move $d$ from 1 to 2, and watch the bars: orange is too high, and violet too low. Then drag the rings to reshape $f$. Can you make the errors cancel with $d = 1$?`,
      Figure: Cells,
    },
    tex`With $d = 1$ they cancel only by luck, when $f$ ends as high as it starts. From $d = 2$ on, a cell that is too high has one nearby that is too low, and the running sum keeps turning back towards 0, never more than a few bars away. That needs only that the slope of $f$ changes little from one cell to the next, which is what smoothness means.`,
    tex`The first $m$ digits of a point say which cell it is in, so its place within the cell takes more digits. Josef Dick found a simple way to get good ones. Build a net with $d$ times as many coordinates as you need, and call these *components*. Then weave each $d$ of them into one number, taking a digit from each in turn. This is *interlacing*, and the number of points stays the same.`,
    tex`$$\left.\begin{aligned} y_1 &= 0.a_1 a_2 a_3 \\ y_2 &= 0.b_1 b_2 b_3 \end{aligned}\right\} \to 0.a_1 b_1 a_2 b_2 a_3 b_3$$`,
    {
      exercise: tex`Move $n$, and follow one colour from its component into the coordinate. Then raise $d$. The points look no more even: the eye, like $t$, judges only the leading digits.`,
      Figure: Weaving,
    },
    tex`To see the gain in the square, we need a finer test than boxes. An elementary box fixes the leading digits of each coordinate. Fix any digits instead, and the region becomes a set of stripes. Each fixed digit halves its area, and the region is *fair* if its share of the points halves too.`,
    tex`No net is fair on every region, but late digits matter less to a smooth function. So give a region a *weight*: add up the positions of the last two fixed digits of each coordinate. Light regions matter most.`,
    {
      exercise: tex`Press digit 5 of $x_1$. The plain lattice has only zeros after its fourth digit, and fails at once. Then hunt for a region that the interlaced one gets wrong, or let the page find the largest or the lightest.`,
      Figure: Regions,
    },
    tex`If all regions up to the weight $2m - t_2$ are fair, the least such $t_2$ is the *t-value of order 2*. A plain lattice fails at the weight $m + 1$, so its $t_2$ is at least $m$, and grows with it. Interlacing gives up a little of $t$, and in return keeps $t_2$ small.`,
    tex`The same works with any number $\alpha$ in place of two. For a function with $\alpha$ derivatives in each variable, the error falls nearly like $N^{-\min(\alpha, d)}$. So choose $d = \alpha$. A larger $d$ gains nothing, and needs a good net in more dimensions, which is harder to find.`,
  ],
  question: {
    prompt: tex`Interlace the binary numbers $y_1 = 0.10$ and $y_2 = 0.11$. What is the result? Give a fraction, a decimal or its binary digits.`,
    answer: 13 / 16,
    isBinary: true,
    mistakes: [
      [14 / 16, tex`That starts with $y_2$. The first digit comes from $y_1$.`],
      [11 / 16, tex`That puts all of $y_2$ after all of $y_1$. They take turns, a digit at a time.`],
      [13, tex`Those are the right digits, but they stand after the point.`],
    ],
    hint: tex`Take the first digit of $y_1$, the first of $y_2$, then the second of each. The four places are worth $\tfrac12, \tfrac14, \tfrac18, \tfrac1{16}$.`,
    explanation: tex`The digits are $0.1101$, and $\tfrac12 + \tfrac14 + \tfrac1{16} = \tfrac{13}{16}$.`,
  },
};
