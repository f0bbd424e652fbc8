import { useMemo, type ReactNode } from 'react';
import { grouped } from '../../src/errors.ts';
import { TEST_FUNCTIONS } from '../../src/integration/test-functions.ts';
import { resolveSettings } from '../../src/settings.ts';
import { Card } from '../figures/card/Card.tsx';
import { ErrorFigure } from '../figures/integration/ErrorFigures.tsx';
import { Projections } from '../figures/points/Projection.tsx';
import { useClouds } from '../results/clouds.ts';
import { useIntegration } from '../results/integration.ts';
import { latticeChoice } from '../results/nets.ts';
import { Knob } from '../ui/controls.tsx';
import { tex, useKnobs, type Lesson } from './lesson.ts';

function Figure(): ReactNode {
  const [m] = useKnobs([4, 8, 14]);
  const settings = useMemo(() => resolveSettings({ m: m.value, s: 2 }), [m.value]);
  const nets = [latticeChoice(settings)];
  const clouds = useClouds(settings, nets, { pair: [0, 1], random: true, seed: 1 });
  const errors = useIntegration(settings, nets, ['shift'], {
    integrand: TEST_FUNCTIONS.paper.formula,
    replications: 50,
    seed: 1,
  });
  return (
    <>
      <Card
        title="Chosen points, and random ones"
        isFigure
        task={clouds}
        controls={<Knob label="Points $N$" {...m} text={grouped(2 ** m.value)} />}
        caption="Both have the same number of points. Only the random ones clump and leave holes."
      >
        <Projections clouds={clouds.data?.map((cloud) => ({ ...cloud, t: undefined }))} />
      </Card>
      <ErrorFigure task={errors} />
    </>
  );
}

export const whyNotRandom: Lesson = {
  title: 'Why not random points?',
  before: [
    tex`Many problems end in an integral over many variables. A grid is no help there: ten points along each of twenty axes make $10^{20}$ points. So we choose $N$ points in the unit cube, however many dimensions $s$ it has, and take an average:`,
    tex`$$\int_{[0,1]^s} f(x)\,dx \;\approx\; \frac1N \sum_{n=0}^{N-1} f(x_n).$$`,
    tex`With independent random points this is the *Monte Carlo* method. Its error shrinks like $N^{-1/2}$ in any dimension, which is dependable but slow: one more correct digit costs a hundred times the work. The trouble is plain to see. Random points know nothing of each other, so some crowd together while other places get none.`,
    tex`A *quasi-Monte Carlo* rule keeps the average and chooses the points. Below, both kinds integrate $f(x) = 1/(1 + x_1 + x_2/4)$. The second figure has the typical error, for $N = 2^m$ points, of the mean of 50 independent tries with each kind. (Lesson 8 shows how chosen points can be tried more than once.)`,
  ],
  Figure,
  exercise: tex`Raise $N$, and watch the holes among the random points. They get smaller, but they never go. Then compare the slopes of the two error lines.`,
  after: [
    tex`Evenly spread points bring the error down nearly like $N^{-1}$. The points here do better still, close to $N^{-2}$, because they also make use of the smoothness of $f$. That is what *higher order* means, and the next lessons build such points from nothing. They follow Takashi Goda’s paper “Fast construction of higher order digital nets for numerical integration in weighted Sobolev spaces”.`,
  ],
  question: {
    prompt: tex`Four times as many random points make the error 2 times smaller. How many times smaller do four times as many points make an error that falls like $N^{-2}$?`,
    answer: 16,
    hint: tex`Put $4N$ in place of $N$ in $N^{-2}$.`,
    explanation: tex`$(4N)^{-2} = N^{-2}/16$. Random points would need 256 times the work for the same gain.`,
  },
};
