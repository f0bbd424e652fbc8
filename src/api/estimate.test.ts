import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { planBudget } from '../estimate/to-budget.ts';
import { callsForPair } from '../estimate/pilot.ts';
import { estimate, integrate, standardNet } from '../index.ts';
import { TEST_FUNCTIONS } from '../integration/test-functions.ts';
import { runEstimation } from './estimate.ts';

/** The answer, with its warnings. */
async function follow(options, work = {}) {
  const warnings = [];
  const answer = await estimate(options, { ...work, onWarning: (warning) => warnings.push(warning) });
  return { ...answer, warnings, codes: warnings.map(({ code }) => code) };
}

const smooth = (x) => Math.exp(x[0] + x[1] / 2);
const SMOOTH = (Math.E - 1) * 2 * (Math.sqrt(Math.E) - 1);

function expectHeld({ estimate: mean, halfWidth }, exact, widest) {
  expect(Math.abs(mean - exact)).toBeLessThanOrEqual(halfWidth);
  expect(halfWidth).toBeLessThanOrEqual(widest);
}

describe('for a budget', () => {
  test('a smooth model has under a tenth of the error of scrambled Sobol’ points', async () => {
    const { formula, integral } = TEST_FUNCTIONS.paper;
    const ours = await follow({ integrand: formula, s: 6 });
    const sobol = await standardNet('sobol', { s: 6, d: 1, m: 10 });
    const theirs = integrate(sobol, { integrand: formula, randomize: 'scramble', replications: 8 });
    expect(ours.codes).toEqual([]);
    expect(ours.evaluations).toBeLessThanOrEqual(8 * 2 ** 10);
    expect(ours.rmse).toBeLessThan(theirs.rmse / 10);
    expectHeld(ours, integral(6), 1e-6);
    expect(ours).not.toHaveProperty('converged');
  });

  test('a plan keeps to it, has seven replications or more, and gives them most of it', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 32, max: 2 ** 30 }),
        fc.nat(25),
        fc.integer({ min: 1, max: 300 }),
        (most, shift, s) => {
          const budget = Math.max(32, most >> shift);
          const { m, replications, pairs } = planBudget(budget, s);
          expect(replications * 2 ** m + pairs * callsForPair(s)).toBeLessThanOrEqual(budget);
          expect(replications).toBeGreaterThanOrEqual(7);
          expect(replications * 2 ** m).toBeGreaterThan(0.75 * budget);
        },
      ),
    );
  });
});

test('every call is counted, and none passes the budget or leaves the cube', async () => {
  const cases = fc.record({
    s: fc.integer({ min: 1, max: 40 }),
    evaluations: fc.integer({ min: 32, max: 6000 }),
    tolerance: fc.constantFrom(undefined, 1e-2, 1e-9),
    seed: fc.nat(),
  });
  await fc.assert(
    fc.asyncProperty(cases, async (options) => {
      let calls = 0;
      let outside = 0;
      const integrand = (x) => {
        calls++;
        if (!x.every((u) => u > 0 && u < 1)) outside++;
        return x[0] ** -0.3 + Number(x.at(-1) < 0.3);
      };
      const { evaluations } = await follow({ ...options, integrand });
      expect({ calls, outside }).toEqual({ calls: evaluations, outside: 0 });
      expect(calls).toBeLessThanOrEqual(options.evaluations);
    }),
    { numRuns: 15 },
  );
});

