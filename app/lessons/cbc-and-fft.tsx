import type { ReactNode } from 'react';
import { resolveSettings } from '../../src/settings.ts';
import { CandidateFigure } from '../figures/construction/CandidateFigure.tsx';
import { OmegaFigure } from '../figures/construction/OmegaFigure.tsx';
import { useStep } from '../results/step.ts';
import { Knob } from '../ui/controls.tsx';
import { tex, useKnobs, type Lesson } from './lesson.ts';

const SETTINGS = resolveSettings({ m: 8, s: 3 });

const useLessonKnobs = (): ReturnType<typeof useKnobs> => useKnobs([1, 2, 6], [1, 4, 7], [0, 0, 255]);

function Candidates(): ReactNode {
  const knobs = useLessonKnobs();
  const [step, size, pick] = knobs;
  const task = useStep(SETTINGS, step.value - 1, pick.value ? { [step.value - 1]: pick.value } : {}, 0);
  return (
    <CandidateFigure
      task={task}
      onPick={pick.onChange}
      toolbar={<Knob label="Component" {...step} onChange={(next) => knobs.setAll([next, size.value, 0])} />}
    />
  );
}

function Matrices(): ReactNode {
  const [, size] = useLessonKnobs();
  return <OmegaFigure base={2} m={size.value} onChange={size.onChange} />;
}

export const cbcAndFft: Lesson = {
  id: 6,
  title: 'CBC and the FFT',
  body: [
    tex`Now we can search for the generating vector with the smallest $B$. But with 256 points and six components there are $255^6$ vectors, over $10^{14}$. The *component-by-component* search, *CBC*, is greedy instead. It sets $q_1 = 1$, tries every $q_2$ and keeps the best, then does the same for $q_3$, and never looks back.`,
    tex`That need not find the best vector, but it finds a good one. At each step the best candidate is at least as good as the average one, and the average can be worked out. The paper turns this into a guarantee, its *Theorem 2*.`,
    {
      exercise: tex`Step through the components. From the second on, most candidates crowd near the bottom, and a few are terrible. Pick the highest dot, and read its $B$.`,
      Figure: Candidates,
    },
    tex`One step still scores about $N$ candidates on $N$ points. That is a matrix times a vector, with $N^2$ products: $10^{12}$ for a million points.`,
    tex`The entry for candidate $q$ and point $n$ depends only on the product $nq$ modulo $p$. Since $p$ has no factors, there is a *generator* $g$ whose powers run through all the non-zero polynomials. List the candidates as $g^i$ and the points as $g^{-j}$, and the entry depends only on $i - j$. Such a matrix is *circulant*, and the *fast Fourier transform*, or *FFT*, multiplies by it in about $N \log N$ steps.`,
    {
      exercise: tex`These are the same matrix, with its rows and columns in two orders. Raise $m$, and see that the second keeps its pattern.`,
      Figure: Matrices,
    },
    tex`This site usually does not need even that. All the penalties in $B$ are positive, so most candidates can be dropped after their first few. The Construction view times all three ways.`,
  ],
  question: {
    prompt: tex`With $N = 16$ the matrix has $15 \times 15$ entries. In generator order, how many entries does its first row have to give you, so that you can write down all the rest?`,
    answer: 15,
    mistakes: [[16, tex`There is no row or column for 0, so a row is one shorter than $N$.`]],
    hint: tex`Look at the matrix “By powers of a generator”. How does each row come from the row above?`,
    explanation: tex`Every other row is the first one, moved along. The whole matrix takes only $N - 1$ numbers, and so the search needs little memory too.`,
  },
};
