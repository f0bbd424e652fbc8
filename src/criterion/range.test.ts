import { expect, test } from 'vitest';
import { expectRefusal } from '../../test/support.ts';
import { construct } from '../index.ts';

/** The share of the search that was done when it was refused. */
function progressAtRefusal(settings, pattern) {
  let done = 0;
  expectRefusal(() => construct(settings, { onProgress: (fraction) => (done = fraction) }), pattern);
  return done;
}

test('a value just out of range is refused before any work', () => {
  expect(progressAtRefusal({ m: 16, s: 1100, weights: 1 }, /passes 1e308/)).toBe(0);
  expect(progressAtRefusal({ m: 16, s: 50, weights: '10^-400' }, /below 1e-308/)).toBe(0);
});

test.each([
  { m: 8, s: 680, weights: 2 },
  { m: 4, s: 200, weights: 1, orderWeights: 'k!' },
])('or else within the first tenth of the search: %o', (settings) => {
  expect(progressAtRefusal(settings, /passes 1e308/)).toBeLessThan(0.1);
});

test('the last dimension in range is not refused', () => {
  // Each coordinate multiplies B by 1.94.
  expect(construct({ m: 4, s: 1071, weights: 1 }).bound).toBeGreaterThan(Number.MAX_VALUE / 1.95);
  expectRefusal(() => construct({ m: 4, s: 1072, weights: 1 }), /passes 1e308/);
});
