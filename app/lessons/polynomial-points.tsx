import type { ReactNode } from 'react';
import { divisionSteps } from '../../src/algebra/long-division.ts';
import { Card } from '../figures/card/Card.tsx';
import { DigitInspector } from '../figures/points/DigitInspector.tsx';
import { Projections } from '../figures/points/Projection.tsx';
import { polynomial } from '../text/numbers.ts';
import { Button } from '../ui/Button.tsx';
import { Knob } from '../ui/controls.tsx';
import { DataTable } from '../ui/DataTable.tsx';
import { IconButton } from '../ui/Icon.tsx';
import { Rich } from '../ui/Rich.tsx';
import { describeDivision } from './captions.ts';
import { tex, useKnobs, usePlainLattice, type KnobState, type Lesson } from './lesson.ts';

/** x⁴ + x + 1. */
const MODULUS = 19;
const STEPS = 6;

const useLessonKnobs = (): KnobState[] => useKnobs([1, 10, 15], [0, 1, 15], [0, 0, STEPS]);

function Division(): ReactNode {
  const [q, , step] = useLessonKnobs();
  const steps = divisionSteps(2, q.value, MODULUS, STEPS);
  const cell = (i: number, markup: string): string => (i < step.value ? markup : '');
  const table = {
    columns: ['Step', 'Times $x$', 'Digit', 'Remainder'],
    rows: [
      ['Start', '', '', polynomial(2, q.value)],
      ...steps.map(({ shifted, digit, remainder }, i) => [
        String(i + 1),
        cell(i, polynomial(2, shifted)),
        cell(i, String(digit)),
        cell(i, polynomial(2, remainder)),
      ]),
    ],
  };
  const isDone = step.value === STEPS;
  return (
    <Card
      name="division"
      title="Long division by $p = x^4 + x + 1$"
      className="division"
      toolbar={
        <>
          <Knob label="Numerator $q$" {...q} />
          <span className="button-row">
            <IconButton
              name="left"
              label="Previous step"
              disabled={step.value === 0}
              onClick={() => step.onChange(step.value - 1)}
            />
            <Button
              label={isDone ? 'Start again' : 'Next step'}
              className="primary"
              onClick={() => step.onChange(isDone ? 0 : step.value + 1)}
            />
          </span>
        </>
      }
    >
      <DataTable label="The steps of the division" table={table} current={step.value} />
      <p role="status">
        <Rich>{describeDivision(q.value, steps.slice(0, step.value))}</Rich>
      </p>
    </Card>
  );
}

function Points(): ReactNode {
  const [q, n] = useLessonKnobs();
  const task = usePlainLattice(4, q.value);
  return (
    <Card
      name="lattice"
      title="The lattice with $p = x^4 + x + 1$"
      about={{ settings: { m: 4, s: 2, d: 1 }, more: { $q$: q.value } }}
      isFigure
      task={task}
      caption={`The ring is point $n$. Its first coordinate comes from $n/p$, and its second from $n·q/p$ with $q$ = ${polynomial(2, q.value)}.`}
      toolbar={
        <>
          <Knob label="Polynomial $q$" {...q} />
          <Knob label="Point $n$" {...n} />
        </>
      }
    >
      <Projections clouds={task.data && [task.data]} count={1} highlight={n.value} onPick={n.onChange} />
      {task.data && <DigitInspector cloud={task.data} n={n.value} />}
    </Card>
  );
}

export const polynomialPoints: Lesson = {
  id: 3,
  title: 'From a polynomial to points',
  body: [
    tex`Nets come from arithmetic without carries. Take polynomials whose coefficients are 0 or 1, and agree that $1 + 1 = 0$. Each whole number is such a polynomial, by its binary digits: 10 is 1010, which is $x^3 + x$.`,
    tex`Fix a *modulus* $p$ of degree $m$ that has no factors, say $p = x^4 + x + 1$. Long division by $p$ need not stop at the remainder. For the decimals of $1/7$, you multiply the remainder by ten and see how often 7 goes into it. Here you multiply it by $x$, and $p$ goes into it once if there is an $x^4$, or else not at all.`,
    {
      exercise: tex`Guess each digit before you press for the next step. Then divide another numerator.`,
      Figure: Division,
    },
    tex`The digits are the coefficients of negative powers. For $q = 10$:`,
    tex`$$\frac{x^3 + x}{x^4 + x + 1} = x^{-1} + x^{-3} + x^{-4} + \cdots$$`,
    tex`Keep the first $m$ of them, and read them in binary: $0.1011$ is $\tfrac12 + \tfrac18 + \tfrac1{16} = \tfrac{11}{16}$. That turns a fraction of polynomials into a number between 0 and 1.`,
    tex`Now pick one polynomial $q_j$ for each coordinate. Point number $n$ gets its coordinate $j$ from $n(x)\,q_j(x)/p(x)$, dropping any powers that are not negative. The $2^m$ points are a *polynomial lattice*, and $(q_1, q_2, \dots)$ is its *generating vector*. In the figure the vector is $(1, q)$.`,
    {
      exercise: tex`Step through $n$ and follow the ring. Then change $q$. With $q = 1$ both coordinates agree, and the points fall on a line. Which two values of $q$ give $t = 0$?`,
      Figure: Points,
    },
    tex`Whatever $q$ is, each coordinate takes each of the values $0, \tfrac1{16}, \dots, \tfrac{15}{16}$ once; $q$ decides only how they are paired. The map from the digits of $n$ to the digits of a coordinate is linear, so it is a matrix of zeros and ones. Points made by such matrices are a *digital net*. The Sobol’ points of the first lesson are a digital net too, with matrices that come from a published table.`,
  ],
  question: {
    prompt: tex`With $q = 10$, what is the second coordinate of point $n = 2$? Give a fraction, a decimal or its binary digits.`,
    answer: 7 / 16,
    isBinary: true,
    mistakes: [
      [11 / 16, tex`That is the second coordinate of point $n = 1$.`],
      [1 / 8, tex`That is its first coordinate.`],
      [7, tex`Those are the right digits, but they stand after the point.`],
      [3 / 8, tex`Multiplying by $x$ also brings in the fifth digit of the division.`],
    ],
    hint: tex`$n = 2$ is the polynomial $x$, so the digits of the division move one place to the left. The figure shows the binary digits, whose places are worth $\tfrac12, \tfrac14, \tfrac18, \tfrac1{16}$.`,
    explanation: tex`Multiplying by $x$ moves $0.10111\ldots$ one place, to $1.0111\ldots$. Dropping the whole part leaves $0.0111$, which is $7/16$.`,
  },
};
