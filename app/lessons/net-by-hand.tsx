import type { ReactNode } from 'react';
import { Card } from '../figures/card/Card.tsx';
import { Button } from '../ui/Button.tsx';
import { asFraction, describeChoice, describeFinished, describeSet } from './columns/captions.ts';
import {
  clashingSets,
  CANDIDATES,
  costOfNext,
  digitOf,
  maskOf,
  positionsOf,
  priceOf,
  ROWS,
  sumOf,
  WOVEN,
} from './columns/columns.ts';
import { Bit, digitTable, DigitTable } from './columns/DigitTable.tsx';
import { PointLine } from './columns/PointLine.tsx';
import { tex, useKnobs, type KnobRange, type Lesson } from './lesson.ts';

/** The columns that the reader chooses. */
const LENGTH = 8;

/** The chosen set, with a bit for each position. Then each column by its place among the candidates, or 0 for none yet. */
const useLessonKnobs = (): ReturnType<typeof useKnobs> =>
  useKnobs(
    [0, maskOf([1, 2, 3]), 2 ** WOVEN.length - 1],
    ...new Array<KnobRange>(LENGTH).fill([0, 0, CANDIDATES.length]),
  );

function Sets(): ReactNode {
  const [mask] = useLessonKnobs();
  const chosen = positionsOf(mask.value);
  const sum = sumOf(WOVEN, chosen);
  return (
    <Card
      name="sets"
      title="Columns that clash"
      table={() => digitTable(WOVEN)}
      caption={describeSet(WOVEN, chosen)}
    >
      <div className="columns-figure">
        <DigitTable
          columns={WOVEN}
          chosen={chosen}
          isFaulty={sum === 0 && chosen.length > 0}
          result={{ label: 'Sum', digits: ROWS.map((row) => digitOf(sum, row)) }}
          onPress={(position) => mask.onChange(mask.value ^ maskOf([position]))}
        />
        <div className="clashing-sets">
          <h3>Every set that clashes, and its price</h3>
          {clashingSets(WOVEN).map((set) => (
            <button
              key={maskOf(set)}
              type="button"
              aria-pressed={maskOf(set) === mask.value}
              onClick={() => mask.onChange(maskOf(set))}
            >
              <span>{set.join(', ')}</span> <span>{asFraction(priceOf(set))}</span>
            </button>
          ))}
        </div>
      </div>
    </Card>
  );
}

function NextColumns({ columns, onChoose }: { columns: number[]; onChoose(place: number): void }): ReactNode {
  const isFinished = columns.length === LENGTH;
  const costs = CANDIDATES.map((candidate) => costOfNext(columns, candidate));
  return (
    <div className="next-columns">
      <h3>{isFinished ? 'Your net is finished' : `Choose column ${columns.length + 1}, by its cost`}</h3>
      <div>
        {CANDIDATES.map((candidate, i) => {
          const digits = ROWS.map((row) => digitOf(candidate, row));
          return (
            <button
              key={candidate}
              type="button"
              className={!isFinished && costs[i] === Math.min(...costs) ? 'cheapest' : undefined}
              aria-label={`${digits.join(' ')}${isFinished ? '' : `, at a cost of ${asFraction(costs[i])}`}`}
              // A disabled button would drop the keyboard's focus.
              aria-disabled={isFinished}
              onClick={() => !isFinished && onChoose(i + 1)}
            >
              {digits.map((digit, row) => (
                <Bit key={row} digit={digit} />
              ))}
              <span className="next-cost">{isFinished ? '\u00a0' : asFraction(costs[i])}</span>
            </button>
          );
        })}
      </div>
    </div>
  );
}

function ByHand(): ReactNode {
  const knobs = useLessonKnobs();
  const [mask, ...given] = knobs.map(({ value }) => value);
  const places = given.filter((place) => place > 0);
  const columns = places.map((place) => CANDIDATES[place - 1]);
  const setPlaces = (next: number[]): void => knobs.setAll([mask, ...next]);
  return (
    <Card
      name="by-hand"
      title="Your own net"
      toolbar={
        <>
          <Button
            label="Take one back"
            aria-disabled={places.length === 0}
            onClick={() => setPlaces(places.slice(0, -1))}
          />
          <Button label="Start again" aria-disabled={places.length === 0} onClick={() => setPlaces([])} />
        </>
      }
      table={() => digitTable(columns)}
      caption={columns.length === LENGTH ? describeFinished(columns) : describeChoice(columns)}
    >
      <div className="columns-figure by-hand">
        <DigitTable columns={columns} length={LENGTH} chosen={[columns.length]} />
        <NextColumns columns={columns} onChoose={(place) => setPlaces([...places, place])} />
        <PointLine columns={columns} />
      </div>
    </Card>
  );
}

export const netByHand: Lesson = {
  id: 12,
  title: 'Build a net by hand',
  body: [
    tex`A column of zeros spoils the mean of $x$, and two equal columns spoil that of $x^2$. These are one fault. Add up some columns of a digital net, row by row, with $1 + 1 = 0$. Either the sum is balanced, or it is all zeros, and we say that those columns *clash*.`,
    tex`Next comes $x^3$, with a term for each three positions $(a, b, c)$ that counts $2^{-a-b-c}$. One row in eight should have a 1 in all three. If the three columns clash, no row has. So give any set that clashes a *price*: $\tfrac12$ to the power of the sum of its positions.`,
    {
      exercise: tex`Columns 1, 2 and 3 do not clash. Press the numbers to swap 2 for 4, and see that no row has three ones. Then look at the other sets.`,
      Figure: Sets,
    },
    tex`The sets that clash are the *dual net*. They are all that a net gets wrong in any power of $x$. And a smooth function is nearly a polynomial, so a good net is one whose dual net is cheap.`,
    tex`That is enough to build one. A digital net of eight points has only eight columns to choose from: the first three above, their four sums, and zeros. The cost of a choice is the total price of the sets that it makes clash.`,
    {
      exercise: tex`Choose eight columns, one after another, always the cheapest. Then start again, and see what a column of zeros at position 4 does to the error.`,
      Figure: ByHand,
    },
    tex`You have just run one of this site’s searches. A *tailored net* is built in this way, with finer prices, a million columns to choose from if need be, and one coordinate after another. Interlacing is a short cut: it gets all the columns from a few polynomials, and pays for that with up to about twice the error.`,
  ],
  question: {
    prompt: tex`Your first three columns were free. For position 4 you take a copy of column 3. What does that cost? Give a fraction.`,
    answer: 1 / 128,
    mistakes: [
      [128, tex`A price is small: it is $\tfrac12$ to that power.`],
      [1 / 4096, tex`Add the positions, rather than multiplying them.`],
      [1 / 16, tex`That is the cost of a column of zeros, which clashes by itself.`],
    ],
    hint: tex`Which set of columns clashes now? Add up its positions, or try it in the figure.`,
    explanation: tex`Columns 3 and 4 clash, and no other set does. Their price is $2^{-3-4} = 1/128$.`,
  },
};
