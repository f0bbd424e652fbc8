import { expect, test } from 'vitest';
import { interlace } from '../../test/support.ts';
import { construct, integrate } from '../index.ts';

const warningOf = (settings) => construct(settings).warnings.find(({ code }) => code === 'loose-bound');
const rmseOf = (settings) => integrate(construct(settings), { replications: 8 }).rmse;

test.each([
  {},
  { alpha: 3, d: 1 },
  { alpha: 3, d: 3, criterion: 'worst-case' },
  { alpha: 3, d: 3, criterion: 'walsh' },
  { alpha: 3, d: 3, base: 3, s: 1 },
  { alpha: 3, d: 3, base: 3, weights: '0' },
])('%j gets no warning', (settings) => {
  expect(warningOf({ m: 4, ...settings })).toBeUndefined();
});

test('in base 2 the command names the criterion, which does cut the error, and still prints its rule', () => {
  const settings = { m: 10, alpha: 3, d: 3 };
  const { status, stdout, stderr } = interlace('construct --m 10 --alpha 3 --d 3');
  expect(status).toBe(0);
  expect(stderr.match(/far from the best.*--criterion worst-case/g)).toHaveLength(1);
  expect(JSON.parse(stdout).generatingVector).toEqual(construct(settings).generatingVector);
  expect(rmseOf({ ...settings, criterion: 'worst-case' })).toBeLessThan(rmseOf(settings) / 10);
});

test.each([
  { base: 3, m: 6, alpha: 3, d: 3 },
  { base: 3, m: 6, alpha: 4, d: 4 },
  { base: 5, m: 5, alpha: 3, d: 3 },
])('%j: the advised weights cut the real error tenfold, and end the warning', (settings) => {
  const [, scale] = /multiply them by (1e-\d+)/.exec(warningOf(settings).message);
  const scaled = { ...settings, weights: `${scale}*j^-2` };
  expect(rmseOf(scaled)).toBeLessThan(rmseOf(settings) / 10);
  expect(warningOf(scaled)).toBeUndefined();
});

test('the weight of a subset is scaled once for each of its coordinates', () => {
  const settings = { base: 3, m: 3, s: 2, alpha: 3, d: 3 };
  expect(warningOf({ ...settings, subsetWeights: '1:1 1,2:1' }).message).toMatch(/1e-6, once for each/);
  expect(warningOf({ ...settings, subsetWeights: '1:1e-6 1,2:1e-12' })).toBeUndefined();
});
