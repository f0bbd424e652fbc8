import { expect, test } from 'vitest';
import { evenTransform } from './fourier.ts';

test.each([
  [2, 5],
  [3, 3],
  [7, 2],
  [251, 1],
])('the transform in base %i is the sum of cosines', (base, m) => {
  const indices = [...Array(base ** m).keys()];
  const digits = (n) => Array.from({ length: m }, (_, i) => Math.floor(n / base ** i) % base);
  const negative = (n) => digits(n).reduce((sum, digit, i) => sum + ((base - digit) % base) * base ** i, 0);
  const dot = (k, n) => digits(k).reduce((sum, digit, i) => sum + digit * digits(n)[i], 0) % base;
  const even = indices.map((k) => (Math.min(k, negative(k)) * 37) % 11);
  const values = Float64Array.from(even);
  evenTransform(base, values);
  for (const n of indices) {
    const sum = indices.reduce((x, k) => x + even[k] * Math.cos((2 * Math.PI * dot(k, n)) / base), 0);
    expect(values[n]).toBeCloseTo(sum, 11);
  }
});
