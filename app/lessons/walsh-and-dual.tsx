import { useCallback, useMemo, type ReactNode } from 'react';
import { dualVectors, walsh, walshMean } from '../../src/geometry/walsh.ts';
import { Card } from '../figures/card/Card.tsx';
import { Projection, type Backdrop } from '../figures/points/Projection.tsx';
import { CLEAR } from '../plots/layers.ts';
import { Placeholder } from '../plots/Placeholder.tsx';
import { Plot } from '../plots/Plot.tsx';
import { axis, heading, SQUARE_MARGIN, type Axis, type Drawing } from '../plots/spec.ts';
import { NET_STYLES } from '../results/net-styles.ts';
import { Knob } from '../ui/controls.tsx';
import { fade, INKS } from '../ui/palette.ts';
import { centre, tex, useKnobs, usePlainLattice, type Lesson } from './lesson.ts';

const M = 4;
const N = 2 ** M;

function drawDual(dual: [number, number][], k1: number, k2: number): Drawing {
  return ({ theme }) => {
    const side = (title: string): Axis =>
      axis(theme, title, { range: [-0.5, N - 0.5], tickvals: [0, 1, 2, 4, 8, 15], mirror: true });
    const marks = { type: 'scatter', mode: 'markers', hoverinfo: 'skip' } as const;
    return {
      data: [
        {
          ...marks,
          x: dual.map(([k]) => k),
          y: dual.map(([, k]) => k),
          marker: { color: NET_STYLES.lattice[theme], size: 9, symbol: 'x' },
        },
        {
          ...marks,
          x: [k1],
          y: [k2],
          marker: { color: INKS[theme].text, size: 17, symbol: 'circle-open', line: { width: 2 } },
        },
      ],
      layout: {
        margin: SQUARE_MARGIN,
        xaxis: side('$k_1$'),
        yaxis: side('$k_2$'),
      },
      labels: heading('The dual net'),
    };
  };
}

function Figure(): ReactNode {
  const knobs = useKnobs([0, 3, N - 1], [0, 2, N - 1], [1, 10, N - 1]);
  const [k1, k2, q] = knobs.map(({ value }) => value);
  const task = usePlainLattice(M, q);
  const cloud = task.data;
  const centred = useMemo(() => cloud && centre(cloud), [cloud]);
  const dual = useMemo(() => cloud?.net && drawDual(dualVectors(cloud.net), k1, k2), [cloud, k1, k2]);
  const backdrop = useCallback<Backdrop>(
    (box, theme) => {
      const cells = Uint8Array.from(
        { length: N * N },
        (_, i) => +(walsh(k1, (i % N) / N) !== walsh(k2, 1 - (Math.floor(i / N) + 1) / N)),
      );
      return { box, columns: N, cells, colours: [CLEAR, fade(INKS[theme].muted, 0.3)] };
    },
    [k1, k2],
  );
  const mean = cloud && walshMean([k1, k2], cloud.x, cloud.y);
  const verdict =
    mean === 0
      ? 'Half the points are on each, so the average is 0, like the integral.'
      : `Every point is on +1, so the average is 1${k1 + k2 === 0 ? ', like the integral' : ' while the integral is 0'}: $k$ is in the dual net.`;
  return (
    <Card
      title="A Walsh function under the points"
      isFigure
      task={task}
      caption={cloud && `The function is −1 on the shaded cells and +1 on the others. ${verdict}`}
      toolbar={['$k_1$', '$k_2$', 'Polynomial $q$'].map((label, i) => (
        <Knob key={label} label={label} {...knobs[i]} />
      ))}
    >
      <div className="squares squares-pair">
        {centred && dual ? (
          <>
            <Projection cloud={centred} backdrop={backdrop} />
            <Plot
              shape="square"
              label="The vectors of the dual net"
              drawing={dual}
              onPick={(place) => knobs.setAll([...place.map((share) => Math.floor(share * N)), q])}
            />
          </>
        ) : (
          <Placeholder shape="square" count={2} />
        )}
      </div>
    </Card>
  );
}

export const walshAndDual: Lesson = {
  title: 'Walsh functions, the dual net and B',
  before: [
    tex`To judge a net, ask which functions it gets wrong. The right test functions are square waves. The *Walsh function* $\mathrm{wal}_1(x)$ is $+1$ if the first binary digit of $x$ is 0, and $-1$ if it is 1. $\mathrm{wal}_2$ does the same with the second digit, and $\mathrm{wal}_4$ with the third. The others are products, by the binary digits of their index: $\mathrm{wal}_3 = \mathrm{wal}_2\,\mathrm{wal}_1$. In two dimensions, multiply two of them. Like sines and cosines, they are an orthonormal basis, so $f$ is a sum $\sum_k \hat f(k)\,\mathrm{wal}_k$.`,
    tex`Every Walsh function but the constant one has integral 0. Over a digital net, its average is either exactly 0, which is perfect, or exactly 1, which is as wrong as can be. The $k$ with average 1 form the *dual net*. For a polynomial lattice they are those with $k_1 q_1 + k_2 q_2$ divisible by $p$ (of each $k_j$, only the lowest $m$ digits count). So the error of the rule is exactly`,
    tex`$$\sum_{k \text{ in the dual net},\; k \ne 0} \hat f(k).$$`,
  ],
  Figure,
  exercise: tex`Click a cross in the dual net, and see every point land on the same colour. (Each point is drawn in the middle of its cell.) Then set $q$ to 1 or 2: crosses move close to the origin.`,
  after: [
    tex`The smoother $f$ is, the faster $\hat f(k)$ shrinks as $k$ gets more digits. A good net therefore keeps its dual far from the origin. The number $B$ measures that. It adds up a penalty for every dual vector of the components, and each extra digit in a vector divides its penalty by $4^{\min(\alpha, d)}$.`,
    tex`The paper behind this site proves that $\sqrt B$ bounds the worst error over all functions of smoothness $\alpha$ and norm 1, as a root mean square over the random shifts of lesson 8. So $B$ near $N^{-4}$ means an error near $N^{-2}$.`,
  ],
  question: {
    prompt: tex`With $q = 10$ and $k_2 = 2$, which $k_1$ from 0 to 15 puts $k$ in the dual net?`,
    answer: 7,
    hint: tex`Find the cross at height 2. Or work out $x \cdot (x^3 + x)$ modulo $x^4 + x + 1$.`,
    explanation: tex`$x(x^3 + x) = x^4 + x^2$ leaves the remainder $x^2 + x + 1$, which is 7. Adding $k_1 = 7$ cancels it.`,
  },
};