describe('to a tolerance', () => {
  test('it stops within it, and a tighter one asks again for every point but the probes', async () => {
    const run = async (tolerance) => {
      const seen = new Set();
      const answer = await follow({ integrand: (x) => (seen.add(x.join()), smooth(x)), s: 2, tolerance });
      expect(answer).toMatchObject({ converged: true, codes: [] });
      expectHeld(answer, SMOOTH, tolerance);
      return seen;
    };
    const loose = await run(1e-6);
    // This one outgrows the first net.
    const tight = await run(1e-11);
    expect(tight.size).toBeGreaterThan(8 * 2 ** 13);
    expect([...loose].filter((point) => !tight.has(point)).length).toBeLessThan(loose.size / 10);
  });

  test('the upper levels of its net keep a high order', async () => {
    const answer = await follow({ integrand: '1/(1 + x[1] + x[2]^2)', tolerance: 1e-8 });
    // Scrambled Sobol' points take about 2^19 values.
    expect(answer.evaluations).toBeLessThan(2 ** 16);
  });

  test('either tolerance will do, for each output', async () => {
    const integrand = (x) => [1e6 * smooth(x), x[0] ** 2 - 1 / 3];
    const both = await follow({ integrand, s: 2, tolerance: 1e-7, relativeTolerance: 1e-6 });
    expect(both).toMatchObject({ converged: true, codes: [] });
    expectHeld({ estimate: both.estimate[0], halfWidth: both.halfWidth[0] }, 1e6 * SMOOTH, SMOOTH);
    expectHeld({ estimate: both.estimate[1], halfWidth: both.halfWidth[1] }, 0, 1e-7);
    const relative = await follow({ integrand, s: 2, relativeTolerance: 1e-6, evaluations: 5000 });
    expect(relative.converged).toBe(false);
    expect(relative.warnings[0].message).toMatch(/of output 2 .*The mean may be 0.*`tolerance`/);
  });

  test('a budget that runs out says what would have done, if that is near', async () => {
    const options = { integrand: smooth, s: 2, tolerance: 5e-8 };
    const short = await follow({ ...options, evaluations: 5000 });
    const enough = await follow(options);
    expect(short).toMatchObject({ converged: false, codes: ['not-converged'] });
    const advised = Number(/needs about ([\d,]+)\./.exec(short.warnings[0].message)[1].replaceAll(',', ''));
    expect(Math.abs(Math.log2(advised / enough.evaluations))).toBeLessThan(1.2);
    const far = await follow({ ...options, tolerance: 1e-12, evaluations: 5000 });
    expect(far.warnings[0].message).toMatch(/evaluations\. Raise `evaluations`\.$/);
  });

  test('one below rounding is given up at once', async () => {
    const { evaluations, warnings } = await follow({ integrand: smooth, s: 2, tolerance: 1e-20 });
    expect(evaluations).toBeLessThan(1000);
    expect(warnings[0].message).toMatch(/double precision allows none below/);
  });

  test('a loose one in many dimensions is met without the pilot', async () => {
    const answer = await follow({ integrand: 'sum(x[j])/s', s: 200, tolerance: 1e-2 });
    expect(answer.evaluations).toBeLessThan(callsForPair(200));
    expectHeld(answer, 1 / 2, 1e-2);
  });

  test('an output that never varies is doubted, and does not hold up the others', async () => {
    const answer = await follow({ integrand: (x) => [smooth(x), x[0] > 2], s: 2, tolerance: 1e-4 });
    expect(answer).toMatchObject({
      converged: true,
      warnings: [{ message: expect.stringMatching(/^Output 2: Every/) }],
    });
    expect(answer.evaluations).toBeLessThan(2000);
  });
});

test.each([{ evaluations: 2048 }, { tolerance: 5e-4 }])(
  'with %o, the interval holds wherever a jump lies',
  async (options) => {
    let missed = 0;
    for (let seed = 0; seed < 50; seed++) {
      const place = 0.05 + 0.9 * ((seed * Math.SQRT2) % 1);
      const answer = await follow({
        ...options,
        seed,
        s: 1,
        integrand: (x) => (x[0] < place ? Math.exp(x[0]) : 0),
      });
      expect(answer.codes).toEqual([]);
      if (Math.abs(answer.estimate - Math.expm1(place)) > answer.halfWidth) missed++;
    }
    expect(missed).toBeLessThanOrEqual(1);
  },
);

test.each([
  [{ integrand: '1/x[1]' }, ['heavy-tails']],
  [{ integrand: '1/x[1]', tolerance: 3, evaluations: 9000 }, ['not-converged', 'heavy-tails']],
  [{ integrand: 'x[1] + x[2] > 1.9999' }, ['no-spread']],
  [{ integrand: 'x[1]', evaluations: 100 }, ['few-evaluations']],
  [{ integrand: 'x[1]', m: 10, jobs: 2 }, ['no-effect', 'no-effect']],
  [{ integrand: (x) => (x[0] < 1e-5 ? NaN : x[0] ** 2), s: 1, evaluations: 2000 }, ['failed-probe']],
])('%o gets the warnings %j', async (options, codes) => {
  expect((await follow(options)).codes).toEqual(codes);
});

