import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { estimate, integrate, standardNet } from '../../index.ts';
import { netPoints } from '../../points/points.ts';
import { compileIntegrand } from '../integrand.ts';
import { Replications } from '../replication.ts';
import { findJumps } from './jumps.ts';
import { fitTail } from './tails.ts';
import { TAIL_LENGTH, Tally } from './tally.ts';

const line = await standardNet('sobol', { s: 1, m: 16 });
const square = await standardNet('sobol', { s: 2, m: 12 });

function follow(net, options) {
  const codes = [];
  const result = integrate(net, options, { onWarning: ({ code }) => codes.push(code) });
  return { ...result, codes };
}

/** The height that the search finds on one path through (0.3, 0.6). */
function jumpOf(formula) {
  const sample = new Replications(compileIntegrand(formula, 2), netPoints(square, 'shift'), 1, 8);
  return sample.answer(
    findJumps({ through: [Float64Array.of(0.3, 0.6)], size: 256, count: 2048, least: 1e-4, range: [-4, 12] }),
  );
}

test('a tally keeps the means and the extremes of its values, and where the greatest was', () => {
  const values = fc.array(fc.integer({ min: -9999, max: 9999 }), {
    minLength: 1,
    maxLength: 900,
    size: 'max',
  });
  fc.assert(
    fc.property(values, (first) => {
      const second = first.map((value) => value / 2);
      const tally = new Tally(2);
      tally.add(Float64Array.from(first), { replication: 0, index: 0 });
      tally.add(Float64Array.from(second), { replication: 1, index: 0 });
      const falling = [...first, ...second].sort((x, y) => y - x);
      expect(tally.tails[0].values()).toEqual(falling.slice(0, TAIL_LENGTH));
      expect(tally.means()[0]).toBe(first.reduce((sum, value) => sum + value) / first.length);
      const { replication, index } = tally.tails[1].place;
      expect([first, second][replication][index]).toBe(falling.at(-1));
    }),
    { numRuns: 30 },
  );
});

test.each([0.25, 0.5, 1, 2])('the tail of x^-%d has that shape, and a little more for caution', (power) => {
  const law = fitTail(Array.from({ length: TAIL_LENGTH }, (_, i) => ((i + 1 / 2) / 1e4) ** -power));
  expect(law.shape).toBeGreaterThan(power);
  expect(law.shape).toBeLessThan(power + 0.15 * (1 + power));
  expect(law.mayDiverge).toBe(power >= 1);
});

test.each([
  ['exp(x[1] + x[2]) + 3*(x[1] < 0.246)', 3],
  ['0.001*(x[1] + 9*x[2] > 7) + sin(9*x[1])', 0.001],
  ['floor(3.3*x[2])', 3],
  ['exp(x[1]*x[2])', 0],
  ['tanh(50*(x[1] - 0.246))', 0],
  // It is continuous, but rises between two of the values.
  ['tanh(1e5*(x[1] - 0.246))', 2],
  ['100*norminv(x[1])', 0],
  // Every cell lies wholly on one side of it.
  ['x[1] < 0.5', 0],
])('along a path, %s jumps by %d', (formula, height) => {
  expect(jumpOf(formula)).toBeCloseTo(height, 4);
});

test.each([
  ['stairs count', (x) => Math.floor(5 * x + 0.3), 1],
  ['a wave does not', (x) => Math.sin(9 * x), 0],
])('when the calls run out before any jump is closed in on, %s', (_, f, height) => {
  const search = findJumps({
    through: [Float64Array.of(0.4)],
    size: 64,
    count: 448,
    least: 1e-9,
    range: [0, 5],
  });
  let calls = 64;
  let step = search.next();
  while (!step.done) step = search.next(step.value.map(([x]) => (calls-- > 0 ? f(x) : NaN)));
  expect(step.value).toBeCloseTo(height, 4);
});

