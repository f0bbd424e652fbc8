import { expect, test } from 'vitest';
import { expectClose, expectRefusal, reference } from '../../test/support.ts';
import { construct, integrate, points } from '../index.ts';
import { randomPoints } from '../points/points.ts';
import { CompensatedSum } from './compensated-sum.ts';
import { integratePoints } from './integrate.ts';
import { logLogSlope } from './slope.ts';
import { TEST_FUNCTIONS } from './test-functions.ts';

const rule = construct({ m: 10, s: 3 });

test.each([
  ['1/(1 + sum(x[j]/j^2))', ([a, b, c]) => 1 / (1 + a + b / 4 + c / 9)],
  ['prod(1 + (x[j] - 0.5)²) * s', (x) => x.reduce((p, t) => p * (1 + (t - 0.5) ** 2), 3)],
  ['sum((x[j] - sum(x[j])/s)^2)', (x) => x.reduce((sum, t) => sum + (t - (x[0] + x[1] + x[2]) / 3) ** 2, 0)],
  ['sum(j * x[s + 1 - j]^1.5) + sum(j)', ([a, b, c]) => c ** 1.5 + 2 * b ** 1.5 + 3 * a ** 1.5 + 6],
  [
    '(x[1] < x[2]) * max(cos(pi * x[3]), -x[1])',
    ([a, b, c]) => (a < b) * Math.max(Math.cos(Math.PI * c), -a),
  ],
  ['2^3', () => 8],
])('%s equals the same function written by hand', (integrand, f) => {
  const x = points(rule, { randomize: 'shift', seed: 3 });
  const mean =
    Array.from({ length: 1024 }, (_, n) => f([...x.subarray(3 * n, 3 * n + 3)])).reduce((u, v) => u + v) /
    1024;
  expectClose(integrate(rule, { integrand, seed: 3, replications: 1 }).estimate, mean, 1e-13);
});

test("the rmse is the paper's estimator", () => {
  const means = [1, 2, 3]
    .map((r) => r * integrate(rule, { replications: r }).estimate)
    .map((sum, i, sums) => sum - (sums[i - 1] ?? 0));
  const { estimate, rmse } = integrate(rule, { replications: 3 });
  expectClose(rmse, Math.sqrt(means.reduce((sum, mean) => sum + (mean - estimate) ** 2, 0) / 6), 1e-6);
  expect(integrate(rule, { randomize: 'none' }).rmse).toBeNull();
});

test("the paper's integral equals the reference values", () => {
  for (const [s, value] of Object.entries(reference('paper-tables.json').integrals))
    expectClose(TEST_FUNCTIONS.paper.integral(Number(s)), value, 2e-15);
});

test.each(Object.values(TEST_FUNCTIONS))(
  '$name: every randomization finds the integral within its error bar',
  ({ formula, integral, dimension: s = 3 }) => {
    for (const randomize of ['shift', 'scramble', 'linear']) {
      for (const net of [construct({ m: 10, s }), construct({ base: 3, m: 5, s })]) {
        const { estimate, rmse } = integrate(net, { integrand: formula, randomize });
        expect(Math.abs(estimate - integral(s))).toBeLessThanOrEqual(4 * rmse + 1e-15);
      }
    }
  },
);

test('errors fall at the rates of the theory', () => {
  const slope = (rmse) => logLogSlope([6, 8, 10, 12].map((m) => ({ x: 2 ** m, y: rmse(m) })));
  const lattice = (randomize) => (m) => integrate(construct({ m, s: 1 }), { randomize }).rmse;
  expect(slope(lattice('shift'))).toBeCloseTo(-2, 0.7);
  expect(slope(lattice('scramble'))).toBeLessThan(-2.25);
  expect(
    slope(
      (m) => integratePoints(randomPoints(1, 2 ** m), { integrand: 'x[1]', replications: 200, seed: 1 }).rmse,
    ),
  ).toBeCloseTo(-0.5, 1);
});

test('sums are compensated', () => {
  expect(new CompensatedSum().add([1, 1e100, 1, -1e100]).total).toBe(2);
  expect(integrate(construct({ m: 18, s: 1 }), { integrand: '0.1 + 0*x[1]', replications: 2 })).toEqual({
    estimate: 0.1,
    rmse: 0,
  });
});

test.each([
  ['1/x[2]', /infinite at point 0, x = \(0, 0, 0\)/],
  ['sqrt(0.9 - x[1]) < 1', /undefined at point \d+, x = \(0\.9/],
  ['x[4]', /no x\[4\].*x\[1\] to x\[3\]/],
  ['x[j]', /only inside sum/],
  ['x[x[1]]', /cannot depend on x/],
  ['1e308 + 0*x[1]', /passes 1e308/],
  ['process.exit(1)', /unknown function "process.exit"/],
])('%s is refused', (integrand, pattern) => {
  expectRefusal(() => integrate(rule, { integrand, randomize: 'none' }), pattern, 'integrand');
});
