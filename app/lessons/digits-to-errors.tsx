import type { ReactNode } from 'react';
import { Card } from '../figures/card/Card.tsx';
import { Checkbox, Knob } from '../ui/controls.tsx';
import { describeMean, describePair } from './columns/captions.ts';
import { digitOf, PLAIN, ROWS, sumOf, WOVEN } from './columns/columns.ts';
import { digitTable, DigitTable } from './columns/DigitTable.tsx';
import { PairSquare } from './columns/PairSquare.tsx';
import { PointLine } from './columns/PointLine.tsx';
import { tex, useKnobs, type Lesson } from './lesson.ts';

const LENGTH = WOVEN.length;

/** The columns of the first figure; whether column 4 is a copy; the older and the newer of the two chosen columns. */
const useLessonKnobs = (): ReturnType<typeof useKnobs> =>
  useKnobs([PLAIN.length, PLAIN.length, LENGTH], [0, 0, 1], [1, 4, LENGTH], [1, 1, LENGTH]);

function Mean(): ReactNode {
  const [count] = useLessonKnobs();
  const columns = WOVEN.slice(0, count.value);
  return (
    <Card
      name="mean"
      title="The mean of $x$, a column at a time"
      toolbar={<Knob label="Columns" {...count} />}
      table={() => digitTable(columns)}
      caption={describeMean(columns)}
    >
      <div className="columns-figure">
        <DigitTable columns={columns} length={LENGTH} />
        <PointLine columns={columns} />
      </div>
    </Card>
  );
}

function Pairs(): ReactNode {
  const knobs = useLessonKnobs();
  const [count, copied, older, newer] = knobs.map(({ value }) => value);
  const columns = copied ? WOVEN.with(3, WOVEN[0]) : WOVEN;
  // A link may name one column twice.
  const other = older === newer ? (newer % LENGTH) + 1 : older;
  const pair = [other, newer].sort((a, b) => a - b);
  const digits = ROWS.map((row) => digitOf(columns[other - 1], row) * digitOf(columns[newer - 1], row));
  return (
    <Card
      name="pairs"
      title="The mean of $x^2$, a pair at a time"
      toolbar={
        <Checkbox
          label="Make column 4 a copy of column 1"
          checked={copied === 1}
          onChange={(isOn) => knobs.setAll([count, +isOn, 4, 1])}
        />
      }
      table={() => digitTable(columns)}
      caption={describePair(columns, pair)}
    >
      <div className="columns-figure">
        <DigitTable
          columns={columns}
          chosen={pair}
          isFaulty={sumOf(columns, pair) === 0}
          result={{ label: 'Both', digits }}
          onPress={(position) => knobs.setAll([count, copied, position === newer ? other : newer, position])}
        />
        <PairSquare columns={columns} chosen={pair} />
      </div>
    </Card>
  );
}

export const digitsToErrors: Lesson = {
  id: 11,
  title: 'Why weaving works',
  body: [
    tex`Take eight points in one dimension, and write their binary digits in a table, one point to a row. The digit at position $a$ counts $2^{-a}$, and $x$ is the sum of its digits. So the mean of $x$ can be found one column at a time.`,
    tex`Over the whole interval, each digit is as often 1 as 0. A column with as many ones as zeros is *balanced*, and adds no error. But the plain points $0, \tfrac18, \dots, \tfrac78$ run out of digits after three columns. All the rest are zeros, and that is their whole error.`,
    {
      exercise: tex`Add the columns that interlacing brings, one at a time. Each moves half of the points to the right, and halves the orange gap.`,
      Figure: Mean,
    },
    tex`So $m$ balanced columns leave an error of about $1/N$, and $2m$ of them about $1/N^2$, with no more points. Would any balanced columns do, even copies of the first ones? For $x$, yes. For $x^2$, no.`,
    tex`Multiply out $x \cdot x$, and you get a term for each pair of positions $(a, b)$. It counts $2^{-a-b}$ if both digits are 1, which should be so a quarter of the time. In a digital net, two balanced columns get that exactly right, unless they are equal. The square below has a rectangle of area $2^{-a-b}$ for each pair, in orange where the two columns are equal.`,
    {
      exercise: tex`Press the numbers above two columns, and count the rows where both have a 1. Find the one equal pair. Then make column 4 a copy of column 1, and compare the orange areas.`,
      Figure: Pairs,
    },
    tex`A copy of column 1 at position $m + 1$ adds $1/(8N)$, so the error is back to about $1/N$. A digital net has only $N$ different columns to draw on, so some must repeat in the end. The art is to repeat late, where the rectangles are small.`,
    tex`That is what interlacing does. If two components form a net with $t = 0$, then digit $i$ of one can equal digit $j$ of the other only when $i + j > m$: otherwise a box that should have points would be empty. Weaving moves them to the positions $2i - 1$ and $2j$, whose sum is over $2m$. So every orange rectangle is smaller than $1/N^2$.`,
  ],
  question: {
    prompt: tex`One net has equal columns at positions 1 and 5, and another at positions 3 and 6. How many times as much does the first pair add to the mean of $x^2$?`,
    answer: 8,
    mistakes: [
      [1 / 8, tex`Early positions count for more, so the first pair does more harm. By what factor?`],
      [3, tex`The sums of the positions differ by 3, and each step halves the rectangle.`],
    ],
    hint: tex`The pair $(a, b)$ counts $2^{-a-b}$. Work that out for each.`,
    explanation: tex`The rectangles have the areas $2^{-6}$ and $2^{-9}$, and $2^3 = 8$.`,
  },
};
