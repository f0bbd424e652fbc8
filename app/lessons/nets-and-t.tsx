import { useMemo, type ReactNode } from 'react';
import { Card } from '../figures/card/Card.tsx';
import { countBoxes, fitDigits } from '../figures/points/box-overlay.ts';
import { BoxKnobs } from '../figures/points/BoxControls.tsx';
import { describeBoxes } from '../figures/points/captions.ts';
import { Projections } from '../figures/points/Projection.tsx';
import { useChoice } from '../link/link.ts';
import { useRangeNotice } from '../link/range-notice.ts';
import { Checkbox, Knob } from '../ui/controls.tsx';
import { centre, tex, useKnobs, usePlainLattice, type Lesson } from './lesson.ts';

const M = 6;

function Figure(): ReactNode {
  const knobs = useKnobs([0, 3, M], [0, 3, M], [1, 41, 63], [0, 0, 1]);
  const [d1, d2, q, dropped] = knobs.map(({ value }) => value);
  const fitted = [...fitDigits([d1, d2], M), q, dropped];
  const given = useChoice('knobs');
  // Values that are out of range on their own have their notice already.
  const isEachInRange = given.every((value, i) => value === knobs[i]?.value);
  useRangeNotice(
    isEachInRange ? { knobs: fitted.slice(0, given.length) } : {},
    `the first two can add up to at most ${M}`,
  );
  const task = usePlainLattice(M, q);
  const { data } = task;
  const clouds = useMemo(() => {
    if (!data) return undefined;
    const { x, y, t } = centre(data);
    return [
      {
        ...data,
        label: `Net ${q}`,
        x: x.subarray(dropped),
        y: y.subarray(dropped),
        t: dropped ? undefined : t,
      },
    ];
  }, [data, dropped, q]);
  const boxes = useMemo(() => clouds?.map((cloud) => countBoxes(cloud, [d1, d2], 2 ** M)), [clouds, d1, d2]);
  return (
    <Card
      name="boxes"
      title="64 points in elementary boxes"
      about={{
        settings: { m: M, s: 2, d: 1 },
        more: { $q$: q, 'first point': dropped, 'digits of a box': `${fitted[0]}, ${fitted[1]}` },
      }}
      isFigure
      task={task}
      caption={clouds && boxes && describeBoxes(clouds, boxes)}
      toolbar={
        <>
          <BoxKnobs
            base={2}
            m={M}
            digits={[d1, d2]}
            onChange={(digits) => knobs.setAll([...digits, q, dropped])}
          />
          <Knob label="Net" {...knobs[2]} />
          <Checkbox
            label="Leave out point 0"
            checked={dropped === 1}
            onChange={(isOn) => knobs[3].onChange(+isOn)}
          />
        </>
      }
    >
      <Projections clouds={clouds} boxes={boxes} count={1} />
    </Card>
  );
}

export const netsAndT: Lesson = {
  id: 2,
  title: 'Nets, t-values and point 0',
  body: [
    tex`What does “evenly spread” mean, exactly? Halve the square a few times across and a few times up. The pieces, of width $2^{-d_1}$ and height $2^{-d_2}$, are *elementary boxes*. A box is *fair* if its share of the points equals its area.`,
    tex`With $N = 2^m$ points, the most we can ask is that every box of area $1/N$ holds exactly one point, whatever its shape: square, tall or flat. Often that is too much, and we settle for boxes $2^t$ times as large. If every box of area $2^t/N$ holds exactly $2^t$ points, the points are a *net* with quality $t$. The least such $t$ is the *t-value*, and smaller is better.`,
    tex`The figure has 63 different sets of 64 points, by number; the next lesson makes them. A box includes its left and bottom edges, so each point is drawn a hair up and to the right.`,
    {
      exercise: tex`Net 41 has $t = 0$: try every shape of box, and none is wrong. Now choose net 9, find a shape that fails, and make the boxes larger until all shapes pass. Last, go back to net 41 and leave out point 0.`,
      Figure,
    },
    tex`The first point of these nets is the origin. It looks like a waste, and it is tempting to skip it. But it is the only point in its box, and without it the balance is broken: the average moves by an amount of order $1/N$. For a rule whose error would have been near $N^{-2}$, that one point undoes nearly everything. So always use all $2^m$ points. If $f$ is infinite at the origin, move all the points at random, as a later lesson shows.`,
  ],
  question: {
    prompt: tex`A net of 64 points has $t = 2$. How many of its points lie in the box $[0, \tfrac12) \times [\tfrac14, \tfrac12)$?`,
    answer: 8,
    mistakes: [
      [4, tex`That is the count for a box of area $1/16$, and this one is larger.`],
      [1 / 8, tex`That is the area of the box. How many of the 64 points is that share?`],
    ],
    hint: tex`Boxes of area $2^t/64 = 1/16$ are fair. What is the area of this one, and how many such boxes make it up?`,
    explanation: tex`The box has area $1/8$. It is two elementary boxes of area $1/16$, with $2^t = 4$ points in each.`,
  },
};
