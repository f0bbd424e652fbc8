import { useCallback, useMemo, type ReactNode } from 'react';
import { grouped } from '../../src/errors.ts';
import { resolveSettings, type Settings } from '../../src/settings.ts';
import { Card } from '../figures/card/Card.tsx';
import { ErrorFigure } from '../figures/integration/ErrorFigures.tsx';
import { PAPER_EXPERIMENT } from '../figures/paper-experiment.ts';
import { Projections, type Backdrop } from '../figures/points/Projection.tsx';
import type { NetChoice } from '../results/choice.ts';
import { useClouds } from '../results/clouds.ts';
import { useIntegration } from '../results/integration.ts';
import { latticeChoice } from '../results/nets.ts';
import { Knob } from '../ui/controls.tsx';
import { fade, INKS } from '../ui/palette.ts';
import { describeSpread, gridDigits } from './captions.ts';
import { tex, useKnobs, type KnobState, type Lesson } from './lesson.ts';

function useLattice(): { m: KnobState; settings: Settings; nets: NetChoice[] } {
  const [m] = useKnobs([4, 8, 14]);
  const settings = useMemo(() => resolveSettings({ m: m.value, s: 2 }), [m.value]);
  // Its real name takes three more lessons to explain.
  return { m, settings, nets: [{ ...latticeChoice(settings), label: 'Chosen points' }] };
}

function Points(): ReactNode {
  const { m, settings, nets } = useLattice();
  const task = useClouds(settings, nets, { pair: [0, 1], random: true, seed: 1 });
  const clouds = task.data;
  const side = 2 ** gridDigits(clouds?.[0].sizes.m ?? m.value);
  const grid = useCallback<Backdrop>(
    ({ left, top, width, height }, theme) => {
      const shares = Array.from({ length: side - 1 }, (_, i) => (i + 1) / side);
      const lines = shares.map(
        (share) => `M${left + share * width} ${top}v${height}M${left} ${top + share * height}h${width}`,
      );
      return { path: lines.join(''), stroke: fade(INKS[theme].frame, 0.6) };
    },
    [side],
  );
  return (
    <Card
      title="Chosen points, and random ones"
      about={{ settings }}
      isFigure
      task={task}
      toolbar={<Knob label="Points $N$" {...m} text={grouped(2 ** m.value)} />}
      caption={clouds && describeSpread(clouds)}
    >
      <Projections clouds={clouds?.map((cloud) => ({ ...cloud, t: undefined }))} backdrop={grid} />
    </Card>
  );
}

function Errors(): ReactNode {
  const { settings, nets } = useLattice();
  const task = useIntegration(settings, nets, ['shift'], PAPER_EXPERIMENT);
  return <ErrorFigure task={task} />;
}

export const whyNotRandom: Lesson = {
  id: 1,
  title: 'Why not random points?',
  body: [
    tex`Many problems end in an integral over many variables. A grid is no help there: ten points along each of twenty axes make $10^{20}$ points. So we choose $N$ points in the unit cube, however many dimensions $s$ it has, and take an average:`,
    tex`$$\int_{[0,1]^s} f(x)\,dx \;\approx\; \frac1N \sum_{n=0}^{N-1} f(x_n).$$`,
    tex`With independent random points this is the *Monte Carlo* method. Its error shrinks like $N^{-1/2}$ in any dimension, which is dependable but slow: one more correct digit costs a hundred times the work. The trouble is easy to see. Random points know nothing of each other, so some crowd together while other places get none.`,
    tex`A *quasi-Monte Carlo* rule keeps the average and chooses the points. Two of the chosen ones below can be close neighbours too. What they keep is a balance: each part of the square gets its share.`,
    {
      exercise: tex`Raise $N$, and watch the holes among the random points. They get smaller, but they never go.`,
      Figure: Points,
    },
    tex`Now let both kinds integrate $f(x) = 1/(1 + x_1 + x_2/4)$ with $N = 2^m$ points. The next figure has the typical, or *root mean square*, error of the mean of 50 independent tries. (A later lesson shows how chosen points can be tried more than once.) A computer keeps about 16 digits, so no error can be seen below the *rounding floor*, which is still far beneath these.`,
    {
      exercise: tex`Each step to the right doubles $N$. For each line, count the steps that it takes to make the error ten times smaller.`,
      Figure: Errors,
    },
    tex`Evenly spread points bring the error down nearly like $N^{-1}$. The best known are the *Sobol’ points*, after the mathematician Ilya Sobol’, and this site uses them as a yardstick. The points here do better still, close to $N^{-2}$, because they also make use of $f$ being *smooth*, with no corners or jumps. That is what *higher order* means, and the next lessons build such points from nothing.`,
  ],
  question: {
    prompt: tex`Four times as many random points make the error 2 times smaller. How many times smaller do four times as many points make an error that falls like $N^{-2}$?`,
    answer: 16,
    mistakes: [
      [1 / 16, tex`The error is multiplied by $1/16$. How many times smaller is that?`],
      [8, tex`The exponent 2 squares the factor 4, rather than doubling it.`],
    ],
    hint: tex`Put $4N$ in place of $N$ in $N^{-2}$.`,
    explanation: tex`$(4N)^{-2} = N^{-2}/16$. Random points would need 256 times the work for the same gain.`,
  },
};
