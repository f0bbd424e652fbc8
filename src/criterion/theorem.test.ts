import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose, nonEmpty } from '../../test/support.ts';
import { construct } from '../index.ts';
import { resolveSettings } from '../settings.ts';
import { logOrderSumBounds, logOrderSums } from '../weights/orders.ts';
import { sufficientM, theoremBound } from './theorem.ts';

test('a constructed rule never passes the bound of Theorem 2', () => {
  const cases = fc.record({
    size: fc.constantFrom([2, 1], [2, 4], [2, 9], [2, 12], [3, 5], [7, 3]),
    s: fc.integer({ min: 3, max: 12 }),
    alpha: fc.integer({ min: 2, max: 4 }),
    d: fc.integer({ min: 1, max: 4 }),
    criterion: fc.constantFrom('sobolev', 'sobolev', 'walsh', 'scrambled'),
    kind: fc.constantFrom(
      {},
      { weights: '1' },
      { orderWeights: 'k!' },
      { spodWeights: '(0.3/j^2)^nu', orderWeights: 'k!' },
      { subsetWeights: '1:1 1,3:2' },
    ),
  });
  fc.assert(
    fc.property(cases, ({ size: [base, m], kind, criterion, ...rest }) => {
      const rule = construct({
        base,
        m,
        ...kind,
        ...rest,
        criterion: base === 2 && rest.d > 1 ? criterion : 'sobolev',
      });
      expect(Math.log10(rule.bound)).toBeLessThanOrEqual(theoremBound(rule.settings).log10);
    }),
  );
});

test("the bound is Remark 2's formula at its best λ", () => {
  // For b = α = d = 2, the larger term of D is that of ν = 2: C₂² + C̃₄.
  const D = 2 ** 6 * (1 / 16 + (2 * (5 / 3) ** 2) / 16);
  const formula = (lambda, m) => {
    const C = 2 ** (-2 * lambda) * Math.max((1 / 14) ** lambda, 1 / (2 ** (4 * lambda) - 2));
    const G = D ** lambda * ((1 + C) ** 2 - 1);
    const sum = [1, 2, 3, 4, 5].reduce((x, j) => x * (1 + G * j ** (-2 * lambda)), 1) - 1;
    return (sum / (2 ** m - 1)) ** (1 / lambda);
  };
  for (const m of [4, 14, 24]) {
    const least = Math.min(...Array.from({ length: 7500 }, (_, i) => formula(1 - i / 1e4, m)));
    expectClose(10 ** theoremBound(resolveSettings({ m })).log10, least, 1e-5);
    expectClose(10 ** theoremBound(resolveSettings({ m, orderWeights: '1' })).log10, least, 1e-5);
  }
});

test('N(ε, s) is the first size at which the bound reaches ε², and levels off for summable weights', () => {
  const m = sufficientM(resolveSettings({ s: 20 }), 5, 1e-2);
  expect(theoremBound(resolveSettings({ m })).log10).toBeLessThanOrEqual(-4);
  expect(theoremBound(resolveSettings({ m: m - 1 })).log10).toBeGreaterThan(-4);
  const growth = (weights) =>
    [1000, 10_000].map((s) => sufficientM(resolveSettings({ s, weights }), s, 1e-2));
  expect(growth('j^-4')[1]).toBe(growth('j^-4')[0]);
  expect(growth('1')[1]).toBeGreaterThan(9 * growth('1')[0]);
});

test('the quick bounds on order sums are bounds', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer({ min: -80, max: 20 }), fc.integer({ min: -80, max: 20 })), {
        minLength: 1,
      }),
      (factors) => {
        const bounds = logOrderSumBounds(factors);
        nonEmpty(logOrderSums(factors)).forEach((sum, k) =>
          expect(sum).toBeLessThanOrEqual(bounds[k] + 1e-9),
        );
      },
    ),
  );
});
