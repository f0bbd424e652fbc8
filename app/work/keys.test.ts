import { expect, test } from 'vitest';
import { digestOf, keyOf } from './keys.ts';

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

test('requests with different arrays have different keys', () => {
  const first = Uint8Array.of(1);
  const second = Uint8Array.of(2);
  expect(keyOf({ entries: first })).toBe(keyOf({ entries: first }));
  expect(keyOf({ entries: first })).not.toBe(keyOf({ entries: second }));
});

test('lattices that differ only in a BigInt have different keys', () => {
  expect(keyOf({ modulus: 2n ** 60n + 3n })).not.toBe(keyOf({ modulus: 2n ** 60n + 5n }));
});
