// The benchmark's rivals have to be right, or beating them would mean nothing.
import { expect, test } from 'vitest';
import { sparseGrid } from '../bench/sparse-grid.ts';
import { latticeVector, tentLattice } from '../bench/tent-lattice.ts';

const exponential = (x) => Math.exp(x.reduce((sum, u, j) => sum + u / (j + 1) ** 2, 0));
const SCALES = [1, 4, 9, 16, 25];
const EXACT = SCALES.reduce((product, scale) => product * scale * Math.expm1(1 / scale), 1);
const WEIGHTS = SCALES.map((scale) => scale ** -2);

test.each([2, 31, 101])('each component of the lattice with %i points is the best of all', (n) => {
  const weights = [1, 0.7, 3, 0.1];
  const kernel = (x) => x * x - x + 1 / 6;
  const points = [...Array(n).keys()];
  const criterion = (vector) =>
    points.reduce(
      (sum, k) => sum + vector.reduce((p, z, j) => p * (1 + weights[j] * kernel(((k * z) % n) / n)), 1),
      0,
    );
  const vector = latticeVector(n, weights);
  expect(vector).toHaveLength(4);
  vector.forEach((z, j) => {
    const all = points.slice(1).map((rival) => criterion([...vector.slice(0, j), rival]));
    expect(all[z - 1]).toBeCloseTo(Math.min(...all), 10);
  });
});

test('the lattice has the second order, and each seed its own shifts', () => {
  const errors = (calls) =>
    [1, 2, 3, 4].map((seed) => tentLattice(exponential, 5, calls, seed, WEIGHTS) - EXACT);
  expect(new Set(errors(512)).size).toBe(4);
  expect(Math.hypot(...errors(2 ** 14)) / Math.hypot(...errors(2 ** 9))).toBeLessThan(32 ** -1.5);
});

test('the sparse grid is exact for a polynomial, and nearly so for a smooth function', () => {
  expect(sparseGrid(([x, , z]) => x ** 7 * z ** 4 + z, 3, 300)).toBeCloseTo(1 / 40 + 1 / 2, 13);
  expect(sparseGrid(exponential, 5, 2000)).toBeCloseTo(EXACT, 11);
});

test.each([
  ['lattice', (f, calls) => tentLattice(f, 5, calls, 1, WEIGHTS)],
  ['sparse grid', (f, calls) => sparseGrid(f, 5, calls)],
])('the %s spends nearly all of its calls, and no more', (_, method) => {
  let count = 0;
  method((x) => (count++, exponential(x)), 1000);
  expect(count).toBeLessThanOrEqual(1000);
  expect(count).toBeGreaterThan(900);
});
