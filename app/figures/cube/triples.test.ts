import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitTriple } from './triples.ts';

test('a link always gives three different coordinates, and its own where they are', () => {
  const index = fc.nat(7);
  fc.assert(
    fc.property(fc.tuple(index, index, index), fc.integer({ min: 3, max: 7 }), (wanted, count) => {
      const isValid = (triple) => new Set(triple).size === 3 && triple.every((j) => j >= 0 && j < count);
      expect(isValid(fitTriple(wanted, count))).toBe(true);
      if (isValid(wanted)) expect(fitTriple(wanted, count)).toEqual(wanted);
    }),
    { numRuns: 500 },
  );
});
