import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyNet, nonEmpty } from '../../test/support.ts';
import { points, standardNet } from '../index.ts';
import { basicCellErrors, cellErrors, pointsInStretch, WHOLE_INTERVAL } from './cell-errors.ts';

const anyCubic = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 4, maxLength: 4 });

/** The coefficients of 1, x, x² and x³. */
const powers = ([a, b, c, d]) => [a, 3 * (b - a), 3 * (a - 2 * b + c), d - a + 3 * (b - c)];
const valueAt = (f, x) => powers(f).reduce((sum, c, k) => sum + c * x ** k, 0);
const integralTo = (f, x) => powers(f).reduce((sum, c, k) => sum + (c * x ** (k + 1)) / (k + 1), 0);

test("a cell's error is its points' part of the average less its integral, however many points it has", () => {
  fc.assert(
    fc.property(anyNet({ maxRows: 3 }), anyCubic, fc.nat(7), fc.nat(), (net, f, power, start) => {
      const x = points(net, { s: 1 });
      const cells = net.base ** Math.min(power, net.m);
      const first = start % cells;
      const stretch = { cells, first, count: Math.min(9, cells - first) };
      nonEmpty(cellErrors(basicCellErrors(x, stretch), f)).forEach((error, k) => {
        const i = first + k;
        const own = x.filter((value) => Math.floor(value * cells + 1e-9) === i);
        const part = own.reduce((sum, value) => sum + valueAt(f, value), 0) / x.length;
        expect(error).toBeCloseTo(part - integralTo(f, (i + 1) / cells) + integralTo(f, i / cells), 12);
      });
    }),
  );
});

test.each([1, 2, 3])('for f(x) = x and d = %i the error is exactly −N^−d/2', async (d) => {
  const x = points(await standardNet('sobol', { m: 8, s: 1, d }));
  const [error] = cellErrors(basicCellErrors(x, WHOLE_INTERVAL), [0, 1 / 3, 2 / 3, 1]);
  expect(error * 2 * 256 ** d).toBeCloseTo(-1, 6);
});

test('an offset is the place of a point within its cell, in an odd base too', () => {
  const thirds = Float64Array.from({ length: 243 }, (_, n) => n / 243);
  const { x, offsets } = pointsInStretch(thirds, { cells: 243, first: 81, count: 81 });
  expect(x).toEqual(thirds.slice(81, 162));
  expect(Math.max(...offsets)).toBeLessThan(1e-12);
  const halves = { cells: 2, first: 0, count: 2 };
  expect([...pointsInStretch(Float64Array.of(0.125, 0.875), halves).offsets]).toEqual([0.25, 0.75]);
});