describe('with 8 replications, at most 2 runs in 100 stop outside their tolerance', () => {
  test.each([
    ['as a formula', (place) => `exp(x[1])*(x[1] < ${place})`],
    ['as a function', (place) => (x) => (x[0] < place ? Math.exp(x[0]) : 0)],
  ])('for a jump with a smooth part, %s', (_, integrandAt) => {
    const runs = Array.from({ length: 100 }, (_, seed) => {
      const place = (0.246 + seed * Math.SQRT2) % 1;
      const result = follow(line, { integrand: integrandAt(place), tolerance: 3e-4, replications: 8, seed });
      return { ...result, error: Math.abs(result.estimate - Math.expm1(place)) };
    });
    expect(runs.filter(({ converged, codes }) => !converged || codes.length > 0)).toEqual([]);
    expect(runs.filter(({ error }) => error > 3e-4).length).toBeLessThanOrEqual(2);
  });
});

test.each([
  ['a kink', (x, place) => Math.abs(x - place), (place) => place * place - place + 1 / 2],
  ['a steep ramp', (x, place) => Math.tanh(2e4 * (x - place)), (place) => 1 - 2 * place],
])('the interval holds where every shift may miss %s', async (_, f, integral) => {
  let misses = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const place = 0.1 + 0.8 * ((seed * Math.SQRT2) % 1);
    const answer = await estimate(
      { integrand: (x) => f(x[0], place), s: 1, evaluations: 2048, seed },
      { onWarning() {} },
    );
    if (Math.abs(answer.estimate - integral(place)) > answer.halfWidth) misses++;
  }
  expect(misses).toBeLessThanOrEqual(2);
});

test.each([
  ['exp(x[1])*(x[1] < 0.246)', 1e-5, 1, 0.27889957],
  ['max(100*exp(0.03 + 0.2*norminv(x[1])) - 200, 0)', 2e-3, 42, 0.0050449],
  ['exp(2*norminv(x[1]))', 0.3, 9, Math.exp(2)],
])('%s goes on until its interval holds the integral', (integrand, tolerance, seed, exact) => {
  const { estimate, halfWidth, converged, codes } = follow(line, { integrand, tolerance, seed });
  expect({ converged, codes }).toEqual({ converged: true, codes: [] });
  expect(Math.abs(estimate - exact)).toBeLessThan(halfWidth);
});

test.each([
  ['1/x[1]', { tolerance: 3 }, ['not-converged', 'heavy-tails']],
  ['-1/abs(x[1] - 0.3)', { tolerance: 30 }, ['not-converged', 'heavy-tails']],
  ['1/x[1]', {}, ['heavy-tails']],
  ['norminv(x[1]) + norminv(x[2]) > 6', { m: 8 }, ['no-spread']],
  ['norminv(x[1]) + norminv(x[2]) > 4.5', { m: 8 }, ['rare-values']],
  // These look like poles until the points resolve them, but they have a top.
  ['exp(-2000*((x[1] - 0.3)^2 + (x[2] - 0.6)^2))', { m: 6 }, []],
  ['1/(1e-4 + (x[1] - 0.3)^2)', { m: 5 }, []],
])('%s with %o gets the warnings %j', (integrand, options, codes) => {
  expect(follow(square, { integrand, ...options }).codes).toEqual(codes);
});

test('equal means are no cause for doubt where they are exact to the last digit', async () => {
  const net = await standardNet('sobol', { s: 1, m: 12, d: 6 });
  expect(follow(net, { integrand: '1e6 + x[1]' })).toMatchObject({ rmse: 0, codes: [] });
});

test('an integrand may fail where it is only probed', () => {
  const integrand = (x) => {
    if (x[0] < 1e-5) throw new Error('out of range');
    return Math.exp(x[0]);
  };
  expect(follow(line, { integrand, tolerance: 1e-4 })).toMatchObject({ converged: true, m: 6, codes: [] });
});
