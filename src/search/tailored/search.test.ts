import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { netComponents } from '../../../test/oracle.ts';
import { expectClose } from '../../../test/support.ts';
import { WEIGHT_KINDS } from '../../../test/weight-kinds.ts';
import { exactSquaredError, RANDOM, toNumber } from '../../../test/worst-case-oracle.ts';
import * as wide from '../../algebra/wide.ts';
import { Automaton } from '../../criterion/worst-case/automaton.ts';
import { construct, evaluate, points } from '../../index.ts';
import { project, rowsOf } from '../../nets/net.ts';
import { selectNet } from '../../nets/select.ts';
import { parseWeights } from '../../weights/weights.ts';
import { fallingOrder } from './falling-weights.ts';
import { tailorNet } from './tailor.ts';

const criterion = 'worst-case';
const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
const parity = (x) => (x === 0 ? 0 : (x & 1) ^ parity(x >> 1));
const texts = (settings) =>
  Object.fromEntries(
    Object.entries(settings).map(([key, value]) => [key, value.join ? `[${value}]` : value]),
  );
const matricesOf = (net) => range(0, net.s).map((j) => rowsOf(net, j));

/**
 * e² so far for the first 2^level points, from the definition. The last matrix has only its first rows, and random digits
 * after them, which leaves the dual vectors that end in those rows. The oracle's last term is 4^−70 too large, at most.
 */
function soFar(matrices, level, alpha, gamma) {
  const components = matrices.map((rows, j) => {
    const later = j === matrices.length - 1 ? range(rows.length, 70).map(() => RANDOM) : [];
    return range(0, 2 ** level).map((n) => [...rows.map((row) => parity(row & n)), ...later]);
  });
  return toNumber(exactSquaredError({ alpha, d: 1 }, components, gamma));
}

/** Checks one row against every other. `place` counts coordinates in the order of the search. */
function expectMinimiser(tailoring, gamma, place, a) {
  const { m, alpha, embedded = m, extend } = tailoring;
  const order = fallingOrder(parseWeights(tailoring));
  const matrices = matricesOf(project(tailorNet(tailoring).net, order));
  const sortedGamma = (u) => gamma(u.map((i) => order[i - 1] + 1).sort());
  const held = extend?.m ?? 0;
  const levels = range(Math.max(embedded, held + 1), m + 1);
  const product = (row) => {
    const given = [...matrices.slice(0, place), [...matrices[place].slice(0, a), row]];
    return levels.reduce((x, level) => x * soFar(given, level, alpha, sortedGamma), 1);
  };
  const chosen = matrices[place][a];
  const rivals = range(0, 2 ** m).filter((row) => (row ^ chosen) % 2 ** held === 0);
  const least = Math.min(...rivals.map(product));
  expect(product(chosen)).toBeLessThanOrEqual(least * (1 + 1e-11) + 1e-40);
}

const weights = fc.array(fc.constantFrom(0.01, 0.3, 0.7, 1, 30), { minLength: 3, maxLength: 3 });
const kinds = fc.constantFrom('product', 'pod', 'spod', 'subsets');

test('every row is the true minimiser', () => {
  const row = fc.tuple(fc.nat(2), fc.oneof(fc.nat(7), fc.nat(52)));
  fc.assert(
    fc.property(fc.constantFrom(2, 2, 3, 3, 4, 5), kinds, weights, row, (alpha, kind, w, [place, a]) => {
      const [settings, gamma] = WEIGHT_KINDS[kind](w, alpha);
      expectMinimiser({ m: 3, s: 3, alpha, ...texts(settings) }, gamma, place, a);
    }),
    { numRuns: 25 },
  );
});

test('an embedded row minimises the product over the levels, also when its low bits are held', () => {
  const row = fc.tuple(fc.integer({ min: 1, max: 2 }), fc.oneof(fc.nat(6), fc.nat(52)));
  fc.assert(
    fc.property(
      fc.constantFrom(2, 3),
      kinds,
      weights,
      row,
      fc.boolean(),
      (alpha, kind, w, [place, a], isLonger) => {
        const [settings, gamma] = WEIGHT_KINDS[kind](w, alpha);
        const tailoring = { m: 4, s: 3, alpha, embedded: 2, ...texts(settings) };
        const extend = isLonger ? tailorNet({ ...tailoring, m: 2 }).net : undefined;
        expectMinimiser({ ...tailoring, extend }, gamma, place, a);
      },
    ),
    { numRuns: 12 },
  );
});

test.each([false, true])('the search knows the e² of its net, with refine = %s', (refine) => {
  fc.assert(
    fc.property(
      fc.constantFrom(2, 3, 4, 6),
      fc.integer({ min: 1, max: 3 }),
      kinds,
      weights,
      (alpha, m, kind, w) => {
        const [settings, gamma] = WEIGHT_KINDS[kind](w, alpha);
        const { net, squaredError } = tailorNet({ m, s: 3, alpha, refine, ...texts(settings) });
        const exact = exactSquaredError({ alpha, d: 1 }, netComponents(net), gamma);
        expectClose(wide.toNumber(squaredError), toNumber(exact));
      },
    ),
    { numRuns: 12 },
  );
});

