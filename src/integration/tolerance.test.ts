import { describe, expect, test } from 'vitest';
import { expectClose, expectRefusal, interlace } from '../../test/support.ts';
import { erf } from '../formula/normal.ts';
import { construct, integrate, read, standardNet, write } from '../index.ts';
import { interlace as interlaceNet } from '../nets/interlace.ts';
import { halfWidthOf, studentQuantile } from './interval/student.ts';
import { TEST_FUNCTIONS } from './test-functions.ts';

const sobol = await standardNet('sobol', { s: 2 });
const embedded = construct({ m: 13, s: 3, embedded: 7 });

/** The result, with the levels on the way to it and the warnings. */
function follow(source, options) {
  const levels = [];
  const warnings = [];
  const work = { onLevel: (level) => levels.push(level), onWarning: (warning) => warnings.push(warning) };
  return { ...integrate(source, options, work), levels, warnings };
}

test("Student's quantiles equal those of the tables", () => {
  const table = { 1: 63.657, 2: 9.925, 3: 5.841, 10: 3.169, 15: 2.947, 49: 2.68, 99_999: 2.576 };
  for (const [freedom, t] of Object.entries(table))
    expect(studentQuantile(Number(freedom))).toBeCloseTo(t, 3);
});

test('the interval covers an outcome of probability 1/10 that was seen once in 50', () => {
  const means = Float64Array.from({ length: 50 }, (_, i) => Number(i === 0));
  expect(0.02 + studentQuantile(49) * 0.02).toBeLessThan(0.1);
  expect(0.02 + halfWidthOf(means, { estimate: 0.02, rmse: 0.02 })).toBeGreaterThan(0.1);
});

describe.each([
  ['a sequence', async () => standardNet('sobol', { m: 14, s: 3 }), 6],
  ['a sequence in base 3', async () => standardNet('niederreiter', { base: 3, m: 8, s: 3 }), 4],
  ['an embedded rule', async () => embedded, 7],
  ['its matrices', async () => read(write(embedded, 'dnet').text), 7],
  [
    'a lattice with the modulus x^m',
    async () => ({ base: 2, d: 2, modulus: 2 ** 13, generatingVector: embedded.generatingVector }),
    6,
  ],
  [
    'matrices that are interlaced already',
    async () => interlaceNet(await standardNet('sobol', { m: 14, s: 3 })),
    6,
  ],
])('%s', (_, make, firstM) => {
  test('gives at each level the result of that size, and stops at the first that will do', async () => {
    const source = await make();
    const options = { replications: 16, seed: 5 };
    const { levels, warnings, ...result } = follow(source, { ...options, tolerance: 3e-6 });
    expect(warnings).toEqual([]);
    expect(levels.length).toBeGreaterThan(1);
    expect(levels.at(-1)).toEqual({ ...result, converged: true });
    levels.forEach(({ m, estimate, rmse, halfWidth, converged }, i) => {
      expect(m).toBe(firstM + i);
      expect(converged).toBe(halfWidth <= 3e-6);
      expect(converged).toBe(m === result.m);
      const fixed = integrate(source, { ...options, m });
      expectClose(estimate, fixed.estimate, 1e-15);
      expectClose(rmse, fixed.rmse, 1e-8);
    });
  });
});

test('every value is computed once, a few more look for jumps, and progress runs from 0 to 1', () => {
  let calls = 0;
  const integrand = (x) => (calls++, Math.exp(x[0] * x[1]));
  const shares = [];
  const { m } = integrate(
    sobol,
    { integrand, tolerance: 1e-6 },
    { onProgress: (share) => shares.push(share) },
  );
  expect(calls - 50 * 2 ** m).toBeGreaterThanOrEqual(8 * 18);
  expect(calls - 50 * 2 ** m).toBeLessThan(200);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares[0]).toBeLessThan(0.01);
  expect(shares.at(-1)).toBe(1);
});

test('m is the limit, and a sequence with none goes past its default size', async () => {
  const options = { tolerance: 1e-8, replications: 16 };
  const free = follow(sobol, options);
  expect(free).toMatchObject({ converged: true, warnings: [] });
  expect(free.m).toBeGreaterThan(11);
  const limited = [
    follow(sobol, { ...options, m: 11 }),
    follow(await standardNet('sobol', { m: 11, s: 2 }), options),
  ];
  for (const { m, converged, warnings } of limited) {
    expect({ m, converged }).toEqual({ m: 11, converged: false });
    expect(warnings).toMatchObject([{ code: 'not-converged' }]);
    const [, advised] = /1e-8 was not reached.*2,048 points.*about m = (\d+)/.exec(warnings[0].message);
    expect(Math.abs(advised - free.m)).toBeLessThanOrEqual(1);
  }
  expect(follow(await standardNet('sobol', { m: 32, s: 2 }), options).estimate).toBe(free.estimate);
});

