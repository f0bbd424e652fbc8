import fc from 'fast-check';
import { expect, test } from 'vitest';
import { points, read } from '../index.ts';
import { latticeNet } from './lattice.ts';

test('with the modulus x^m, a smaller m is the rule (x^k, q mod x^k)', () => {
  const file = read('# plattice\n2\n2\n4\n16\n1\n7\n');
  expect([...points(file, { m: 2 })]).toEqual([0, 0, 0.25, 0.75, 0.5, 0.5, 0.75, 0.25]);
});

test('that rule is every b^(m − k)-th point of the whole', () => {
  const cases = fc.record({
    base: fc.constantFrom(2, 3, 5),
    k: fc.integer({ min: 1, max: 3 }),
    leading: fc.nat(3),
    vector: fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
  });
  fc.assert(
    fc.property(cases, ({ base, k, leading, vector }) => {
      const modulus = (1 + (leading % (base - 1))) * base ** 4;
      const net = latticeNet({ base, d: 2, modulus, generatingVector: vector.map((q) => q % base ** 4) });
      const spaced = points(net).filter((_, at) => Math.floor(at / 2) % base ** (4 - k) === 0);
      expect(points(net, { m: k })).toEqual(spaced);
    }),
  );
});
