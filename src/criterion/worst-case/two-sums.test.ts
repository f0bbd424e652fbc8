import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Shifts } from './shifts.ts';
import { twoSums } from './two-sums.ts';

// With whole numbers the sums are exact, in any order.
test.each([0, 3, 12, 14])('both sums equal their definition, for 2^%i entries', (m) => {
  const size = 2 ** m;
  const source = new Float64Array(size).map((_, k) => (k * 7919) % 10007);
  const shifts = fc.array(fc.tuple(fc.nat(size - 1), fc.nat(1000)), { maxLength: 15, size: 'max' });
  fc.assert(
    fc.property(shifts, shifts, (...lists) => {
      const weights = lists.map((list) => new Shifts(list));
      const sums = weights.map(() => new Float64Array(size).fill(NaN));
      twoSums(...weights)(source, ...sums);
      weights.forEach((own, i) => {
        const terms = [...own];
        const at = (k) => terms.reduce((sum, [shift, weight]) => sum + weight * source[k ^ shift], 0);
        expect(sums[i].findIndex((sum, k) => sum !== at(k))).toBe(-1);
      });
    }),
    { numRuns: 10 },
  );
});