/** Σ r(k)^λ over k ≥ 1, from below. Only the top α digits matter, so each choice of those stands for many k. */
function massToThe(lambda, alpha) {
  const automaton = new Automaton(alpha);
  const sumBelow = (digits) =>
    range(1, digits[0] ?? 16).reduce((sum, a) => {
      const more = [a, ...digits];
      const own = automaton.weight(more) ** lambda;
      if (more.length < alpha) return sum + own + sumBelow(more);
      return sum + own + (a > 1 ? (2 ** (a - 1) - 1) * automaton.weight([1, ...more]) ** lambda : 0);
    }, 0);
  return sumBelow([]);
}

test('e² is within the guarantee, for every λ', () => {
  const cases = fc.record({
    m: fc.integer({ min: 1, max: 11 }),
    alpha: fc.constantFrom(2, 3),
    lambda: fc.constantFrom(0.3, 0.4, 0.5, 0.75, 1),
    gammas: fc.array(fc.constantFrom(1e-6, 0.1, 1, 20), { minLength: 1, maxLength: 6 }),
  });
  fc.assert(
    fc.property(cases, ({ m, alpha, lambda, gammas }) => {
      const { squaredError } = tailorNet({ m, s: gammas.length, alpha, weights: `[${gammas}]` });
      const mass = massToThe(lambda, alpha);
      const total = gammas.reduce((x, gamma) => x * (1 + gamma ** lambda * mass), 1) - 1;
      // The zero rows from the 54th on add less than 4^−53 of the mass of all vectors, which is far below this bound.
      expect(wide.toNumber(squaredError)).toBeLessThanOrEqual((total / 2 ** m) ** (1 / lambda) * (1 + 1e-11));
    }),
    { numRuns: 40 },
  );
});

test('each order counts by its own weight', () => {
  // The kernel of order α is the sum of P_11 … P_αα and U_α, so these weights give the space of order 2.
  const second = { derivatives: [1, 1, 0], remainders: [0, 1, 0] };
  const tailoring = { m: 7, s: 4, embedded: 3 };
  const asThird = tailorNet({ ...tailoring, alpha: 3, orders: range(0, 4).map(() => second) });
  expectClose(wide.toNumber(asThird.squaredError), evaluate(asThird.net, { alpha: 2, criterion }));

  // U_1 alone is the kernel B_2(|x − y|)/2, whose mean over a shift for the difference z is a sum over its digits.
  const first = (factor) => ({ derivatives: [0, 0, 0], remainders: [factor, 0, 0] });
  const factors = [2, 5];
  const { net, squaredError } = tailorNet({ m: 4, s: 2, alpha: 3, weights: '1', orders: factors.map(first) });
  const meanKernel = (z) => {
    const digits = range(1, 54).filter((a) => Math.floor(z * 2 ** a) % 2 === 1);
    const meanSquare = digits.reduce((sum, a) => sum + 4 ** -a, 0);
    return (meanSquare - (digits.length ? 2 ** -digits[0] : 0) + 1 / 6) / 2;
  };
  const all = points(net);
  const products = range(0, 16).map((n) =>
    factors.reduce((x, w, j) => x * (1 + w * meanKernel(all[2 * n + j])), 1),
  );
  expectClose(wide.toNumber(squaredError), products.reduce((x, y) => x + y) / 16 - 1);
});

test('the order of the weights does not matter, and more coordinates leave the first as they are', () => {
  const falling = tailorNet({ m: 8, s: 4, alpha: 2, weights: '[1, 0.5, 0.1, 0.01]' }).net;
  const mixed = tailorNet({ m: 8, s: 4, alpha: 2, weights: '[0.1, 1, 0.01, 0.5]' }).net;
  expect(project(mixed, [1, 3, 0, 2]).entries).toEqual(falling.entries);
  const fewer = tailorNet({ m: 8, s: 2, alpha: 2, weights: '[1, 0.5]' }).net;
  expect(points(fewer)).toEqual(points(selectNet(falling, { s: 2 })));
});

test('added columns change no point, and serve nearly as well as columns that were planned', () => {
  const tailoring = { s: 4, alpha: 3, embedded: 4 };
  const short = tailorNet({ ...tailoring, m: 8 }).net;
  const long = tailorNet({ ...tailoring, m: 11, extend: short }).net;
  expect(points(long, { count: 256 })).toEqual(points(short));
  const planned = tailorNet({ ...tailoring, m: 11 }).net;
  const error = (net) => Math.sqrt(evaluate(net, { alpha: 3, criterion }));
  expect(error(long) / error(planned)).toBeLessThan(3);
});

