import { useMemo, type ReactNode } from 'react';
import { resolveSettings } from '../../src/settings.ts';
import { Card } from '../figures/card/Card.tsx';
import { DigitInspector } from '../figures/points/DigitInspector.tsx';
import { Projections } from '../figures/points/Projection.tsx';
import { useClouds } from '../results/clouds.ts';
import { latticeChoice } from '../results/nets.ts';
import { Knob } from '../ui/controls.tsx';
import { tex, useKnobs, type Lesson } from './lesson.ts';

function Figure(): ReactNode {
  const [d, n] = useKnobs([1, 2, 4], [0, 11, 63]);
  const settings = useMemo(
    () => resolveSettings({ m: 6, s: 2, d: d.value, alpha: Math.max(2, d.value), noRepeats: true }),
    [d.value],
  );
  const task = useClouds(settings, [latticeChoice(settings)], { pair: [0, 1] });
  return (
    <Card
      title="Weaving digits"
      isFigure
      task={task}
      caption={`Each colour is one component. The 64 points now have ${6 * d.value} digits in each coordinate.`}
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

export const interlacing: Lesson = {
  title: 'Interlacing digits',
  before: [
    tex`In one dimension, the lattice of the last lesson is just $0, \tfrac1N, \tfrac2N, \dots$: the left end of each interval. For an increasing $f$, say, every point errs on the same side, so the error is about $1/N$ however smooth $f$ is. To do better, points have to sit at different places within their intervals, so that the errors cancel. That takes more digits.`,
    tex`Josef Dick found a simple way to get them. Build a net with $d$ times as many coordinates as you need, and call these *components*. Then weave each $d$ of them into one number, taking a digit from each in turn:`,
    tex`$$\left.\begin{aligned} y_1 &= 0.a_1 a_2 a_3 \\ y_2 &= 0.b_1 b_2 b_3 \end{aligned}\right\} \to x_1 = 0.a_1 b_1 a_2 b_2 a_3 b_3$$`,
    tex`This is *interlacing* with factor $d$. The number of points stays the same.`,
  ],
  Figure,
  exercise: tex`Move $n$, and follow one colour from its component into the coordinate. Then raise $d$. The picture gets no more even, and may get less so: the gain is in digits too fine to see.`,
  after: [
    tex`If the components are a good net, then the leading digits of $x_1$ and its much later digits are balanced together, and that is the cancellation we wanted. For a function with $\alpha$ derivatives in each variable, the error falls nearly like $N^{-\min(\alpha, d)}$. So choose $d = \alpha$. A larger $d$ gains nothing, and needs a good net in more dimensions, which is harder to find.`,
  ],
  question: {
    prompt: tex`Interlace the binary numbers $y_1 = 0.10$ and $y_2 = 0.11$. What is $x_1$, as a fraction or an ordinary decimal?`,
    answer: 13 / 16,
    hint: tex`Take the first digit of $y_1$, the first of $y_2$, then the second of each. The four places are worth $\tfrac12, \tfrac14, \tfrac18, \tfrac1{16}$.`,
    explanation: tex`The digits are $0.1101$, and $\tfrac12 + \tfrac14 + \tfrac1{16} = \tfrac{13}{16}$.`,
  },
};
