// What the lessons on digits say, against the library's own points and against sums over the points themselves.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { construct, points } from '../../../src/index.ts';
import { range } from '../../text/range.ts';
import { describeChoice, describeFinished, describeMean, describePair, describeSet } from './captions.ts';
import {
  CANDIDATES,
  clashingSets,
  costOfNext,
  meanOf,
  PLAIN,
  pointsOf,
  positionsOf,
  WOVEN,
} from './columns.ts';

const digit = (x, position) => Math.floor(x * 2 ** position) % 2;
const isClash = (xs, set) => xs.every((x) => set.filter((a) => digit(x, a)).length % 2 === 0);
const allSets = (length) => range(1, 2 ** length - 1).map(positionsOf);
const fractionIn = (text) => 1 / Number(/1\/(\d+)/.exec(text)?.[1] ?? Infinity);
const anyColumns = (maxLength) => fc.array(fc.constantFrom(...CANDIDATES), { maxLength });

test('the table is the interlaced lattice, and its first three columns are the plain one', () => {
  const sorted = (d) => [...points(construct({ m: 3, s: 1, d })).sort()];
  expect(pointsOf(WOVEN)).toEqual(sorted(2));
  expect(pointsOf(PLAIN)).toEqual(sorted(1));
  expect(CANDIDATES.toSorted()).toEqual(range(0, 7));
});

test('each woven column halves the error in the mean of x', () => {
  const errors = range(3, 6).map((length) => fractionIn(describeMean(WOVEN.slice(0, length))));
  expect(errors).toEqual([1 / 16, 1 / 32, 1 / 64, 1 / 128]);
});

test.each([
  ['the woven columns', WOVEN, 1 / 256],
  ['a copy of column 1', WOVEN.with(3, WOVEN[0]), 1 / 256 + 1 / (8 * 8)],
])('with %s, the pairs add up to the whole error in x², but for the missing digits', (_, columns, known) => {
  const pairs = allSets(6).filter((set) => set.length === 2);
  const added = pairs.reduce((sum, pair) => sum + fractionIn(describePair(columns, pair)), 0);
  const meanSquare = (xs) => meanOf(xs.map((x) => x * x));
  expect(added).toBe(meanSquare(pointsOf(columns)) - meanSquare(range(0, 63).map((n) => n / 64)));
  expect(added).toBe(known);
});

test('interlacing a net with t = 0 leaves no equal columns whose positions add up to 2m or less', () => {
  for (const m of range(2, 7)) {
    const xs = points(construct({ m, s: 1 }));
    const cheap = range(1, m).flatMap((a) => range(a + 1, 2 * m - a).map((b) => [a, b]));
    expect(cheap).toHaveLength(m * (m - 1));
    expect(cheap.filter((pair) => isClash(xs, pair))).toEqual([]);
  }
});

test('a set is said to clash exactly when every point has an even number of ones in it', () => {
  const xs = pointsOf(WOVEN);
  const clashing = allSets(6).filter((set) => isClash(xs, set));
  expect(allSets(6).filter((set) => describeSet(WOVEN, set).includes('they clash'))).toEqual(clashing);
  expect(new Set(clashingSets(WOVEN))).toEqual(new Set(clashing));
  const rowsOfOnes = (set) => xs.filter((x) => set.every((a) => digit(x, a))).length;
  expect([rowsOfOnes([1, 2, 3]), rowsOfOnes([1, 3, 4])]).toEqual([1, 0]);
});

test('the costs of the columns add up to the price of the whole dual net', () => {
  fc.assert(
    fc.property(anyColumns(8), (columns) => {
      const paid = columns.reduce((sum, column, i) => sum + costOfNext(columns.slice(0, i), column), 0);
      const dual = allSets(columns.length).filter((set) => isClash(pointsOf(columns), set));
      expect(paid).toBe(dual.reduce((sum, set) => sum + 2 ** -set.reduce((x, y) => x + y), 0));
    }),
  );
  expect(costOfNext(PLAIN, PLAIN[2])).toBe(1 / 128);
});

test('the cheapest columns beat a dear one at position 4, and plain and random points by far', () => {
  const finish = (columns) => {
    if (columns.length === 8) return columns;
    const [cheapest] = CANDIDATES.toSorted((x, y) => costOfNext(columns, x) - costOfNext(columns, y));
    expect(describeChoice([...columns, cheapest])).toMatch(/free|None was cheaper/);
    return finish([...columns, cheapest]);
  };
  const errors = (columns) =>
    describeFinished(finish(columns))
      .match(/\d\.\d+/g)
      .map(Number);
  const [best, plain, random] = errors([]);
  expect([plain, random]).toEqual([0.105, 0.174]);
  expect(best).toBeLessThan(plain / 25);
  expect(errors([...PLAIN, 0])[0]).toBeGreaterThan(10 * best);
  expect(describeChoice([...PLAIN, PLAIN[0]])).toMatch(
    /cost 1\/32, .* columns 1 and 4 now clash.*cheapest cost 1\/1024/,
  );
});