test('a tolerance below rounding is given up at once', () => {
  const { m, converged, warnings } = follow(sobol, { tolerance: 1e-20 });
  expect({ m, converged }).toEqual({ m: 6, converged: false });
  expect(warnings[0].message).toMatch(/double precision allows none below 2\.\de-16/);
});

test('an integral that does not exist never converges', () => {
  const { converged, warnings } = follow(sobol, {
    integrand: '1/x[1]^2',
    tolerance: 0.1,
    m: 14,
    replications: 16,
  });
  expect(converged).toBe(false);
  expect(warnings).toMatchObject([{ code: 'not-converged' }, { code: 'heavy-tails' }]);
  expect(warnings[0].message).not.toMatch(/larger m|m = \d+\./);
});

test('replications that all agree are not believed at once, nor in silence', () => {
  // With 64 points, nearly every shift puts exactly half of them below this step.
  for (let seed = 1; seed <= 10; seed++) {
    const { converged, estimate } = follow(sobol, { integrand: 'x[1] < 0.5001', tolerance: 5e-5, seed });
    expect(converged).toBe(true);
    expect(Math.abs(estimate - 0.5001)).toBeLessThan(5e-5);
  }
  const constant = follow(sobol, { integrand: '0.1', tolerance: 1e-9 });
  expect(constant).toMatchObject({
    estimate: 0.1,
    rmse: 0,
    converged: true,
    warnings: [{ code: 'no-spread' }],
  });
});

test.each([
  [construct({ m: 8 }), {}, /`embedded: 6`/, 'tolerance'],
  [read(write(construct({ m: 8 }), 'dnet').text), {}, /embedded/, 'tolerance'],
  [interlaceNet(read(write(construct({ m: 8 }), 'dnet').text)), {}, /embedded/, 'tolerance'],
  [sobol, { randomize: 'none' }, /not randomized/, 'randomize'],
  [sobol, { replications: 1 }, /no spread/, 'replications'],
  [sobol, { m: 25 }, /at most 24/, 'm'],
  ...[0, -1, '', 'small', '1,5', null].map((tolerance) => [
    sobol,
    { tolerance },
    /positive number/,
    'tolerance',
  ]),
])('case %# is refused', (source, options, pattern, field) => {
  expectRefusal(() => integrate(source, { tolerance: 1e-3, ...options }), pattern, field);
});

test('few replications get a warning, and so does onLevel with no tolerance', () => {
  expect(follow(sobol, { tolerance: 1e-3, replications: 7 }).warnings).toMatchObject([
    { code: 'few-replications' },
  ]);
  expect(follow(sobol, { tolerance: 1e-3, replications: 8 }).warnings).toEqual([]);
  expect(follow(sobol, {}).warnings).toMatchObject([{ code: 'no-effect', field: 'onLevel' }]);
});

test('the command prints m and converged, and warns only if it falls short', () => {
  const reached = interlace('integrate sobol --s 2 --tolerance 1e-8');
  expect(reached).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(reached.stdout)).toEqual(integrate(sobol, { tolerance: 1e-8 }));
  const short = interlace('integrate sobol --s 2 --m 8 --tolerance 1e-8');
  expect(JSON.parse(short.stdout)).toMatchObject({ m: 8, converged: false });
  expect(short.stderr).toMatch(/^warning: The tolerance 1e-8 was not reached/);
});

describe.each([
  ["Sobol'", async (s) => standardNet('sobol', { m: 13, s })],
  ['an embedded rule', async (s) => construct({ m: 13, s, embedded: 6 })],
])('over 200 seeds, %s is within the tolerance at least 95 times in 100', (_, make) => {
  test.each([
    [TEST_FUNCTIONS.paper.formula, 3, TEST_FUNCTIONS.paper.integral(3), 1e-5],
    // A few Walsh functions make up the errors of these, which are then few-valued.
    ['exp(x[1])', 1, Math.E - 1, 3e-6],
    ['x[1]*x[2]', 2, 1 / 4, 1e-5],
    // Peaks, whose errors are skewed.
    ['prod(6*x[j]^5)', 3, 1, 3e-2],
    ['exp(-100*sum((x[j] - 1/2)^2))', 2, (Math.PI / 100) * erf(5) ** 2, 3e-4],
  ])('for %s', async (integrand, s, exact, tolerance) => {
    const source = await make(s);
    // The fewest replications that get no warning are the hardest case.
    const results = Array.from({ length: 200 }, (_, seed) =>
      integrate(source, { integrand, tolerance, seed, replications: 16 }),
    );
    expect(results.filter(({ converged }) => !converged)).toEqual([]);
    expect(results.filter(({ m }) => m > 6).length).toBeGreaterThan(100);
    expect(
      results.filter(({ estimate }) => Math.abs(estimate - exact) <= tolerance).length,
    ).toBeGreaterThanOrEqual(190);
  });
});
