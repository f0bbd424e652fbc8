import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latticeComponent } from '../../../test/oracle.ts';
import { largestShortfall } from '../../../test/point-domain.ts';
import { expectClose, expectRefusal } from '../../../test/support.ts';
import { WEIGHT_KINDS } from '../../../test/weight-kinds.ts';
import { coordinateTerm, exactSquaredError, RANDOM, toNumber } from '../../../test/worst-case-oracle.ts';
import { candidateModuli, parseModulus } from '../../algebra/modulus.ts';
import { defineProblem } from '../../criterion/problem.ts';
import { theoremBound } from '../../criterion/theorem.ts';
import { construct, evaluate } from '../../index.ts';
import { resolveSettings } from '../../settings.ts';
import { Cbc } from '../cbc.ts';
import { EXACT } from '../objective.ts';
import { candidateBounds } from '../walkthrough.ts';

const criterion = 'worst-case';

/** The oracle's rounding, in units of its last place, 2^−1000. */
const ORACLE_ERROR = 2n ** 100n;

test('in small random cases each component is the least of an exhaustive BigInt search', () => {
  const cases = fc.record({
    m: fc.integer({ min: 1, max: 5 }),
    alpha: fc.constantFrom(2, 2, 2, 3, 3, 4, 6),
    d: fc.integer({ min: 1, max: 4 }),
    kind: fc.constantFrom(...Object.keys(WEIGHT_KINDS)),
    w: fc.array(fc.constantFrom(1e-15, 0.001, 0.25, 1, 1.7, 40), { minLength: 3, maxLength: 3 }),
    pick: fc.nat(),
  });
  fc.assert(
    fc.property(cases, ({ m: wanted, alpha, d, kind, w, pick }) => {
      const m = Math.min(wanted, alpha > 3 || d > 3 ? 3 : d > 2 ? 4 : 5);
      const [weights, gamma] = WEIGHT_KINDS[kind](w, alpha);
      const moduli = candidateModuli({ base: 2, m, moduli: 5 });
      const modulus = moduli[pick % moduli.length];
      const rule = construct({ criterion, m, s: 3, alpha, d, modulus, ...weights });
      const all = Array.from({ length: 2 ** m - 1 }, (_, i) => latticeComponent(2, m, modulus, i + 1));
      const chosen = rule.generatingVector.map((q) => all[q - 1]);
      // A component whose m digits are random leaves just the entries that no candidate can change.
      const blank = all[0].map((digits) => digits.map(() => RANDOM));
      for (let r = 1; r < chosen.length; r++) {
        const valueWith = (component) =>
          exactSquaredError({ alpha, d }, [...chosen.slice(0, r), component], gamma);
        const shared = valueWith(blank);
        const f = all.map((component) => valueWith(component) - shared);
        const ours = f[rule.generatingVector[r] - 1];
        expectClose(toNumber(ours), toNumber(f.reduce((x, y) => (y < x ? y : x))), 2e-12);
        expect(f.findIndex((value) => value <= ours + (ours >> 60n) + ORACLE_ERROR) + 1).toBe(
          rule.generatingVector[r],
        );
      }
      expectClose(rule.bound, toNumber(exactSquaredError({ alpha, d }, chosen, gamma)));
    }),
    { numRuns: 40 },
  );
});

test('in larger ones, pruning and scattering find what scoring every candidate finds', () => {
  const cases = fc.record({
    m: fc.integer({ min: 6, max: 9 }),
    alpha: fc.constantFrom(2, 2, 3, 4),
    d: fc.integer({ min: 1, max: 4 }),
    weights: fc.constantFrom('1', 'j^-2', '10^-j', '1e-7', '1e-30', '1e4', '0, 1, 0, 1'),
  });
  const settled = { pruning: 0, scattering: 0 };
  fc.assert(
    fc.property(cases, (input) => {
      const settings = resolveSettings({ ...input, s: 4, criterion });
      const problem = defineProblem(settings);
      const cbc = new Cbc(settings, problem, parseModulus(settings)).run([], 1);
      const { chooser } = cbc;
      while (cbc.vector.length < settings.d * settings.s) {
        const fallbacks = chooser.fallbackCount;
        const [q] = cbc.best();
        settled[chooser.fallbackCount > fallbacks ? 'scattering' : 'pruning']++;
        const { objective } = chooser;
        const least = objective.isConstant ? 0 : objective.score(q, Infinity, EXACT);
        // Rounding may put a candidate on either side of the tolerance for ties, which is 1e-12.
        for (let other = 1; least > 0 && other < problem.size; other++) {
          const limit = least * (other < q ? 1 + 1e-14 : 1 - 1.1e-12);
          if (other !== q && objective.score(other, limit, EXACT) <= limit) expect(other).toBe(q);
        }
        cbc.take(q);
      }
    }),
    { numRuns: 30 },
  );
  expect(Math.min(settled.pruning, settled.scattering)).toBeGreaterThan(30);
});

