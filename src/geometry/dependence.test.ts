import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyNet } from '../../test/support.ts';
import { standardNet } from '../index.ts';
import { buildStandardNet } from '../nets/standard.ts';
import { project } from '../nets/net.ts';
import { pointDigits } from '../points/points.ts';
import { lightestDependence, smallestDependence } from './dependence.ts';
import { higherOrderTValue, leadingRows, mostHiddenTriple, tValue } from './t-value.ts';

/** The digits of the points b^c, which generate all the others. */
const generators = (net) =>
  Array.from({ length: net.m }, (_, c) =>
    Array.from({ length: net.s }, (_, j) => pointDigits(net, net.base ** c, j)),
  );

/** Every non-zero dual vector of up to `length` digits in each coordinate, as the positions of its non-zero digits. */
function* dualNet(net, length) {
  const { base, s } = net;
  const points = generators(net);
  const k = new Array(s * length).fill(0);
  for (let count = base ** k.length; count > 1; count--) {
    for (let i = 0; ++k[i] === base; i++) k[i] = 0;
    const product = (x) =>
      k.reduce((sum, digit, i) => sum + digit * (x[(i / length) | 0][i % length] ?? 0), 0);
    if (points.some((x) => product(x) % base !== 0)) continue;
    yield Array.from({ length: s }, (_, j) =>
      k.slice(j * length, (j + 1) * length).flatMap((digit, a) => (digit ? a + 1 : [])),
    );
  }
}

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const mu = (positions, alpha) => total(positions.flatMap((own) => own.slice(-alpha)));

const positionsOf = (net, places) =>
  Array.from({ length: net.s }, (_, j) =>
    places.flatMap(({ coordinate, position }) => (coordinate === j ? position : [])).sort((x, y) => x - y),
  );

/** By the definition. A vector with a digit past α·m weighs more than α·m, and cannot raise t. */
function enumeratedT(net, alpha) {
  let t = 0;
  for (const k of dualNet(net, alpha * net.m)) t = Math.max(t, alpha * net.m + 1 - mu(k, alpha));
  return t;
}

const canEnumerate = ({ base, s }, length) => base ** (s * length) <= 2 ** 14;

test('the t-value of order α is that of the enumerated dual net, for any matrices in any base', () => {
  fc.assert(
    fc.property(anyNet(), fc.integer({ min: 1, max: 4 }), (net, alpha) => {
      fc.pre(canEnumerate(net, alpha * net.m));
      expect(higherOrderTValue(net, alpha)).toBe(enumeratedT(net, alpha));
    }),
    { numRuns: 300 },
  );
});

test.each([
  ['sobol', { base: 2, m: 4, s: 2, d: 2 }, 2],
  ['sobol', { base: 2, m: 3, s: 2, d: 3 }, 3],
  ['sobol', { base: 2, m: 5, s: 1, d: 3 }, 3],
  ['sobol', { base: 2, m: 4, s: 1, d: 4 }, 4],
  ['niederreiter', { base: 3, m: 2, s: 2, d: 2 }, 2],
  ['niederreiter', { base: 3, m: 3, s: 1, d: 3 }, 3],
])('so it is for good nets: %s, %j, α = %i', async (name, sizes, alpha) => {
  const net = await buildStandardNet(name, sizes);
  expect(higherOrderTValue(net, alpha)).toBe(enumeratedT(net, alpha));
});

test('order 1 gives the ordinary t-value', () => {
  fc.assert(
    fc.property(anyNet(), (net) => {
      expect(higherOrderTValue(net, 1)).toBe(tValue(net.base, leadingRows(net)));
    }),
  );
});

test('in one dimension, t of order 2 is m without interlacing, and stays at most 1 with it', async () => {
  for (let m = 1; m <= 20; m++) {
    expect(higherOrderTValue(await standardNet('sobol', { m, s: 1, d: 1 }), 2)).toBe(m);
    expect(higherOrderTValue(await standardNet('sobol', { m, s: 1, d: 2 }), 2)).toBeLessThanOrEqual(1);
  }
});

test('the lightest dependence is a dual vector of its weight, and the smallest has the fewest digits', () => {
  fc.assert(
    fc.property(anyNet(), fc.integer({ min: 1, max: 3 }), (net, alpha) => {
      const length = alpha * net.m + 1;
      fc.pre(canEnumerate(net, length));
      const dual = [...dualNet(net, length)];
      const lightest = lightestDependence(net, alpha);
      expect(mu(positionsOf(net, lightest.places), alpha)).toBe(lightest.weight);
      if (lightest.weight <= length) expect(dual).toContainEqual(positionsOf(net, lightest.places));

      const smallest = positionsOf(net, smallestDependence(net, length));
      const rank = (k) => 1000 * k.flat().length + total(k.flat());
      expect(dual).toContainEqual(smallest);
      expect(rank(smallest)).toBe(Math.min(...dual.map(rank)));
    }),
    { numRuns: 200 },
  );
});

test('the most hidden triple is the one whose t-value most exceeds those of its pairs', async () => {
  const net = await standardNet('sobol', { m: 9, s: 8, d: 1 });
  const t = (...coordinates) => tValue(2, leadingRows(project(net, coordinates)));
  const excess = ([i, j, k]) => t(i, j, k) - Math.max(t(i, j), t(i, k), t(j, k));
  const all = Array.from({ length: 512 }, (_, n) => [n >> 6, (n >> 3) & 7, n & 7]);
  const most = Math.max(...all.filter(([i, j, k]) => i < j && j < k).map(excess));
  expect(most).toBeGreaterThan(0);
  expect(excess(mostHiddenTriple(2, leadingRows(net)))).toBe(most);
});
