import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyNet } from '../../test/support.ts';
import { points, standardNet } from '../index.ts';
import { basicCellErrors, cellErrors, cellOffsets } from './cell-errors.ts';

const anyCubic = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 4, maxLength: 4 });

/** The coefficients of 1, x, x² and x³. */
const powers = ([a, b, c, d]) => [a, 3 * (b - a), 3 * (a - 2 * b + c), d - a + 3 * (b - c)];
const valueAt = (f, x) => powers(f).reduce((sum, c, k) => sum + c * x ** k, 0);
const integralTo = (f, x) => powers(f).reduce((sum, c, k) => sum + (c * x ** (k + 1)) / (k + 1), 0);

test("a cell's error is its points' part of the average less its integral, however many points it has", () => {
  fc.assert(
    fc.property(anyNet({ maxRows: 3 }), anyCubic, fc.nat(7), (net, f, power) => {
      const x = points(net, { s: 1 });
      const cells = net.base ** Math.min(power, net.m);
      cellErrors(basicCellErrors(x, cells), f).forEach((error, i) => {
        const own = x.filter((value) => Math.floor(value * cells + 1e-9) === i);
        const part = own.reduce((sum, value) => sum + valueAt(f, value), 0) / x.length;
        expect(error).toBeCloseTo(part - integralTo(f, (i + 1) / cells) + integralTo(f, i / cells), 12);
      });
    }),
  );
});

test.each([1, 2, 3])('for f(x) = x and d = %i the error is exactly −N^−d/2', async (d) => {
  const x = points(await standardNet('sobol', { m: 8, s: 1, d }));
  const [error] = cellErrors(basicCellErrors(x, 1), [0, 1 / 3, 2 / 3, 1]);
  expect(error * 2 * 256 ** d).toBeCloseTo(-1, 6);
});

test('an offset is the place of a point within its cell, in an odd base too', () => {
  const thirds = Float64Array.from({ length: 243 }, (_, n) => n / 243);
  expect(Math.max(...cellOffsets(thirds))).toBeLessThan(1e-12);
  expect([...cellOffsets(Float64Array.of(0.125, 0.875))]).toEqual([0.25, 0.75]);
});
