import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose, reference } from '../../test/support.ts';
import * as wide from '../algebra/wide.ts';
import * as normal from './normal.ts';
import { parseConstant } from './sequence.ts';

const { erf, erfc, erfinv, normcdf, norminv } = normal;

test.each(Object.entries(reference('normal.json')))('%s equals the values of mpmath', (name, cases) => {
  for (const [x, value] of cases) expectClose(normal[name](x), value, 5e-16);
});

test('the inverses undo their functions, down to the least normal double', () => {
  fc.assert(
    fc.property(fc.integer({ min: -37_000_000, max: -100_000 }), (millionths) => {
      const z = millionths / 1e6;
      expectClose(norminv(normcdf(z)), z, 5e-15);
      expectClose(erfinv(erf(z / 37)), z / 37, 3e-15);
    }),
    { numRuns: 2000 },
  );
});

test('the ends of the ranges', () => {
  expect([0, 0.5, 1, -0.1, 1.1, NaN].map(norminv)).toEqual([-Infinity, 0, Infinity, NaN, NaN, NaN]);
  expect([-1, 0, 1, 2, NaN].map(erfinv)).toEqual([-Infinity, 0, Infinity, NaN, NaN]);
  expect([-Infinity, -50, 0, Infinity, NaN].map(normcdf)).toEqual([0, 0, 0.5, 1, NaN]);
  expect([-Infinity, 0, Infinity, NaN].map(erf)).toEqual([-1, 0, 1, NaN]);
  expect([-Infinity, 0, Infinity, NaN].map(erfc)).toEqual([2, 1, 0, NaN]);
});

test.each([
  'norminv(normcdf(-3))',
  'qnorm(pnorm(-3))',
  'scipy.stats.norm.ppf(norm.cdf(-3))',
  '=NORM.S.INV(NORMSDIST(-3))',
  String.raw`\Phi^{-1}(\Phi(-3))`,
  'Φ⁻¹(Φ(-3))',
])('%s is -3', (text) => expectClose(wide.toNumber(parseConstant(text)), -3, 1e-15));
