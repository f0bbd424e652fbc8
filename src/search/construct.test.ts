import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  exactBound,
  exactPodBound,
  exactProductBound,
  latticeComponent,
  toNumber,
} from '../../test/oracle.ts';
import { expectClose, expectRefusal, reference, settingsOf } from '../../test/support.ts';
import { WEIGHT_KINDS } from '../../test/weight-kinds.ts';
import { candidateModuli } from '../algebra/modulus.ts';
import { construct, evaluate } from '../index.ts';

const METHODS = ['auto', 'fft'];
const componentsOf = ({ base, m, modulus, generatingVector }) =>
  generatingVector.map((q) => latticeComponent(base, m, modulus, q));

describe.each(METHODS)('by %s', (method) => {
  test.each(reference('exact-rules.json'))(
    'the exact rule for b = $base, m = $m, s = $s, $weights',
    (row) => {
      const rule = construct({ ...settingsOf(row), method });
      expect(rule.generatingVector).toEqual(row.generatingVector);
      expectClose(rule.bound, row.bound);
    },
  );

  test('every PLPS cell of Tables 1-6, with the default moduli', () => {
    const tables = reference('paper-tables.json');
    const columns = tables.columns.filter(({ net, exact }) => net === 'plps' && exact);
    expect(columns).toHaveLength(16);
    for (const { s, alpha, d, weights, exact } of columns) {
      tables.m.forEach((m, i) => {
        const rule = construct({ m, s, alpha, d, weights, method });
        expect(rule.modulus).toBe(tables.moduli[i]);
        expectClose(rule.bound, exact[i]);
      });
    }
  });
});

test('small random cases equal a BigInt search on Corollary 1', () => {
  const cases = fc.record({
    size: fc.constantFrom([2, 1], [2, 2], [2, 3], [2, 4], [2, 5], [3, 1], [3, 2], [3, 3], [5, 2]),
    alpha: fc.integer({ min: 2, max: 4 }),
    d: fc.integer({ min: 1, max: 3 }),
    kind: fc.constantFrom(...Object.keys(WEIGHT_KINDS)),
    w: fc.array(
      fc.integer({ min: 1, max: 200 }).map((n) => n / 100),
      { minLength: 3, maxLength: 3 },
    ),
    pick: fc.nat(),
  });
  fc.assert(
    fc.property(cases, ({ size: [base, m], alpha, d, kind, w, pick }) => {
      const [weights, gamma] = WEIGHT_KINDS[kind](w, alpha);
      const moduli = candidateModuli({ base, m, moduli: 5 });
      const settings = { base, m, s: 3, alpha, d, modulus: moduli[pick % moduli.length], ...weights };
      const rules = METHODS.map((method) => construct({ ...settings, method }));
      expect(rules[1].generatingVector).toEqual(rules[0].generatingVector);
      // Each component is a minimiser up to the tolerance for ties, and nothing smaller ties with it exactly.
      const chosen = componentsOf(rules[0]);
      const all = Array.from({ length: base ** m - 1 }, (_, i) =>
        latticeComponent(base, m, settings.modulus, i + 1),
      );
      for (let r = 1; r < chosen.length; r++) {
        const before = exactBound(settings, chosen.slice(0, r), gamma);
        const gains = all.map(
          (component) => exactBound(settings, [...chosen.slice(0, r), component], gamma) - before,
        );
        const ours = gains[rules[0].generatingVector[r] - 1];
        expectClose(toNumber(ours), toNumber(gains.reduce((x, y) => (y < x ? y : x))), 2e-12);
        expect(gains.findIndex((gain) => gain <= ours + (ours >> 300n)) + 1).toBe(
          rules[0].generatingVector[r],
        );
      }
      expectClose(rules[0].bound, toNumber(exactBound(settings, chosen, gamma)));
    }),
    { numRuns: 80 },
  );
});

test('both methods agree on larger random cases, for every criterion', () => {
  const cases = fc.record({
    size: fc.constantFrom([2, 9], [2, 11], [2, 13], [3, 7], [5, 4], [7, 4], [31, 3], [251, 2]),
    alpha: fc.integer({ min: 2, max: 8 }),
    d: fc.integer({ min: 2, max: 4 }),
    weights: fc.constantFrom('1', 'j^-2', '10^-j', 'j^-8', '1e-9', '1e4', '0, 0, 1, 0, 1'),
    criterion: fc.constantFrom('sobolev', 'walsh', 'scrambled'),
    noRepeats: fc.boolean(),
  });
  fc.assert(
    fc.property(cases, ({ size: [base, m], criterion, alpha, ...rest }) => {
      const settings = { base, m, s: 5, ...rest, ...(base === 2 ? { criterion, alpha } : { alpha: 2 }) };
      const [auto, fft] = METHODS.map((method) => construct({ ...settings, method }));
      expect(fft.generatingVector).toEqual(auto.generatingVector);
      expect(evaluate(auto)).toBe(auto.bound);
    }),
    { numRuns: 80 },
  );
});

