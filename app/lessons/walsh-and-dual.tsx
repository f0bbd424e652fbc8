import { useCallback, useMemo, type ReactNode } from 'react';
import { cubicMean } from '../../src/geometry/cell-errors.ts';
import { dualVectors, walsh, walshCoefficient, walshMean, walshSum } from '../../src/geometry/walsh.ts';
import { Card } from '../figures/card/Card.tsx';
import { Projection, type Backdrop } from '../figures/points/Projection.tsx';
import { CLEAR } from '../plots/layers.ts';
import { Plot } from '../plots/Plot.tsx';
import { axis, quietTrace, type Drawing } from '../plots/spec.ts';
import { emptySquares, Squares } from '../plots/Squares.tsx';
import { NET_STYLES } from '../results/net-styles.ts';
import { Knob } from '../ui/controls.tsx';
import { fade, INKS } from '../ui/palette.ts';
import { describeWalshMean, describeWave } from './captions.ts';
import { drawDual } from './dual-drawing.ts';
import { centre, tex, useKnobs, usePlainLattice, type Lesson } from './lesson.ts';

const M = 4;
const N = 2 ** M;

const useLessonKnobs = (): ReturnType<typeof useKnobs> =>
  useKnobs([0, 3, N - 1], [0, 2, N - 1], [1, 10, N - 1], [0, 1, N - 1]);

/** The means of f(x) = x² over N cells, on which the first N Walsh functions are constant. */
const MEANS = Array.from({ length: N }, (_, i) => cubicMean([0, 0, 1 / 3, 1], i / N, (i + 1) / N));

function drawSteps(title: string, steps: number[], ticks: number[], curve?: (x: number) => number): Drawing {
  const along = Array.from({ length: 65 }, (_, i) => i / 64);
  const room = 0.1 * (ticks[1] - ticks[0]);

  return ({ theme }) => ({
    data: [
      ...(curve
        ? [
            quietTrace('lines', {
              x: along,
              y: along.map(curve),
              line: { color: INKS[theme].text, width: 1.25 },
            }),
          ]
        : []),
      quietTrace('lines', {
        x: steps.flatMap((_, i) => [i / N, (i + 1) / N]),
        y: steps.flatMap((height) => [height, height]),
        line: { color: NET_STYLES.lattice[theme], width: 2 },
      }),
    ],
    layout: {
      margin: { l: 30, r: 10, t: 26, b: 22 },
      xaxis: axis(theme, '', { range: [0, 1], tickvals: [0, 0.5, 1], ticktext: ['0', '½', '1'] }),
      yaxis: axis(theme, '', { range: [ticks[0] - room, ticks[1] + room], tickvals: ticks }),
    },
    labels: [{ text: title, x: 30, y: 13, size: 13 }],
  });
}

function Waves(): ReactNode {
  const last = useLessonKnobs()[3];
  const k = last.value;
  const drawings = useMemo(() => {
    const wave = MEANS.map((_, i) => walsh(k, i / N));
    return [
      drawSteps(`wal$_{${k}}$`, wave, [-1, 1]),
      drawSteps(`$f(x) = x^2$, and its sum up to $k = ${k}$`, walshSum(k, MEANS), [0, 1], (x) => x * x),
    ];
  }, [k]);
  return (
    <Card
      title="A function from square waves"
      about={{ more: { $k$: k } }}
      isFigure
      toolbar={<Knob label="Index $k$" {...last} />}
      caption={describeWave(k, walshCoefficient(k, MEANS))}
    >
      <div className="waves">
        <Plot label={`The Walsh function of index ${k}`} drawing={drawings[0]} />
        <Plot
          label={`A parabola, and the sum of its Walsh functions up to index ${k}`}
          drawing={drawings[1]}
        />
      </div>
    </Card>
  );
}

const KEY = [{ label: 'Where the Walsh function is −1, and not 1', colours: [fade(INKS.light.muted, 0.3)] }];

