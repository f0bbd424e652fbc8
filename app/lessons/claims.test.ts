// What the lessons say of their figures, for every position of the controls. The truth is counted or summed here.
import { describe, expect, test } from 'vitest';
import { divisionSteps } from '../../src/algebra/long-division.ts';
import { plainPenalty } from '../../src/criterion/bound/penalty.ts';
import { higherOrderTValue, leadingRows, tValue } from '../../src/geometry/t-value.ts';
import { dualVectors, walshCoefficient, walshMean, walshSum } from '../../src/geometry/walsh.ts';
import { construct, evaluate, integrate, standardNet, tailor } from '../../src/index.ts';
import { TEST_FUNCTIONS } from '../../src/integration/test-functions.ts';
import { latticeNet } from '../../src/nets/lattice.ts';
import { resolveSettings } from '../../src/settings.ts';
import { describeRegion, judgeRegion } from '../figures/regions/captions.ts';
import { range } from '../text/range.ts';
import { jobs } from '../work/jobs.ts';
import {
  describeDivision,
  describeDraws,
  describePicks,
  describeScore,
  describeSpread,
  describeWalshMean,
} from './captions.ts';
import { CONTEST_MS, CONTEST_RUNS, CONTESTS, describeContest } from './contests.ts';

const total = (values) => values.reduce((sum, value) => sum + value, 0);
const plainLattice = (q, modulus = 19) => latticeNet({ base: 2, d: 1, modulus, generatingVector: [1, q] });
const sample = (net) =>
  jobs.sample({ net, coordinates: [0, 1], components: false, randomize: 'none', seed: 1 });
const tOf = (net) => tValue(2, leadingRows(net));

test.each(range(4, 14))('why not random: at m = %i every square is fair, but not for random points', (m) => {
  const sizes = { base: 2, m, s: 2, d: 2 };
  const clouds = [latticeNet(construct(sizes)), sizes].map(sample).map(([x, y]) => ({ x, y, sizes }));
  const [squares, share, exactly, least, most] = describeSpread(clouds).match(/\d+/g).map(Number);
  expect([squares * share, exactly]).toEqual([2 ** m, share]);
  const side = Math.sqrt(squares);
  const counts = new Array(squares).fill(0);
  clouds[1].x.forEach((x, n) => counts[Math.floor(x * side) * side + Math.floor(clouds[1].y[n] * side)]++);
  expect([least, most]).toEqual([Math.min(...counts), Math.max(...counts)]);
});

test('nets: net 41 has t = 0, and net 9 has not', () => {
  const { modulus } = construct({ m: 6, s: 1 });
  expect(tOf(plainLattice(41, modulus))).toBe(0);
  expect(tOf(plainLattice(9, modulus))).toBeGreaterThan(0);
});

test('polynomials: each step divides truly, and the first four digits are those of point 1', () => {
  for (const q of range(1, 15)) {
    const steps = divisionSteps(2, q, 19, 6);
    steps.forEach(({ shifted, digit, remainder }, i) => {
      expect(shifted).toBe(2 * (steps[i - 1]?.remainder ?? q));
      expect([digit, remainder]).toEqual(shifted >= 16 ? [1, shifted ^ 19] : [0, shifted]);
    });
    const [, digits] = /so far is 0\.([01]{4})$/.exec(describeDivision(q, steps.slice(0, 4)));
    expect(parseInt(digits, 2) / 16).toBe(sample(plainLattice(q))[1][1]);
  }
});

