import fc from 'fast-check';
import { expect, test } from 'vitest';
import { netComponents } from '../../../test/oracle.ts';
import { anyNet, expectClose, expectRefusal, nonEmpty, reference } from '../../../test/support.ts';
import { WEIGHT_KINDS } from '../../../test/weight-kinds.ts';
import { exactSquaredError, toNumber } from '../../../test/worst-case-oracle.ts';
import { construct, evaluate, standardNet } from '../../index.ts';
import { latticeNet } from '../../nets/lattice.ts';
import { resolveSettings } from '../../settings.ts';
import { pairTerms } from '../pair-terms.ts';
import { theoremBound } from '../theorem.ts';
import { Automaton } from './automaton.ts';

const criterion = 'worst-case';
const { rules, nets, entries } = reference('worst-case.json');
const exact = (net, alpha, gamma) =>
  toNumber(exactSquaredError({ alpha, d: net.d }, netComponents(net), gamma));
const inverseSquares = (u) => u.reduce((x, j) => x / j ** 2, 1);

test.each(entries)('r($k) at α = $alpha', ({ alpha, k, r }) => {
  const positions = [1, 2, 3, 4, 5, 6, 7, 8].filter((a) => k & (1 << (a - 1)));
  expectClose(new Automaton(alpha).weight(positions), r);
});

test.each(rules)('e² of the rule with m = $m, s = $s, α = $alpha, d = $d', (row) => {
  const { alpha, weights, orderWeights } = row;
  expectClose(evaluate(latticeNet(row), { criterion, alpha, weights, orderWeights }), row.squaredError);
});

test.each(nets)(
  'e² of Sobol’ with m = $m, s = $s, d = $d',
  async ({ net, m, s, d, alpha, weights, squaredError }) => {
    expectClose(evaluate(await standardNet(net, { m, s, d }), { criterion, alpha, weights }), squaredError);
  },
);

test('the oracle itself gives the reference values', () => {
  const small = rules.filter(({ m, s, weights }) => m <= 5 && s <= 2 && weights === 'j^-2');
  for (const row of nonEmpty(small)) {
    expectClose(exact(latticeNet(row), row.alpha, inverseSquares), row.squaredError);
  }
});

test('e² of any net, with singular, short or tall matrices, equals its definition', () => {
  const weights = fc.array(fc.constantFrom(1e-20, 0.01, 0.7, 1, 300), { minLength: 3, maxLength: 3 });
  const kinds = fc.constantFrom('product', 'pod', 'spod');
  const alphas = fc.constantFrom(2, 2, 2, 3, 3, 4, 5, 6, 7, 8);
  fc.assert(
    fc.property(anyNet({ bases: [2], maxRows: 9 }), alphas, kinds, weights, (whole, alpha, kind, w) => {
      fc.pre(whole.m <= (alpha < 4 ? 6 : 4));
      const [settings, gamma] = WEIGHT_KINDS[kind](w, alpha);
      expectClose(evaluate(whole, { criterion, alpha, ...settings }), exact(whole, alpha, gamma));
    }),
    { numRuns: 60 },
  );
});

test.each([2, 3])('a lattice with any modulus counts all of its digits, at α = %i', (alpha) => {
  for (const modulus of [16, 19, 21]) {
    for (const digits of [2, 4, 9, 150]) {
      const net = latticeNet({ base: 2, d: 2, modulus, generatingVector: [1, 11, 7, 6] }, digits);
      expectClose(evaluate(net, { criterion, alpha }), exact(net, alpha, inverseSquares));
    }
  }
});

test('a pair’s term is e² with every other weight zero', () => {
  const net = latticeNet({ base: 2, d: 2, modulus: 37, generatingVector: [1, 21, 31, 25, 9, 13] });
  const terms = pairTerms(net, resolveSettings({ criterion }), [0, 2]);
  const only = (wanted) => (u) => (String(u) === wanted ? inverseSquares(u) : 0);
  ['1', '1,3', '1,3', '3'].forEach((u, i) => expectClose(terms[i], exact(net, 2, only(u))));
});

test('e² ≤ B ≤ Theorem 2’s bound, for the paper’s rule', () => {
  const cases = fc.record({
    m: fc.integer({ min: 1, max: 9 }),
    s: fc.integer({ min: 1, max: 6 }),
    alpha: fc.integer({ min: 2, max: 5 }),
    d: fc.integer({ min: 1, max: 5 }),
    weights: fc.constantFrom('1', 'j^-2', '0.01^j', '20'),
    orderWeights: fc.constantFrom(undefined, 'k!'),
  });
  fc.assert(
    fc.property(cases, (settings) => {
      const rule = construct(settings);
      expect(evaluate(rule, { criterion })).toBeLessThanOrEqual(rule.bound);
      expect(Math.log10(rule.bound)).toBeLessThanOrEqual(theoremBound(rule.settings).log10);
    }),
    { numRuns: 60 },
  );
});

test('another base is refused', () => {
  expectRefusal(() => evaluate(construct({ base: 3, m: 2 }), { criterion }), /base 2 only/, 'criterion');
});
