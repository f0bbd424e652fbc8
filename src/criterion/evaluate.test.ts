import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactBound, exactPodBound, exactProductBound, netComponents, toNumber } from '../../test/oracle.ts';
import { anyNet, expectClose, expectRefusal, reference, sample, settingsOf } from '../../test/support.ts';
import { construct, evaluate, read, standardNet } from '../index.ts';
import { latticeNet } from '../nets/lattice.ts';
import { resolveSettings } from '../settings.ts';
import { pairTerms } from './pair-terms.ts';

const tables = reference('paper-tables.json');
const exactColumns = (name) => tables.columns.filter(({ net, exact }) => net === name && exact);

test('B of any net, with singular, short or tall matrices, equals Corollary 1', () => {
  fc.assert(
    fc.property(
      anyNet({ maxRows: 10 }),
      fc.integer({ min: 2, max: 5 }),
      fc.boolean(),
      (net, alpha, isPod) => {
        const exact = exactPodBound(
          { ...net, alpha },
          netComponents(net),
          (j) => j ** -2,
          (k) => (isPod ? k : 1),
        );
        expectClose(evaluate(net, { alpha, orderWeights: isPod ? 'k!' : undefined }), toNumber(exact));
      },
    ),
    { numRuns: 200 },
  );
});

test('so does B of a lattice with any modulus, and any number of digits', () => {
  const cases = [
    fc.constantFrom([2, 5], [3, 3]),
    fc.array(fc.nat(), { minLength: 5, maxLength: 5 }),
    fc.integer({ min: 1, max: 9 }),
  ];
  fc.assert(
    fc.property(...cases, ([base, m], [p, ...vector], digits) => {
      const size = base ** m;
      const net = latticeNet(
        {
          base,
          d: 2,
          modulus: size + (p % (size * (base - 1))),
          generatingVector: vector.map((q) => q % size),
        },
        digits,
      );
      expectClose(
        evaluate(net),
        toNumber(exactProductBound({ ...net, alpha: 2 }, netComponents(net), (j) => j ** -2)),
      );
    }),
  );
});

test.each([
  [3, 4],
  [251, 2],
])('a thousand rows leave B in range, in base %i', (base, m) => {
  const rule = construct({ base, m, s: 2 });
  expectClose(evaluate(rule, { m: m - 1, digits: 1000 }), evaluate(rule, { m: m - 1, digits: 40 }));
});

test('a part of a rule keeps the subset weights that lie within it', () => {
  const rule = construct({ m: 6, s: 3, subsetWeights: '1:1 1,2:0.5 1,3:1' });
  expect(evaluate(rule, { s: 2 })).toBe(evaluate(rule, { s: 2, subsetWeights: '1:1 1,2:0.5' }));
});

test("every Sobol' cell of Tables 1-6", async () => {
  expect(exactColumns('sobol')).toHaveLength(16);
  for (const { s, alpha, d, weights, exact } of exactColumns('sobol')) {
    for (const [i, m] of tables.m.entries())
      expectClose(evaluate(await standardNet('sobol-2003', { m, s, d }), { alpha, weights }), exact[i]);
  }
});

test('every Niederreiter-Xing cell of Tables 1-4', (context) => {
  expect(exactColumns('niederreiter-xing')).toHaveLength(8);
  for (const { s, alpha, d, weights, exact } of exactColumns('niederreiter-xing')) {
    const net = read(sample(context, `lddata/mps.nx_b2_m30_s${d * s}_Cs.txt`));
    tables.m.forEach((m, i) => expectClose(evaluate(net, { m, digits: m, d, alpha, weights }), exact[i]));
  }
});

test.each(reference('other-criteria.json'))('$criterion with $weights', (row) => {
  expectClose(evaluate(latticeNet(row), settingsOf(row)), row.bound);
});

test('a criterion is refused where it is not defined', () => {
  expectRefusal(() => construct({ criterion: 'walsh', base: 3, m: 3 }), /base 2 only/, 'criterion');
  expectRefusal(() => construct({ criterion: 'walsh', d: 1 }), /diverges/, 'criterion');
  expectRefusal(() => construct({ criterion: 'walsh-positional', d: 3 }), /d ≤ α/, 'criterion');
});

test("a pair's term is Corollary 1 with every other weight zero", () => {
  fc.assert(
    fc.property(anyNet(), (net) => {
      const coordinates = [...Array(net.s).keys()];
      const terms = pairTerms(net, resolveSettings({ orderWeights: 'k!' }), coordinates);
      for (const i of coordinates) {
        for (const j of coordinates) {
          const pair = [...new Set([i + 1, j + 1])].sort();
          const gamma = (u) => (String(u) === String(pair) ? u.reduce((x, k) => x / k ** 2, u.length) : 0);
          expectClose(
            terms[i * net.s + j],
            toNumber(exactBound({ ...net, alpha: 2 }, netComponents(net), gamma)),
          );
        }
      }
    }),
    { numRuns: 25 },
  );
});
