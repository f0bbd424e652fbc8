// What is said of errors that cancel, for every position of the lesson's controls. The truth is counted or summed here.
import { expect, test } from 'vitest';
import { basicCellErrors, cubicMean, WHOLE_INTERVAL } from '../../../src/geometry/cell-errors.ts';
import { construct, points } from '../../../src/index.ts';
import { range } from '../../text/range.ts';
import { barsOf, describeCells, describeRate, plainBars } from './captions.ts';

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const line = (m, d) => points(construct({ m, s: 1, d, alpha: 3, criterion: 'worst-case' }));
const everyCell = (m) => ({ cells: 2 ** m, first: 0, count: 2 ** m });
const rates = range(1, 3).map((d) => ({
  d,
  ms: range(2, 12),
  basic: range(2, 12).map((m) => basicCellErrors(line(m, d), WHOLE_INTERVAL)),
}));
const caption = (m, d, f) =>
  describeCells({ base: 2, m, stretch: everyCell(m), basic: basicCellErrors(line(m, d), everyCell(m)) }, f);
const powers = (f) => rates.map((rate) => describeRate(2, rate, f));
const exponent = (text) => Number(/^\$N\^\{−([\d.]+)/.exec(text)?.[1]);
const FIRST_SHAPE = [0.1, 0.15, 0.45, 0.95];
const shapes = range(0, 80).map((i) => [27, 9, 3, 1].map((place) => (Math.floor(i / place) % 3) / 2));

test('the bars lean one way at d = 1 and both ways after it, and the error falls like N^−d', () => {
  for (const m of range(2, 6)) {
    expect(caption(m, 1, FIRST_SHAPE)).toContain('No bar points up');
    for (const d of [2, 3]) {
      expect(caption(m, d, FIRST_SHAPE)).toMatch(/With \d+ up and \d+ down/);
      const bars = barsOf(
        { stretch: everyCell(m), basic: basicCellErrors(line(m, d), everyCell(m)) },
        FIRST_SHAPE,
      );
      const sums = bars.map((_, i) => Math.abs(total(bars.slice(0, i + 1))));
      expect(Math.max(...sums)).toBeLessThan(4 * Math.max(...bars.map(Math.abs)));
    }
  }
  expect(powers(FIRST_SHAPE).map(exponent).map(Math.round)).toEqual([1, 2, 3]);
});

test('the bars that hold the axes still are those of d = 1', () => {
  for (const m of range(2, 6)) {
    const stretch = everyCell(m);
    expect(plainBars(stretch, FIRST_SHAPE)).toEqual(
      barsOf({ stretch, basic: basicCellErrors(line(m, 1), stretch) }, FIRST_SHAPE),
    );
  }
});

test('the caption counts the bars truly, whatever the shape', () => {
  for (const d of range(1, 3)) {
    for (const m of range(2, 6)) {
      const x = line(m, d).sort();
      const basic = basicCellErrors(x, everyCell(m));
      expect([...x.map((point) => Math.floor(point * x.length))]).toEqual([...x.keys()]);
      for (const f of shapes) {
        const errors = x.map(
          (point, i) => cubicMean(f, point, point) - cubicMean(f, i / x.length, (i + 1) / x.length),
        );
        const [up, down] = [1, -1].map((sign) => errors.filter((error) => sign * error > 1e-13).length);
        const text = describeCells({ base: 2, m, stretch: everyCell(m), basic }, f);
        if (up && down) expect(text).toContain(`With ${up} up and ${down} down`);
        else
          expect(text).toContain(
            up + down === 0 ? 'None has an error' : `No bar points ${up ? 'down' : 'up'}`,
          );
      }
    }
  }
});

test('no shape is given a power that no cubic has, such as N^−4.7', () => {
  expect(powers([0.1, 0.15, 0.45, 0.1])[1]).toBe('beats $N^{−2}$');
  const named = shapes
    .flatMap((f) => powers(f).map((text, i) => [exponent(text), i + 1]))
    .filter(([power]) => power > 0);
  expect(named.length).toBeGreaterThan(150);
  for (const [power, d] of named)
    expect(Number.isInteger(power) || power <= d + 0.5, `${power} for d = ${d}`).toBe(true);
});

test('with d = 1, a function that ends as high as it starts gains an order', () => {
  expect(powers([0.2, 0.9, 0.6, 0.2])[0]).toBe('$N^{−2.0}$');
});