describe('traps', () => {
  test('a flat state does not end the vector in a run of ties', () => {
    const settings = { base: 2, m: 4, s: 120, alpha: 2, d: 2 };
    const rule = construct({ ...settings, weights: 1 });
    const chosen = componentsOf(rule);
    const all = Array.from({ length: 15 }, (_, i) => latticeComponent(2, 4, 19, i + 1));
    for (const r of [150, 151, 238, 239]) {
      const bounds = all.map((component) =>
        exactProductBound(settings, [...chosen.slice(0, r), component], () => 1),
      );
      const sorted = bounds.toSorted((x, y) => (x < y ? -1 : 1));
      // The candidates agree to far more digits than a double has, and the best is found all the same.
      expect(toNumber(sorted[14] - sorted[0])).toBeLessThan(1e-18 * rule.bound);
      expect(toNumber(bounds[rule.generatingVector[r] - 1] - sorted[0])).toBeLessThan(
        1e-11 * toNumber(sorted[14] - sorted[0]),
      );
    }
    expectClose(rule.bound, toNumber(exactProductBound(settings, chosen, () => 1)));
  });

  test('zero weights tie every candidate, and give B = 0', () => {
    const rule = construct({ m: 18, s: 3, d: 1, weights: 0 });
    expect([rule.generatingVector, rule.bound]).toEqual([[1, 1, 1], 0]);
  });

  test('a true tie survives the rounding of an earlier, flatter state', () => {
    const subsetWeights = '1:0.01 2:0.01 3:0.01 1,3:0.01 1,2,3:0.01';
    // By the BigInt search, 1, 5 and 6 tie exactly for the seventh component.
    expect(construct({ base: 5, m: 2, s: 3, alpha: 3, d: 3, subsetWeights }).generatingVector[6]).toBe(1);
  });

  test('a modulus need not be monic', () => {
    expectClose(
      construct({ base: 3, m: 2, modulus: '2x^2+2' }).bound,
      construct({ base: 3, m: 2, modulus: 'x^2+1' }).bound,
    );
  });

  test('B out of range is refused', () => {
    expectRefusal(() => construct({ m: 24, s: 2000, weights: 1 }), /passes 1e308/);
    expectRefusal(() => construct({ m: 4, s: 300, weights: 1, orderWeights: 'k!' }), /passes 1e308/);
    expectRefusal(() => construct({ m: 4, weights: '10^-400' }), /below 1e-308/);
  });

  test('factors past the range of a double cancel', () => {
    const scaled = construct({ m: 6, s: 6, weights: '10^-400 * j^-2', orderWeights: '10^(400*k)' });
    const plain = construct({ m: 6, s: 6 });
    expect(scaled.generatingVector).toEqual(plain.generatingVector);
    expectClose(scaled.bound, plain.bound);
  });

  test('POD weights with k! work at s = 1000, and lose nothing by dropping high orders', () => {
    const rule = construct({ m: 2, s: 1000, orderWeights: 'k!' });
    expectClose(
      rule.bound,
      toNumber(
        exactPodBound(
          rule.settings,
          componentsOf(rule),
          (j) => j ** -2,
          (k) => k,
        ),
      ),
    );
  });

  test('finite-order weights equal the same weights by subset', () => {
    const byOrder = construct({ m: 7, s: 3, weights: 1, orderWeights: '0, 0.5, 0' });
    expectClose(evaluate(byOrder, { subsetWeights: '1,2:0.5 1,3:0.5 2,3:0.5' }), byOrder.bound);
  });

  test('work past the memory limit is refused before it starts', () => {
    const onProgress = () => expect.unreachable();
    expectRefusal(
      () => construct({ m: 24, s: 50, orderWeights: 'k!' }, { onProgress }),
      /needs about [\d.]+ GiB.*limit is 2.0 GiB.*Lower m/,
    );
    expectRefusal(() => construct({ m: 20 }, { onProgress, memoryLimit: 2 ** 24 }), /limit is 16 MiB/);
  });
});

describe('better rules', () => {
  test('a repeat is reported with its coordinates, and no-repeats avoids it', () => {
    const settings = { m: 6, s: 3, d: 3 };
    expect(construct(settings).warnings[0].message).toMatch(/44 more than once in coordinate 3/);
    expect(construct({ m: 8, s: 4, d: 1, weights: '10^(-9*j)' }).warnings[0].message).toMatch(
      /in coordinates \d.* and 4/,
    );
    const rule = construct({ ...settings, noRepeats: true });
    expect(rule.warnings).toEqual([]);
    expect(rule.generatingVector.slice(0, 7)).toEqual([1, 41, 54, 60, 23, 12, 44]);
  });

  test.each([
    [2, 3],
    [3, 2],
    [5, 1],
  ])('no-repeats uses every polynomial before any twice, in base %i', (base, m) => {
    const { generatingVector } = construct({ base, m, s: 10, noRepeats: true });
    expect(new Set(generatingVector.slice(0, base ** m - 1)).size).toBe(base ** m - 1);
  });

  test('refine never raises B, reports its true B, and gains where CBC is weak', () => {
    for (const settings of [
      { m: 1 },
      { m: 3, s: 1 },
      { m: 6, s: 15 },
      { base: 3, m: 4 },
      { m: 7, orderWeights: 'k!', noRepeats: true },
    ]) {
      const refined = construct({ ...settings, refine: true });
      expect(refined.bound).toBeLessThanOrEqual(construct(settings).bound);
      expect(evaluate(refined)).toBe(refined.bound);
    }
    expect(construct({ m: 15, s: 2, refine: true }).bound).toBeLessThan(construct({ m: 15, s: 2 }).bound);
  });
});
