import { expect, test } from 'vitest';
import { walshBound } from '../../test/oracle.ts';
import { largestShortfall } from '../../test/point-domain.ts';
import { construct, evaluate } from '../index.ts';

/** Corollary 1 at α = d = 2. */
const termOfB = (b) => (components) => {
  const chi = (digits) => {
    const first = digits.findIndex(Boolean) + 1;
    return (b - 1 - (first === 0 ? 0 : (b ** 4 - 1) / b ** (3 * first))) / (b ** 2 * (b ** 4 - b));
  };
  return b ** 6 * walshBound(b, 2) * components.reduce((x, digits) => x + chi(digits) * (1 + x), 0);
};

test.each([
  { m: 7, s: 700, weights: 1 },
  { base: 3, m: 4, s: 300, weights: 0.25 },
])('with equal weights, every component is still the best: %o', (settings) => {
  const rule = construct(settings);
  const term = termOfB(rule.base);
  expect(largestShortfall(rule, (components) => settings.weights * term(components))).toBeLessThan(1e-9);
  expect(evaluate(rule)).toBe(rule.bound);
});

test('with other weights, where rounding can decide, that is said', () => {
  const warning = (s) =>
    construct({ m: 4, s, weights: 2, orderWeights: '0.5^k' }).warnings.find(
      ({ code }) => code === 'flat-criterion',
    );
  expect(warning(20)).toBeUndefined();
  expect(warning(60).message).toMatch(/^From coordinate \d\d on, .* rounding may have chosen/);
});

test('500 equal weights do not end in a run of one component', () => {
  const { generatingVector } = construct({ m: 10, s: 500, weights: 1 });
  expect(new Set(generatingVector.slice(-300)).size).toBeGreaterThan(100);
});
