import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactBound, latticeComponent, toNumber } from '../../../test/oracle.ts';
import { expectClose, expectRefusal, nonEmpty } from '../../../test/support.ts';
import { WEIGHT_KINDS } from '../../../test/weight-kinds.ts';
import * as worstCase from '../../../test/worst-case-oracle.ts';
import { construct, evaluate, standardNet } from '../../index.ts';

const ORACLES = {
  sobolev: (...given) => toNumber(exactBound(...given)),
  'worst-case': (...given) => worstCase.toNumber(worstCase.exactSquaredError(...given)),
};
const levelsOf = ({ embedded, m }) => Array.from({ length: m - embedded + 1 }, (_, i) => embedded + i);
const geometricMean = (values) => Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);

test('each level has the oracle’s value, and each component nearly the least product of them', () => {
  const cases = fc.record({
    criterion: fc.constantFrom(...Object.keys(ORACLES)),
    m: fc.integer({ min: 1, max: 5 }),
    below: fc.nat(4),
    alpha: fc.integer({ min: 2, max: 3 }),
    d: fc.integer({ min: 1, max: 2 }),
    kind: fc.constantFrom(...Object.keys(WEIGHT_KINDS)),
    w: fc.array(fc.constantFrom(0.001, 0.25, 1, 7), { minLength: 3, maxLength: 3 }),
  });
  fc.assert(
    fc.property(cases, ({ criterion, m, below, alpha, d, kind, w }) => {
      const [weights, gamma] = WEIGHT_KINDS[kind](w, alpha);
      const rule = construct({ criterion, m, embedded: Math.max(1, m - below), s: 3, alpha, d, ...weights });
      const valueAt = (k, vector) => {
        const components = vector.map((q) => latticeComponent(2, k, 2 ** k, q % 2 ** k));
        return ORACLES[criterion]({ base: 2, alpha, d }, components, gamma);
      };
      expect(rule.modulus).toBe(2 ** m);
      expectClose(rule.bound, valueAt(m, rule.generatingVector));
      for (const k of nonEmpty(levelsOf(rule)))
        expectClose(evaluate(rule, { m: k }), valueAt(k, rule.generatingVector));

      const r = 1 + (below % (3 * d - 1));
      const meanWith = (q) =>
        geometricMean(levelsOf(rule).map((k) => valueAt(k, [...rule.generatingVector.slice(0, r), q])));
      const least = Math.min(...Array.from({ length: 2 ** (m - 1) }, (_, i) => meanWith(2 * i + 1)));
      // The search sums f to 1/64.
      expect(meanWith(rule.generatingVector[r])).toBeLessThanOrEqual(least * (1 + 2 ** -6));
    }),
    { numRuns: 40 },
  );
});

test.each([
  [5, 0.7],
  [20, 0.35],
])('over levels 6 to 16 at s = %i, e is at most %f of interlaced Sobol’s', async (s, target) => {
  const criterion = 'worst-case';
  const rule = construct({ criterion, m: 16, embedded: 6, s });
  const sobol = await standardNet('sobol', { m: 16, s });
  const ratios = levelsOf(rule).map((m) => evaluate(rule, { m }) / evaluate(sobol, { m, criterion }));
  expect(Math.sqrt(geometricMean(ratios))).toBeLessThanOrEqual(target);
});

test.each(['sobolev', 'walsh', 'walsh-positional', 'scrambled', 'worst-case'])(
  'under %s, the levels beat those of random odd components',
  (criterion) => {
    const rule = construct({ criterion, m: 11, embedded: 5, s: 6 });
    const mean = (generatingVector) =>
      geometricMean(levelsOf(rule).map((m) => evaluate({ ...rule, generatingVector }, { m })));
    const odd = fc.integer({ min: 0, max: 1023 }).map((i) => 2 * i + 1);
    for (const vector of fc.sample(fc.array(fc.noBias(odd), { minLength: 12, maxLength: 12 }), 5)) {
      expect(mean(rule.generatingVector)).toBeLessThan(mean(vector));
    }
  },
);

test('refine never raises the product of the levels, and no-repeats takes every odd polynomial in turn', () => {
  const settings = { criterion: 'worst-case', m: 8, embedded: 4, s: 3 };
  const mean = (rule) => geometricMean(levelsOf(rule).map((m) => evaluate(rule, { m })));
  expect(mean(construct({ ...settings, refine: true }))).toBeLessThan(mean(construct(settings)));
  const { generatingVector } = construct({ m: 5, embedded: 2, s: 16, weights: '0.01^j', noRepeats: true });
  expect([0, 16].map((start) => new Set(generatingVector.slice(start, start + 16)).size)).toEqual([16, 16]);
});

test.each([{ weights: 0 }, { weights: '10^(-100*j)' }, { weights: 1, s: 300 }])(
  'it copes with %o',
  (weights) => {
    for (const criterion of Object.keys(ORACLES)) {
      const rule = construct({ criterion, m: 8, embedded: 3, ...weights });
      expect(evaluate(rule)).toBe(rule.bound);
      expect(new Set(rule.generatingVector).size).toBeGreaterThan(rule.s > 5 ? 60 : 1);
    }
  },
);

test('settings that cannot go with it are refused or warned of', () => {
  expectRefusal(() => construct({ embedded: 11 }), /m cannot be 10/, 'embedded');
  expectRefusal(() => construct({ embedded: 2, base: 3, m: 4 }), /base 2 only/, 'embedded');
  expectRefusal(() => construct({ embedded: 2, m: 4, modulus: 19 }), /modulus x\^m/, 'modulus');
  expectRefusal(() => construct({ embedded: 2, m: 22 }, { memoryLimit: 2 ** 27 }), /needs about/);
  const { warnings } = construct({ embedded: 6, s: 5, moduli: 4 }, { onWarning() {} });
  expect(warnings.map(({ field }) => field)).toEqual(['moduli']);
});