test('inputs have their laws, and settle s', async () => {
  const answer = await follow({ integrand: 'x[1]*x[2]^2', inputs: 'uniform(1, 5), normal(1, 2)' });
  expectHeld(answer, 3 * 5, 0.1);
  expect(answer.codes).toEqual(['unbounded-input']);
});

test('a formula, a function and an async one with any jobs give the same answer', async () => {
  const options = { s: 2, evaluations: 600 };
  const expected = await estimate({ ...options, s: undefined, integrand: 'x[1]*x[1] + x[1]*x[2]' });
  expect(await estimate({ ...options, integrand: (x) => x[0] * x[0] + x[0] * x[1] })).toEqual(expected);
  let running = 0;
  let most = 0;
  async function slow(x) {
    most = Math.max(most, ++running);
    for (let turn = 0; turn < 20 * x[1]; turn++) await null;
    running--;
    return [x[0] * x[0] + x[0] * x[1]];
  }
  expect(await estimate({ ...options, integrand: slow, jobs: 5 })).toEqual(expected);
  expect(most).toBe(5);
});

test('the answer is the mean over shifts of the net that comes with it', async () => {
  for (const options of [{ evaluations: 3000 }, { tolerance: 1e-7 }]) {
    const { answer, net, replications } = await runEstimation(
      { ...options, integrand: smooth, s: 2, seed: 4 },
      {},
    );
    const again = integrate(net, { integrand: smooth, replications, seed: 4 });
    expect(again).toEqual({ estimate: answer.estimate, rmse: answer.rmse });
  }
});

test.each([{ evaluations: 4096 }, { tolerance: 1e-8 }])(
  'with %o it tells its progress, and the answer so far',
  async (options) => {
    const shares = [];
    const answers = [];
    const work = { onProgress: (share) => shares.push(share), onAnswer: (answer) => answers.push(answer) };
    const { evaluations } = await estimate({ ...options, integrand: smooth, s: 2 }, work);
    expect(shares).toEqual(shares.toSorted((x, y) => x - y));
    expect(shares.at(-1)).toBe(1);
    expect(answers.length).toBeGreaterThan(2);
    expect(answers[0].evaluations).toBeLessThan(evaluations / 2);
    expectHeld(answers[0], SMOOTH, 1e-2);
  },
);

test('a signal ends the run', async () => {
  const controller = new AbortController();
  let calls = 0;
  const integrand = () => (++calls === 100 && controller.abort(new Error('enough')), 1);
  await expect(estimate({ integrand, s: 2 }, { signal: controller.signal })).rejects.toThrow('enough');
  expect(calls).toBe(100);
});

test.each([
  [{}, /There is no model/],
  [smooth, /in the wrong place/],
  [{ integrand: 7, s: 1 }, /a formula or a function/],
  [{ integrand: smooth }, /how many inputs.*`s`.*`inputs`/],
  [{ integrand: 'x[3]*sum(x[j])' }, /how many inputs/],
  [{ integrand: 'x[3]', inputs: '2*uniform(0, 1)' }, /needs 3 laws, not 2/],
  [{ integrand: 'x[0]*x[1]' }, /no x\[0\]. A formula counts from x\[1\]/],
  [{ integrand: 'x[1]', evaluations: 5 }, /evaluations must be a whole number from 32/],
  [{ integrand: 'x[1]', relativeTolerance: '1%' }, /relative tolerance must be a positive number/],
  [{ integrand: 'x[1]', budget: 100 }, /no setting "budget"/],
  [{ integrand: 'log(x[1] - 6)', inputs: 'uniform(5, 7)' }, /undefined at x = \(5\.\d+\)/],
  [
    { integrand: (x) => [1, x[0] > 0.9 ? NaN : 1], s: 1 },
    /Output 2 of the model is undefined \(NaN\) at x = \(0\.9/,
  ],
  [{ integrand: (x) => (x[0] < 0.5 ? [1] : [1, 2]), s: 1 }, /gave (1 output|2 outputs) at x = .* elsewhere/],
  [{ integrand: () => [], s: 1 }, /an empty list/],
  [{ integrand: () => ['1'], s: 1 }, /must return a number/],
  [
    { integrand: () => Promise.reject(new Error('no licence')), s: 1, jobs: 3 },
    /threw at x = \(0\.\d+\): no licence/,
  ],
])('case %# is refused', async (options, pattern) => {
  await expect(estimate(options)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(pattern),
  });
});
