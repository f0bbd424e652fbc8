import fc from 'fast-check';
import { expect, test } from 'vitest';
import { trend } from './trend.ts';

test('the verb agrees with the sign of the exponent beside it, which is never 0', () => {
  fc.assert(
    fc.property(fc.double({ min: -9, max: 9, noNaN: true }), fc.constantFrom(1, 2), (slope, decimals) => {
      const words = trend(slope, decimals);
      expect(words).toMatch(/^(stays level|falls like \$N\^\{−[\d.]+\}\$|grows like \$N\^\{[\d.]+\}\$)$/);
      expect(words).not.toMatch(/\{−?[0.]+\}/);
    }),
  );
  expect([-2, 0.01, 0.1].map((slope) => trend(slope, 2))).toEqual([
    'falls like $N^{−2.00}$',
    'stays level',
    'grows like $N^{0.10}$',
  ]);
});
