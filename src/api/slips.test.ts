// Calls that look right and are not, and calls that look wrong and are right.
import { expect, test } from 'vitest';
import { expectRefusal } from '../../test/support.ts';
import { construct, evaluate, integrate, points, standardNet } from '../index.ts';

const sobol = await standardNet('sobol', { m: 11, s: 2 });
const ternary = await standardNet('niederreiter', { base: 3, m: 4, s: 2 });
const quiet = { onWarning: () => undefined };
const first = (x) => x[0];

test.each([
  [[{ integrand: undefined }], /is undefined/],
  [[first], /wrong place/],
  [['x[1]'], /wrong place/],
  [[{ m: 4 }, first], /wrong place/],
  [[{ m: 4 }, { integrand: first }], /wrong place/],
])('the default integrand does not stand in for %o', (rest, pattern) => {
  expectRefusal(() => integrate(sobol, ...rest), pattern, 'integrand');
});

test('an integrand that is left out is the paper’s', () => {
  expect(integrate(sobol, { m: 4 })).toEqual(integrate(sobol, { m: 4, integrand: '1/(1 + sum(x[j]/j^2))' }));
});

test.each([
  ['Sobol’', { start: 1, count: 1024 }, true],
  ['Sobol’', { count: 1000 }, true],
  ['Sobol’', { start: 1 }, true],
  ['Sobol’', { start: 512, count: 1024 }, true],
  ['Sobol’', { start: 1024, count: 1024 }, false],
  ['Sobol’', { start: 1536 }, false],
  ['Sobol’', { start: 7, count: 1 }, false],
  ['Sobol’', { count: 0 }, false],
  ['base 3', { count: 16 }, true],
  ['base 3', { start: 18, count: 9 }, false],
])('in %s, the slice %o is uneven: %s', (name, range, isUneven) => {
  const codes = [];
  points(name === 'base 3' ? ternary : sobol, range, { onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(isUneven ? ['uneven-slice'] : []);
});

test.each([
  [{ start: 2048, count: 2048 }, 12],
  [{ start: 2048 }, 12],
  [{ start: 1, count: 4096 }, 13],
])('%o is past the end, and names m = %d', async (range, m) => {
  expectRefusal(() => points(sobol, range), `\`m: ${m}\``);
  expect(points(await standardNet('sobol', { m, s: 2 }), range, quiet).length).toBeGreaterThan(0);
});

test.each([[[1, undefined]], [[1, null]], [[1, {}]], [[1, '2']]])(
  'the weights %o name their bad entry',
  (weights) => {
    expectRefusal(
      () => construct({ s: 2, weights }),
      /entry 2 of the list is not a finite number/,
      'weights',
    );
  },
);

test.each(['worst-case', 'sobolev'])('under %s, weights that leave no subset give 0', (criterion) => {
  expect(construct({ criterion, m: 5, s: 2, weights: [1, 0], orderWeights: [0, 1] }).bound).toBe(0);
  expect(evaluate(sobol, { criterion, m: 5, spodWeights: 'nu == 1', orderWeights: 'k > 2' })).toBe(0);
});

test('an embedded rule says when it is far behind Sobol’ points, and only then', async () => {
  const settings = { m: 14, s: 1, alpha: 3, d: 3, weights: 1, criterion: 'worst-case' };
  const rule = construct({ ...settings, embedded: 6 });
  const ratio = Math.sqrt(rule.bound / evaluate(await standardNet('sobol', settings)));
  expect(ratio).toBeGreaterThan(20);
  expect(rule.warnings).toEqual([
    {
      code: 'behind-sobol',
      message: expect.stringContaining(`m = 14, this embedded rule has ${Math.round(ratio)} times`),
    },
  ]);
  expect(construct({ m: 10, s: 5, criterion: 'worst-case', embedded: 6 }).warnings).toEqual([]);
});
