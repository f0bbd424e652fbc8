import { useMemo, useState, type ReactNode } from 'react';
import { resolveSettings } from '../../src/settings.ts';
import { Card } from '../figures/card/Card.tsx';
import { CellFigure } from '../figures/cells/CellFigure.tsx';
import { useCells } from '../figures/cells/cells.ts';
import { DigitInspector } from '../figures/points/DigitInspector.tsx';
import { Projections } from '../figures/points/Projection.tsx';
import { useLink } from '../link/link.ts';
import { useClouds } from '../results/clouds.ts';
import { latticeChoice } from '../results/nets.ts';
import { Knob } from '../ui/controls.tsx';
import { Regions } from './fair-regions.tsx';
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
  // A link to this card alone gets all its panels, as it always has.
  const isNamed = useLink(({ choices }) => [choices.card, choices.full].includes('cells'));
  return (
    <CellFigure
      isBrief={!isNamed}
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
      className="weaving"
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

/** The regions were once part of this lesson, and a link that names them or their digits still finds them here. */
function RegionsIfLinked(): ReactNode {
  const hasDigits = useLink(({ params }) => 'fixed' in params);
  const isNamed = useLink(({ choices }) => [choices.card, choices.full].includes('regions'));
  // Leaving full screen takes the name out of the link.
  const [wasLinked] = useState(hasDigits || isNamed);
  return (wasLinked || hasDigits || isNamed) && <Regions />;
}

export const interlacing: Lesson = {
  id: 4,
  title: 'Interlacing: errors that cancel',
  body: [
    tex`In one dimension, a rule cuts the interval into $N$ *cells*, and takes $f$ at each cell’s point for the height of that whole cell. The lattice of the previous lesson is just $0, \tfrac1N, \tfrac2N, \dots$, with every point at the left end of its cell. So where $f$ rises, every cell comes out too low, and the errors pile up to about $1/N$.`,
    tex`The first $m$ digits of a point say which cell it is in, so a better place within the cell takes more digits. Josef Dick found a simple way to get good ones. Build a net with twice as many coordinates as you need, and call these *components*. Then weave each two of them into one number, taking a digit from each in turn. This is *interlacing*. It works with any number $d$ of components, the *interlacing factor*, and the number of points stays the same. With $d = 1$ a net stays *plain*.`,
    {
      exercise: tex`Move $n$, and follow one colour from its component $y$ into the coordinate $x$. Then raise $d$. The points look no more even: the eye, like $t$, judges only the leading digits.`,
      Figure: Weaving,
    },
    tex`The gain shows when the points integrate something. Below, each cell has a bar for its error: orange if it comes out too high, and violet if too low.`,
    {
      exercise: tex`Move $d$ from 1 to 2, and watch the running sum. Then drag the rings to reshape $f$. Can you make the errors cancel with $d = 1$?`,
      Figure: Cells,
    },
    tex`With $d = 1$ they cancel only by luck, when $f$ ends as high as it starts. From $d = 2$ on, a cell that is too high has one nearby that is too low, and the running sum stays close to 0. The error then falls nearly like $N^{-d}$, which the figure also plots when it fills the screen. The next lesson shows why.`,
    { Figure: RegionsIfLinked },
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
