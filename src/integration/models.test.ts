import { expect, test } from 'vitest';
import { expectClose } from '../../test/support.ts';
import { integrate, standardNet } from '../index.ts';
import { compileIntegrand, valuesAt } from './integrand.ts';
import { ASIAN_OPTION, BOREHOLE, DIFFUSION } from './models.ts';

/** The n-point Gauss rule on [0, 1], by Newton's method on Legendre's polynomial. */
function gauss(n) {
  return Array.from({ length: n }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    let slope;
    for (let round = 0; round < 10; round++) {
      let p = 1;
      let previous = 0;
      for (let k = 1; k <= n; k++) [p, previous] = [((2 * k - 1) * x * p - (k - 1) * previous) / k, p];
      slope = (n * (x * p - previous)) / (x * x - 1);
      x -= p / slope;
    }
    return { x: (1 + x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}

function productRule(formula, rules) {
  let grid = [{ x: [], weight: 1 }];
  for (const rule of rules) {
    grid = grid.flatMap((point) =>
      rule.map(({ x, weight }) => ({ x: [...point.x, x], weight: point.weight * weight })),
    );
  }
  const values = valuesAt(
    compileIntegrand(formula, rules.length),
    Float64Array.from(grid.flatMap(({ x }) => x)),
  );
  return grid.reduce((sum, { weight }, i) => sum + weight * values[i], 0);
}

test('the diffusion formula equals the solution of the finite element equations', () => {
  const x = [0.9, 0.1, 0.35];
  const n = 32;
  const a = Array.from({ length: n }, (_, i) =>
    x.reduce(
      (sum, y, j) => sum + ((y - 0.5) * Math.sin(((j + 1) * Math.PI * (i + 0.5)) / n)) / (j + 1) ** 2,
      1,
    ),
  );
  // Gauss-Seidel, until nothing moves.
  const u = new Float64Array(n + 1);
  for (let sweep = 0; sweep < 6000; sweep++) {
    for (let i = 1; i < n; i++)
      u[i] = (1 / n ** 2 + a[i - 1] * u[i - 1] + a[i] * u[i + 1]) / (a[i - 1] + a[i]);
  }
  const [value] = valuesAt(compileIntegrand(DIFFUSION.formula, 3), Float64Array.from(x));
  expectClose(value, u.reduce((sum, y) => sum + y) / n, 1e-13);
});

test.each([1, 2, 3, 4, 5, 6, 7])('the diffusion integral for s = %i equals a product of Gauss rules', (s) => {
  const rules = [12, 6, 5, 4, 4, 3, 3].slice(0, s).map(gauss);
  expectClose(productRule(DIFFUSION.formula, rules), DIFFUSION.integral(s), 1e-12);
});

test('so does the borehole integral', () => {
  const rules = [5, 12, 4, 1, 6, 1, 7, 3].map(gauss);
  // The flow is smooth in log r.
  rules[1] = rules[1].map(({ x, weight }) => ({
    x: (500 ** x - 1) / 499,
    weight: (weight * Math.log(500) * 500 ** x) / 499,
  }));
  expectClose(productRule(BOREHOLE.formula, rules), BOREHOLE.integral(8), 1e-11);
});

test("an Asian option with one date has Black and Scholes's price", () => {
  expectClose(ASIAN_OPTION.integral(1), 10.450583572185566, 1e-14);
});

test.each([2, 12, 52])('the price for %i dates lies within a tight error bar', async (s) => {
  const net = await standardNet('sobol', { m: 14, s, d: 1 });
  const { estimate, rmse } = integrate(net, { integrand: ASIAN_OPTION.formula, replications: 20 });
  expect(rmse).toBeLessThan(0.005);
  expect(Math.abs(estimate - ASIAN_OPTION.integral(s))).toBeLessThan(4 * rmse);
});