test.each([
  { m: 4, alpha: 2, d: 2, s: 3 },
  { m: 3, alpha: 3, d: 3, s: 2 },
  { m: 4, alpha: 4, d: 1, s: 3 },
])('every candidate’s value in the Construction view is exact: %o', (input) => {
  const { settings, modulus, generatingVector, m } = construct({ ...input, criterion });
  generatingVector.forEach((chosen, r) => {
    const prefix = generatingVector.slice(0, r);
    const { bounds, winner } = candidateBounds(settings, prefix);
    expect(winner).toBe(chosen);
    expect(bounds).toHaveLength(2 ** m - 1);
    bounds.forEach((bound, i) => {
      const components = [...prefix, i + 1].map((q) => latticeComponent(2, m, modulus, q));
      const exact = exactSquaredError(settings, components, (u) => u.reduce((x, j) => x / j ** 2, 1));
      expectClose(bound, toNumber(exact));
    });
  });
});

test('with equal weights in thousands of dimensions, every component is still the best', () => {
  const rule = construct({ criterion, m: 5, s: 2000, weights: 4 });
  const term = (components) => 4 * toNumber(coordinateTerm(2, 2, components));
  expect(largestShortfall(rule, term)).toBeLessThan(1e-9);
});

test('moduli, refine and no-repeats work, and each rule’s value is its own e², below Theorem 2', () => {
  const settings = { criterion, m: 7, s: 4, weights: '0.01^j' };
  const plain = construct(settings);
  const [moduli, refined] = [{ moduli: 6 }, { refine: true }].map((more) =>
    construct({ ...settings, ...more }),
  );
  expect(Math.max(moduli.bound, refined.bound)).toBeLessThan(plain.bound);
  for (const rule of [plain, moduli, refined]) expect(evaluate(rule)).toBe(rule.bound);
  expect(Math.log10(plain.bound)).toBeLessThan(theoremBound(plain.settings).log10);

  const crowded = { ...settings, m: 4, s: 7 };
  expect(new Set(construct(crowded).generatingVector).size).toBeLessThan(14);
  expect(new Set(construct({ ...crowded, noRepeats: true }).generatingVector).size).toBe(14);
});

test('what it cannot do is refused with the reason', () => {
  expectRefusal(() => construct({ criterion, base: 3, m: 3 }), /base 2 only/, 'criterion');
  expectRefusal(() => construct({ criterion, method: 'fft' }), /no FFT.*auto/, 'method');
  expectRefusal(() => construct({ criterion, m: 24, alpha: 8 }), /needs about [\d.]+ GiB/);
  expectRefusal(() => construct({ criterion, m: 12, s: 10_000, weights: 1 }), /e² passes 1e308/);
});

test('scoring writes nothing to the state, also where it takes the origin apart', () => {
  const settings = resolveSettings({ criterion, m: 8, s: 2, weights: '1e-7' });
  const cbc = new Cbc(settings, defineProblem(settings), 283);
  for (const q of [1, 175, 99]) cbc.take(q);
  const { objective } = cbc.chooser;
  const { state, earlier } = cbc.situation;
  const values = new Proxy(state.values, { get: (array, key) => array[key], set: () => false });
  objective.load({ state: Object.create(state, { values: { value: values } }), earlier });
  expect(objective.isNearlyDelta && state.peak > 0).toBe(true);
  expect(objective.score(77, Infinity, EXACT)).toBeGreaterThan(0);
});