function Dual(): ReactNode {
  const knobs = useLessonKnobs();
  const [k1, k2, q, last] = knobs.map(({ value }) => value);
  const task = usePlainLattice(M, q);
  const cloud = task.data;
  const centred = useMemo(() => cloud && centre(cloud), [cloud]);
  const dual = useMemo(
    () => cloud?.net && drawDual(dualVectors(cloud.net), { ringed: [k1, k2] }),
    [cloud, k1, k2],
  );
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
  return (
    <Card
      title="A Walsh function under the points"
      about={{ settings: { m: M, s: 2, d: 1 }, more: { $q$: q, $k$: `(${k1}, ${k2})` } }}
      isFigure
      task={task}
      caption={cloud && describeWalshMean([k1, k2], walshMean([k1, k2], cloud.x, cloud.y))}
      toolbar={['$k_1$', '$k_2$', 'Polynomial $q$'].map((label, i) => (
        <Knob key={label} label={label} {...knobs[i]} />
      ))}
    >
      <Squares isPair>
        {centred ? <Projection cloud={centred} backdrop={backdrop} colourKey={KEY} /> : emptySquares(1)}
        <Plot
          shape="square"
          label="The vectors of the dual net"
          drawing={dual}
          onPick={(place) => knobs.setAll([...place.map((share) => Math.floor(share * N)), q, last])}
        />
      </Squares>
    </Card>
  );
}

export const walshAndDual: Lesson = {
  id: 5,
  title: 'Walsh functions and the dual net',
  body: [
    tex`To search for a good net in many dimensions, we need the dual net as a formula. Each set of columns has a square wave that reads just those digits. The *Walsh function* $\mathrm{wal}_1(x)$ is $+1$ if the first binary digit of $x$ is 0, and $-1$ if it is 1. $\mathrm{wal}_2$ does the same with the second digit, and $\mathrm{wal}_4$ with the third. The others are products, by the binary digits of their index: $3 = 2 + 1$, so $\mathrm{wal}_3 = \mathrm{wal}_2\,\mathrm{wal}_1$. And $\mathrm{wal}_0$ is the constant 1.`,
    tex`As a sound is a sum of pure tones, a function is a sum of these waves. The amount of $\mathrm{wal}_k$ in $f$ is its *Walsh coefficient*, written $\hat f(k)$. It is the integral of $f \cdot \mathrm{wal}_k$, and so $\hat f(0)$ is the integral that we are after.`,
    tex`$$f(x) = \sum_k \hat f(k)\,\mathrm{wal}_k(x).$$`,
    {
      exercise: tex`Raise $k$, and watch the steps close in on $f$. Compare the coefficients for $k$ = 1, 2, 4 and 8, which read later and later digits.`,
      Figure: Waves,
    },
    tex`In two dimensions, $k$ is a pair $(k_1, k_2)$, and we multiply a wave across by a wave upwards. Every wave but the constant one has integral 0. Over a digital net, its average is either exactly 0, which is perfect, or exactly 1, which is as wrong as can be. It is 1 when the columns that $k$ reads clash, so these $k$ are the dual net again. Each is called a *dual vector*.`,
    {
      exercise: tex`Pick a cross in the dual net, and see every point land on the same colour. (Each point is drawn in the middle of its cell.) Then set $q$ to 1 or 2: crosses move close to the origin.`,
      Figure: Dual,
    },
    tex`For a polynomial lattice, the dual net is the $k$ with $k_1 q_1 + k_2 q_2$ divisible by $p$, where only the lowest $m$ digits of each $k_j$ count. The rule gets every other wave right, so its error is exactly`,
    tex`$$\sum_{k \text{ in the dual net},\; k \ne 0} \hat f(k).$$`,
  ],
  question: {
    prompt: tex`With $q = 10$ and $k_2 = 2$, which $k_1$ from 0 to 15 puts $k$ in the dual net?`,
    answer: 7,
    isBinary: true,
    mistakes: [[20, tex`That is $x^4 + x^2$. Now take away $p$.`]],
    hint: tex`Find the cross at height 2. Or work out $x \cdot (x^3 + x)$ modulo $x^4 + x + 1$.`,
    explanation: tex`$x(x^3 + x) = x^4 + x^2$ leaves the remainder $x^2 + x + 1$, which is 7. Adding $k_1 = 7$ cancels it.`,
  },
};