test('refining gains a fifth, never loses, and keeps held points', () => {
  const squaredError = (tailoring) => wide.toNumber(tailorNet(tailoring).squaredError);
  const gains = [8, 9, 10].map((m) => {
    const tailoring = { m, s: 5, alpha: 3 };
    return Math.sqrt(squaredError({ ...tailoring, refine: true }) / squaredError(tailoring));
  });
  expect(Math.max(...gains)).toBeLessThanOrEqual(1);
  expect(Math.cbrt(gains[0] * gains[1] * gains[2])).toBeLessThan(0.8);

  const tailoring = { s: 4, alpha: 2, embedded: 3, weights: '[0.2, 1, 0, 0.5]' };
  const extend = tailorNet({ ...tailoring, m: 5 }).net;
  const [plain, refined] = [false, true].map(
    (refine) => tailorNet({ ...tailoring, m: 9, extend, refine }).net,
  );
  expect(points(refined, { count: 32 })).toEqual(points(extend));
  const product = (net) =>
    range(6, 10).reduce((x, m) => x * evaluate(net, { m, criterion, weights: tailoring.weights }), 1);
  expect(product(refined)).toBeLessThan(product(plain));
});

test('repeating the last row loses nothing, and a coarser stop no more than it names', () => {
  const cases = fc.record({
    m: fc.integer({ min: 1, max: 9 }),
    s: fc.constant(1),
    alpha: fc.constantFrom(2, 3, 4),
    embedded: fc.constantFrom(undefined, 1),
  });
  fc.assert(
    fc.property(cases, (tailoring) => {
      const error = (stop) => wide.toNumber(tailorNet({ ...tailoring, stop }).squaredError);
      expectClose(error(undefined), error(0), 1e-10);
      expect(error(2 ** -10) / error(0)).toBeLessThan(1 + 2 ** -8);
    }),
    { numRuns: 40 },
  );
});

test.each([undefined, 3])(
  'zero and tiny weights still give a good coordinate, with embedded = %s',
  (embedded) => {
    const netFor = (weights) => tailorNet({ m: 8, s: 3, alpha: 2, embedded, weights }).net;
    const light = netFor('[1, 0.5, 1e-30]');
    expect(netFor('[1, 0.5, 0]')).toEqual(light);
    expect(netFor('[1, 0.5, 1e-2000]')).toEqual(light);
    const error = (net) => Math.sqrt(evaluate(net, { criterion }));
    expect(error(light) / error(netFor('j^-2'))).toBeLessThan(1.5);
    expect(netFor('1e-290')).toEqual(netFor('1e-40'));
  },
);

test('a coordinate that counts only beside later ones is evenly spread', () => {
  const { net } = tailorNet({ m: 6, s: 2, alpha: 2, subsetWeights: '1,2:1' });
  const cells = points(selectNet(net, { s: 1 })).map((x) => Math.floor(64 * x));
  expect(new Set(cells).size).toBe(64);
});

test('a flat state is rebuilt for product weights, and named for others', () => {
  const flat = { m: 5, s: 400, alpha: 2, weights: '1' };
  const { net, squaredError, warnings } = tailorNet(flat);
  expectClose(wide.toNumber(squaredError), evaluate(net, { criterion, weights: '1' }));
  expect(wide.toNumber(squaredError)).toBeLessThan(
    1.001 * construct({ ...flat, criterion }, { onWarning() {} }).bound,
  );
  expect(warnings.map(({ code }) => code)).not.toContain('flat-criterion');
  const [falling, rising] = ['5 - j/1000', '5 - (201 - j)/1000'].map((weights) => {
    const { warnings } = tailorNet({ ...flat, m: 3, s: 200, weights, orderWeights: '1' });
    return Number(
      /From coordinate (\d+) on/.exec(warnings.find(({ code }) => code === 'flat-criterion').message)[1],
    );
  });
  expect(rising).toBe(201 - falling);
});

// Users' nets must come out the same in every later release. Never change these.
test.each([
  [{ m: 10, s: 5, alpha: 2 }, '8dd1d84668f4ee46'],
  [{ m: 12, s: 8, alpha: 3, embedded: 4 }, 'fb165919d9ca88d1'],
  [{ m: 8, s: 4, alpha: 2, embedded: 5, refine: true }, 'ddc397f93c85b84f'],
  [{ m: 8, s: 6, alpha: 4, orderWeights: 'k!' }, '5952f7c9bd2ce215'],
  [{ m: 6, s: 3, alpha: 6, weights: '[0.1, 1, 0]', embedded: 1 }, '7d7ce4e4fe2d364a'],
])('the net for %j is the same for good', (tailoring, digest) => {
  expect(createHash('sha256').update(tailorNet(tailoring).net.entries).digest('hex').slice(0, 16)).toBe(
    digest,
  );
});
