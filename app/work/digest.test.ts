import { expect, test } from 'vitest';
import { digestOf } from './digest.ts';

test('equal data have one digest, and a change of any one digit gives another', () => {
  const net = (entries, modulus = 19n) => ({ entries, lattice: { modulus } });
  expect(digestOf(net(Uint8Array.of(9, 1, 0).subarray(1)))).toBe(digestOf(net(Uint8Array.of(1, 0))));
  const zeros = new Uint8Array(1001);
  const variants = [
    net(zeros),
    net(zeros, 21n),
    net(zeros.subarray(1)),
    ...Array.from(zeros, (_, i) => net(zeros.with(i, 1))),
  ];
  expect(new Set(variants.map(digestOf)).size).toBe(variants.length);
});
