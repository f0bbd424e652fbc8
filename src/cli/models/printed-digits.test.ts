import { expect, test } from 'vitest';
import { runEstimation } from '../../api/estimate.ts';
import { PrintedDigits } from './printed-digits.ts';

async function messagesFor(integrand) {
  const digits = new PrintedDigits();
  const options = { integrand, s: 2, evaluations: 2048 };
  const { intervals } = await runEstimation(options, { onWarning() {} }, ({ own }) => digits.watching(own));
  return digits.warnings(intervals).map(({ message }) => message);
}

test.each([
  ['%f', ([x, y]) => Number((1e-5 * x * y).toFixed(6)), 'up to 5e-7,'],
  ['%g', ([x, y]) => Number((293.15 + (x * y) / 100).toPrecision(6)), 'up to 5e-4,'],
  ['%g, if they are large', ([x]) => Number((-2e8 + 1e4 * x).toPrecision(6)), 'up to 5e+2,'],
  ['%g, in one output', ([x]) => [x, Number((20 + x / 100).toPrecision(6))], 'for output 2.'],
])('values that are rounded as by %s get a warning', async (_, integrand, part) => {
  expect(await messagesFor(integrand)).toEqual([expect.stringContaining(part)]);
});

test.each([
  ['every digit', ([x]) => 1e6 + x],
  ['counts', ([x]) => Math.floor(1e4 + 8 * x)],
  ['a few plain values', ([x]) => (x < 0.5 ? 0.25 : 0)],
  ['only zeros', () => 0],
  ['more digits than the interval needs', ([x, y]) => Number(Math.abs(x - y).toPrecision(6))],
])('a program that prints %s gets none', async (_, integrand) => {
  expect(await messagesFor(integrand)).toEqual([]);
});
