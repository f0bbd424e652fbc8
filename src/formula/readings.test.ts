import { expect, test } from 'vitest';
import { expectClose, expectRefusal } from '../../test/support.ts';
import { construct } from '../index.ts';
import { compileIntegrand, valuesAt } from '../integration/integrand.ts';

const point = [0.25, 0.5, 0.75];
const valueOf = (formula) => valuesAt(compileIntegrand(formula, 3), Float64Array.from(point))[0];
const warningsOf = (formula, s = 3) => compileIntegrand(formula, s).warnings;

// The last column is the value that NumPy or Octave gives the first at the point.
test.each([
  ['np.sum(x[1]*x[2])', 's*(x[1]*x[2])', '(x[1]*x[2])', 0.125],
  ['np.prod(np.sum(x))', '(sum(x))^s', '(sum(x))', 1.5],
  ['@(x) sum(x(1) + x(2))', 's*(x(1) + x(2))', '(x(1) + x(2))', 0.75],
  ['@(x) x(1)^2^3', 'x(1)^(2^3)', '(x(1)^2)^3', 2.44140625e-4],
  ['@(x) 2^-x(1)^2', '2^(-x(1)^2)', '(2^-x(1))^2', 0.7071067811865475],
  ['2.^x(2)^2', '2^(x(2)^2)', '(2^x(2))^2', 2],
  ['a = x(1).*2; a^2^3', 'a^(2^3)', '(a^2)^3', 0.015625],
  ['@(x) round(-2.5)', 'floor((-2.5) + 1/2)', 'ceil((-2.5) - 1/2)', -3],
  ['np.abs(round(2.5))', 'floor((2.5) + 1/2)', 'ceil((2.5) - 1/2)', 2],
])('%s is refused, and offers %s or %s', (formula, ours, theirs, value) => {
  expectRefusal(() => valueOf(formula), `"${ours}"`, 'integrand');
  expectRefusal(() => valueOf(formula), `"${theirs}"`);
  const definitions = formula.match(/^.*;/)?.[0] ?? '';
  expectClose(valueOf(definitions + theirs), value, 1e-15);
  expect(valueOf(definitions + ours)).not.toBe(value);
});

test.each([
  ['np.prod(np.exp(1j*x))', /complex numbers/],
  ['np.sum(np.exp(2j*np.pi*x))', /complex numbers/],
  ['exp(1j*x[1])', /complex numbers/],
  ['@(x) exp(2i*x(1))', /complex numbers/],
  ['np.sum(x[1:s])', /\(j = 1\.\.s, x\[j\]\) as in R, or \(j = 2\.\.s, x\[j\]\) as in NumPy/],
  ['=log(x1)', /"ln\(…\)", or "log10\(…\)"/],
  ['np.sum(x[1:])', /no slices/],
  ['x(:, 1)', /no slices/],
  ['sum(x(2:s))', /state the range/],
  ['np.where((x1 < 1) & (x2 < 1), 1, 0)', /"and", multiply/],
  ['(x1 < 1) | (x2 < 1)', /"or", write max/],
  ['1 if (x1 < 1) else 0', /write if\(condition, a, b\)/],
  ['x1 < 1 ? 1 : 0', /write if\(condition, a, b\)/],
  ['x1 // 2', /floor\(a\/b\)/],
  ['gamma.ppf(x[1], 4)', /unknown function "gamma.ppf"\. The nearest known one is norm\.ppf\./],
  ['nrominv(x[1])', /unknown function "nrominv"\. The nearest known one is norminv\./],
  ['sigma = 2; sgima*x1', /unknown name "sgima"\. The nearest known one is sigma\./],
  ['besselj(0, x1)', /unknown function "besselj"\. Use/],
  ['norminv(x1, 0, -1)', /cannot be negative/],
  ['qnorm(x1, lower = 0)', /expected loc, scale, mean or sd/],
  ['qnorm(x1, 1, mean = 0)', /given twice/],
])('%s is refused', (formula, pattern) => expectRefusal(() => valueOf(formula), pattern, 'integrand'));

test.each([
  ['round(-2.5)', -2, /-2 here, and -3 in MATLAB/],
  ['round(2.5)', 3, /3 here, and 2 in Python and R/],
  ['sum(x[1]*x[2])', 0.375, /taken as "s\*\(x\[1\]\*x\[2\]\)"/],
  ['sum(x[1:s])', 1.5, /as in NumPy/],
  ['sum(1j*x)', 3.5, /complex numbers/],
  ['x(2)^2^3', 2 ** -8, /"\(x\(2\)\^2\)\^3" as in MATLAB/],
  ['np.sqrt((x1 < 1) + (x2 < 1))', Math.SQRT2, /"max\(\(x1 < 1\), \(x2 < 1\)\)" as in NumPy/],
  ['np.max(x1 - 1, 0)', 0, /an axis/],
  ['sum(1:10)', 6, /10 entries, and only the first s = 3/],
])('%s may be meant as it is read: it stays %d, with a warning', (formula, value, pattern) => {
  expect(valueOf(formula)).toBe(value);
  expect(warningsOf(formula)).toMatchObject([
    { field: 'integrand', message: expect.stringMatching(pattern) },
  ]);
});

// Φ⁻¹(3/4), from SciPy.
const QUARTILE = 0.6744897501960817;

test.each([
  ['sum(x/(2j))', 0.375],
  ['np.sum(x[j]/(2j))', 0.375],
  ['x[2]^2^3', 2 ** -8],
  ['@(x) sum(x(1:s)) + round(2.5) + round(-2.4)', 2.5],
  ['round(1.5) + (x1 < 1) + (x2 < 1)', 4],
  ['norm.ppf(x[3], 2, 3)', 2 + 3 * QUARTILE],
  ['stats.norm.ppf(x[3], scale=3, loc=2)', 2 + 3 * QUARTILE],
  ['qnorm(x[3], sd = 3)', 3 * QUARTILE],
  ['=NORM.INV(x3; 2; 3)', 2 + 3 * QUARTILE],
  ['normcdf(norminv(x[3], 2, 3), 2, 3)', 0.75],
])('%s is %d, with no warning', (formula, value) => {
  expectClose(valueOf(formula), value, 1e-15);
  expect(warningsOf(formula)).toEqual([]);
});

test('with one coordinate, a sum of one value reads one way', () => {
  expect(warningsOf('np.sum(x[1]**2)', 1)).toEqual([]);
});

test.each([
  ['weights', '@(j) 2^-j^2', '2^(-j^2)'],
  ['weights', 'np.exp(-2j)', 'exp(-2*j)'],
  ['orderWeights', 'round(k/2)', 'floor(k/2 + 1/2)'],
  ['spodWeights', '@(j, nu) 2^-j^nu', '2^(-j^nu)'],
])('%s %s get a warning, and keep their rule', (field, text, plain) => {
  const rule = construct({ m: 8, s: 2, [field]: text });
  expect(rule.warnings.filter(({ code }) => code === 'two-readings')).toMatchObject([{ field }]);
  expect(rule.bound).toBe(construct({ m: 8, s: 2, [field]: plain }).bound);
});