test('fair regions: every choice of digits is fair up to the depth that the caption names, and one just past it is not', () => {
  const fifth = [
    [0, 1, 0],
    [0, 5, 0],
    [1, 1, 1],
  ].map(([coordinate, position, value]) => ({ coordinate, position, value }));
  const [plain, interlaced] = [1, 2].map((d) => {
    const net = latticeNet(construct({ m: 4, s: 2, d }));
    const cloud = {
      label: 'it',
      sizes: net,
      pair: [0, 1],
      order: { alpha: 2, t: higherOrderTValue(net, 2) },
    };
    const x = sample(net);
    const isFair = (fixed) => {
      const has = (n) =>
        fixed.every(
          ({ coordinate, position, value }) => Math.floor(x[coordinate][n] * 2 ** position) % 2 === value,
        );
      return judgeRegion(cloud, fixed, range(0, 15).filter(has).length).isFair;
    };
    let shallowestUnfair = Infinity;
    // Some region of these digits is unfair exactly when that of their zeros is.
    for (const mask of range(1, 2 ** 16 - 1)) {
      const fixed = range(0, 15).flatMap((i) =>
        (mask >> i) & 1 ? { coordinate: i >> 3, position: (i & 7) + 1, value: 0 } : [],
      );
      if (fixed.length > 5 || isFair(fixed)) continue;
      const [, depth] = /(\d+), and all regions/.exec(describeRegion([cloud], fixed, 2, 1));
      shallowestUnfair = Math.min(shallowestUnfair, Number(depth));
    }
    expect(describeRegion([cloud], fifth, 2, 1)).toContain(`${shallowestUnfair - 1} for it`);
    return { isFair: isFair(fifth), t: tOf(net), order: cloud.order.t };
  });
  expect([plain.isFair, interlaced.isFair]).toEqual([false, true]);
  expect(interlaced.order).toBeLessThan(plain.order);
  expect(interlaced.t).toBeGreaterThan(plain.t);
});

describe('Walsh functions', () => {
  test('the coefficients of x² are the known ones, and sixteen of them give its mean on every cell', () => {
    const means = range(0, 15).map((i) => ((i + 1) ** 3 - i ** 3) / (3 * 256));
    [1 / 3, -1 / 4, -1 / 8, 1 / 16, -1 / 16].forEach((known, k) =>
      expect(walshCoefficient(k, means)).toBeCloseTo(known, 14),
    );
    walshSum(15, means).forEach((height, i) => expect(height).toBeCloseTo(means[i], 14));
  });

  test('the caption puts k in the dual net exactly when it has a cross', () => {
    for (const q of range(1, 15)) {
      const [x, y] = sample(plainLattice(q));
      const all = range(1, 255).map((k) => [k >> 4, k & 15]);
      const said = all.filter((k) => describeWalshMean(k, walshMean(k, x, y)).includes('in the dual net'));
      expect(said).toEqual(dualVectors(plainLattice(q)).slice(1));
    }
  });
});

describe('the bound', () => {
  const scores = range(1, 15).map((q) => {
    const dual = dualVectors(plainLattice(q)).slice(1);
    const bound = evaluate(plainLattice(q), { weights: '1' });
    return { q, dual, bound, penalties: dual.map((k) => plainPenalty(2, 2, k)) };
  });

  test('B is the discs, and the same vectors with any later digits', () => {
    // An entry k + 16·j: there are 2^(a − 5) with a > 4 digits.
    const later = total(range(5, 50).map((a) => 2 ** (a - 5) * plainPenalty(2, 2, [2 ** (a - 1)])));
    for (const { dual, bound } of scores) {
      const withLater = (k) => (plainPenalty(2, 2, [k[0]]) + later) * (plainPenalty(2, 2, [k[1]]) + later);
      expect((total([[0, 0], ...dual].map(withLater)) - 1) / bound).toBeCloseTo(1, 10);
    }
    expect(plainPenalty(2, 2, [1, 2]) / plainPenalty(2, 2, [5, 6])).toBe(64);
  });

  test('two lattices have t = 0, and they are those with the least B', () => {
    const best = scores
      .filter((score) => describeScore(score, scores).includes('no $q$ does better'))
      .map(({ q }) => q);
    expect(best).toHaveLength(2);
    expect(best).toEqual(range(1, 15).filter((q) => tOf(plainLattice(q)) === 0));
  });
});

