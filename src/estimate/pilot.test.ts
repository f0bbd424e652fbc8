import { expect, test } from 'vitest';
import { expectClose } from '../../test/support.ts';
import { Calls } from './calls.ts';
import { functionModel } from './own-models.ts';
import { callsForPair, runPilot } from './pilot.ts';
import { recipeFor } from './recipe.ts';

async function pilot(f, s, pairs) {
  const calls = new Calls({ model: functionModel(f, 1), s, laws: [] });
  const inputs = await runPilot(calls, pairs, 1);
  expect(calls.count).toBe(pairs * callsForPair(s));
  return inputs;
}

test('the differences of a polynomial are its derivatives and interactions', async () => {
  const [linear, cubic, factor, , idle] = await pilot((x) => x[0] + x[1] ** 3 + 4 * x[2] * x[3], 5, 500);
  // The variance of x is 1/12, and its slope 1.
  const unit = linear.derivatives[0];
  expectClose(linear.variance / unit, 1 / 12, 1e-12);
  expect(linear.curvature + linear.interaction + cubic.interaction).toBeLessThan(1e-20);
  expectClose(cubic.derivatives[2] / unit, 6 ** 2, 1e-10);
  expectClose(factor.variance / unit, 16 / 36, 0.1);
  expectClose(factor.interaction / unit, 16 / 144, 0.15);
  expect(idle).toEqual({ variance: 0, interaction: 0, curvature: 0, derivatives: [0, 0, 0] });
});

test('each output counts by its own spread, and a constant one not at all', async () => {
  const inputs = await pilot((x) => [1e200 * x[0], 1e-200 * x[1], 7], 2, 2);
  expect(inputs).toHaveLength(2);
  for (const { variance } of inputs) expectClose(variance, 1 / 2, 1e-12);
  expect(await pilot(() => 7, 2, 2)).toBeUndefined();
});

test('where inputs act only past a threshold, one that was never seen to act still counts', async () => {
  const [, , late] = await pilot((x) => Math.max(0, x[0] + x[1] + 1e-9 * Number(x[2] > 0.999) - 1.4), 3, 4);
  expect(late.derivatives).toEqual([0, 0, 0]);
  expect(late.variance).toBeGreaterThan(0.005);
});

test('a kink gets the weight of the second remainder, and a smooth input does not', async () => {
  const inputs = await pilot((x) => Math.abs(x[0] - 0.37) + Math.exp(x[1]), 2, 8);
  const [kinked, smooth] = recipeFor(2, inputs).orders.map(({ remainders }) => remainders[1]);
  expect(kinked).toBeGreaterThan(1e3 * smooth);
  expect(smooth).toBeLessThan(1e-5);
});
