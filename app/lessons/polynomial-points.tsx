import type { ReactNode } from 'react';
import { Card } from '../figures/card/Card.tsx';
import { DigitInspector } from '../figures/points/DigitInspector.tsx';
import { Projections } from '../figures/points/Projection.tsx';
import { polynomial } from '../text/numbers.ts';
import { Knob } from '../ui/controls.tsx';
import { tex, useKnobs, usePlainLattice, type Lesson } from './lesson.ts';

function Figure(): ReactNode {
  const [q, n] = useKnobs([1, 10, 15], [0, 1, 15]);
  const task = usePlainLattice(4, q.value);
  return (
    <Card
      title="The lattice with $p = x^4 + x + 1$"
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
  title: 'From a polynomial to points',
  before: [
    tex`Nets come from arithmetic without carries. Take polynomials whose coefficients are 0 or 1, and agree that $1 + 1 = 0$. Each whole number is such a polynomial, by its binary digits: 10 is 1010, which is $x^3 + x$.`,
    tex`Fix a *modulus* $p$ of degree $m$ that has no factors, say $p = x^4 + x + 1$. Long division by $p$ need not stop at the remainder. Like the decimals of $1/7$, it goes on into negative powers:`,
    tex`$$\frac{x^3 + x}{x^4 + x + 1} = x^{-1} + x^{-3} + x^{-4} + x^{-5} + \cdots$$`,
    tex`Read the first $m$ coefficients after the point as binary digits: $0.1011$, which is $11/16$. That turns a fraction of polynomials into a number between 0 and 1.`,
    tex`Now pick one polynomial $q_j$ for each coordinate. Point number $n$ gets its coordinate $j$ from $n(x)\,q_j(x)/p(x)$, dropping any powers that are not negative. The $2^m$ points are a *polynomial lattice*, and $(q_1, q_2, \dots)$ is its *generating vector*. In the figure the vector is $(1, q)$.`,
  ],
  Figure,
  exercise: tex`Step through $n$ and follow the ring. Then change $q$. With $q = 1$ both coordinates agree, and the points fall on a line. Which two values of $q$ give $t = 0$?`,
  after: [
    tex`Whatever $q$ is, each coordinate takes each of the values $0, \tfrac1{16}, \dots, \tfrac{15}{16}$ once; $q$ decides only how they are paired. The map from the digits of $n$ to the digits of a coordinate is linear, so it is a matrix of zeros and ones. Points made by such matrices are a *digital net*. The nets of Sobol’ are digital nets too, with other matrices.`,
  ],
  question: {
    prompt: tex`With $q = 10$, what is the second coordinate of point $n = 2$? Give it as a fraction, or an ordinary decimal.`,
    answer: 7 / 16,
    hint: tex`$n = 2$ is the polynomial $x$, so the series above moves one place to the left. The figure shows the binary digits, whose places are worth $\tfrac12, \tfrac14, \tfrac18, \tfrac1{16}$.`,
    explanation: tex`Multiplying by $x$ moves $0.10111\ldots$ one place, to $1.0111\ldots$. Dropping the whole part leaves $0.0111$, which is $7/16$.`,
  },
};