test('CBC: from the second component on, the middle candidate is near the best, and the worst far off', () => {
  const settings = resolveSettings({ m: 8, s: 3 });
  const { generatingVector } = construct(settings);
  for (const index of range(1, 5)) {
    const bounds = jobs.candidates({ settings, prefix: generatingVector.slice(0, index) }).bounds.toSorted();
    expect(Math.log(bounds[127] / bounds[0])).toBeLessThan(Math.log(bounds[254] / bounds[0]) / 3);
    expect(bounds[254] / bounds[0]).toBeGreaterThan(100);
  }
});

test('weights: B passes a billion with weights of 1, and with j^−4 only that of Sobol’ keeps rising', async () => {
  expect(construct({ m: 12, s: 50, weights: '1' }).bound).toBeGreaterThan(1e9);
  const growth = async (bound) => (await bound(50)) / (await bound(10));
  const weights = 'j^-4';
  expect(await growth((s) => construct({ m: 12, s, weights }).bound)).toBeLessThan(1.2);
  expect(
    await growth(async (s) => evaluate(await standardNet('sobol', { m: 12, s }), { weights })),
  ).toBeGreaterThan(2);
});

test.each(['shift', 'scramble', 'linear'])(
  'error bars, %s: the caption counts the misses, and few replications miss more',
  (randomize) => {
    const rule = construct({ m: 7, s: 2 });
    const exact = TEST_FUNCTIONS.paper.integral(2);
    const [two, ten, many] = [2, 10, 160].map((replications) => {
      const draws = range(1, 30).map((seed) => {
        const { estimate, rmse } = integrate(rule, { randomize, replications, seed });
        return { deviation: estimate - exact, error: rmse };
      });
      const misses = range(1, 30).filter(
        (seed) => Math.abs(draws[seed - 1].deviation) > 2 * draws[seed - 1].error,
      );
      expect(describeDraws(draws)).toContain(`within ${30 - misses.length} of the 30`);
      return misses.length;
    });
    expect(two).toBeGreaterThan(Math.max(ten, many));
    expect(many).toBeLessThanOrEqual(4);
  },
);

test('the bound and the error: e² is below B, and from α = 3 the error on f sides with e²', () => {
  const judge = (settings) => {
    const rule = construct(settings);
    const [bound, worstCase] = ['sobolev', 'worst-case'].map((criterion) => evaluate(rule, { criterion }));
    expect(worstCase).toBeLessThan(bound);
    return { bound, worstCase, error: settings.m === 10 && integrate(rule, { seed: 1 }).rmse };
  };
  const captions = {};
  for (const alpha of range(2, 4)) {
    for (const s of range(1, 10)) {
      const pairs = range(4, 10).map((m) =>
        ['sobolev', 'worst-case'].map((criterion) => judge({ m, s, alpha, d: alpha, criterion })),
      );
      captions[[alpha, s]] = describePicks(10, ...pairs.at(-1));
    }
  }
  for (const alpha of [3, 4])
    expect(captions[[alpha, 5]]).toMatch(
      /\$B\$ is .* times larger, \$e\^2\$ is .* times smaller, and the error on \$f\$ is .* times smaller/,
    );
});

test.each(CONTESTS)('which points, $name: only a smooth function gives a clear lead', async (contest) => {
  const { name, integrand, s, weights } = contest;
  const quiet = { onWarning() {} };
  const rmse = (net, randomize) => integrate(net, { integrand, randomize, ...CONTEST_RUNS }, quiet).rmse;
  const ms = CONTEST_MS.slice(-3);
  const tailored = ms.map((m) => rmse(tailor({ m, s, weights }, quiet), 'shift'));
  const nets = await Promise.all(ms.map((m) => standardNet('sobol', { m, s, d: 1 })));
  const sobol = nets.map((net) => rmse(net, 'linear'));
  expect(describeContest(tailored, sobol)).toMatch(
    name === 'Smooth' ? /is \d\d\.\d times smaller/ : /neither/,
  );

  const net = { base: 2, m: ms[2], s, d: 1 };
  const { rmse: random } = await jobs.integrate({ net, randomize: 'none', integrand, ...CONTEST_RUNS }, {});
  const gain = random / Math.max(tailored[2], sobol[2]);
  expect(gain).toBeGreaterThan(1);
  expect(gain < 2).toBe(s === 30);
});
