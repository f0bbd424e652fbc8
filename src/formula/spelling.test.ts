import { expect, test } from 'vitest';
import { expectClose, expectRefusal } from '../../test/support.ts';
import * as wide from '../algebra/wide.ts';
import { construct, integrate, points } from '../index.ts';
import { formulaEvaluator } from './evaluate.ts';
import { parseFormula } from './parse.ts';
import { parseSequence } from './sequence.ts';

const terms = (text) => parseSequence(text, 'j', 3, { s: 3, alpha: 2 }).map((term) => wide.toNumber(term));
const tex = String.raw;

test.each([
  '1./j.^2',
  '1 ./ j .^ 2',
  'w = 1./(1:s).^2;',
  '1 ./ (1:10) .^ 2',
  '@(j) j.^-2',
  'w <- 1/(1:s)^2',
  'np.exp(-2*np.log(j))',
  'numpy.power(j, -2.0)',
  '1/np.arange(1, s + 1)**2',
  '(np.arange(s) + 1)**-2',
  'math.pow(j, -2)',
  'Math.cos(2*Math.PI)/j/j',
  '=1/POWER(j;2)',
  '=EXP(-2*LN(j))*COS(2*PI())',
  '1D0/j^2',
  tex`\frac{1}{j^2}`,
  tex`\frac1{j^2}`,
  tex`$\gamma_j = \dfrac{1}{j^{2}}$`,
  tex`\[ \left( \frac{1}{j} \right)^{\alpha} \]`,
  tex`\mathrm{e}^{-2 \ln j}`,
  tex`\frac12 \cdot 2\,j^{-2}`,
  tex`\sqrt[3]{j^{-6}}`,
  tex`2^{-2\log_2 j}`,
  tex`(\sin^2 j + \cos^2(j)) j^{-2}`,
  tex`\lvert -j \rvert^{-2}`,
  'γⱼ = 1/√(j⁴)',
  '(j+1)/(j(j+1)j)',
])('%s is 1, 1/4, 1/9', (text) => terms(text).forEach((term, i) => expectClose(term, (i + 1) ** -2, 1e-14)));

test.each([
  ['2j', [2, 4, 6]],
  ['2j^2', [2, 8, 18]],
  ['1/(2j)', [1 / 2, 1 / 4, 1 / 6]],
  ['2j/4', [0.5, 1, 1.5]],
  ['(2j)!', [2, 24, 720]],
  ['j! 2^j', [2, 8, 48]],
  ['j^2 s', [3, 12, 27]],
  ['2|1 - j|', [0, 2, 4]],
  ['if(j < 3, j, 0.5)', [1, 2, 0.5]],
  ['np.where(j > 1, 1/(j - 1), 7)', [7, 1, 0.5]],
  ['=IF(j<2;4;j)', [4, 2, 3]],
  ['j==2', [0, 1, 0]],
  ['j != 2', [1, 0, 1]],
  ['j ~= 2', [1, 0, 1]],
  ['j<-1', [0, 0, 0]],
  [tex`j \le 2`, [1, 1, 0]],
  [tex`\lfloor j/2 \rfloor`, [0, 1, 1]],
])('%s', (text, expected) => expect(terms(text)).toEqual(expected));

test.each(['j! 2^(nu==alpha)', tex`j!\, 2^{\delta_{\nu_j,\alpha}}`, 'j!·2^δ(ν, α)'])('%s', (text) => {
  const formula = parseFormula(text, { variables: ['j', 'nu', 'alpha'] });
  const values = [1, 2].map((nu) => wide.toNumber(formulaEvaluator(formula)({ j: 3, nu, alpha: 2 })));
  expect(values).toEqual([6, 12]);
});

test.each([
  ['1/2j', '(1/2)*j', '1/(2*j)'],
  ['1/j(j+1)', '(1/j)*(j+1)', '1/(j*(j+1))'],
  ['e^-2j', '(e^-2)*j', 'e^(-2*j)'],
  ['2^2j', '(2^2)*j', '2^(2*j)'],
  ['j.^2.^3', '(j^2)^3', 'j^(2^3)'],
  ['=EXP(-j^2)', '-(j^2)', '(-j)^2'],
  [tex`\log j^2`, 'log(j^2)', 'log(j)^2'],
  [tex`\sin 2j`, 'sin(2*j)', 'sin(2)*j'],
  ['(1:s+1)^2', '1:(s+1)', '(1:s)+1'],
])('%s reads as %s or as %s, and both can be typed', (text, first, second) => {
  expectRefusal(() => terms(text), `reads two ways. Write "${first}" or "${second}".`);
  expect(terms(first)).not.toEqual(terms(second));
});

test.each([
  ['=LOG(j)', /"log10\(…\)" or "ln\(…\)"/],
  ['np.round(j/2)', /half to even/],
  [tex`\sin^{-1}(1/j)`, /inverse/],
  ['j = 2', /To compare, write ==/],
  ['1e-j', /operator such as \* after "1"/],
  ['j 2', /operator such as \*/],
  ['j[2]', /operator such as \*/],
  ['(j<2) | (j>2) | (j==2)', /found "\|"/],
  ['1./(1:2)', /has 2 entries here/],
  ['=MAX(0,5;j)', /found ";"/],
  ["'j-2'", /cmd\.exe/],
])('%s is refused', (text, pattern) => expectRefusal(() => terms(text), pattern));

const rule = construct({ m: 4, s: 3 });

test.each([
  ['x1*x2', ([a, b]) => a * b],
  ['x_1 + 2x_2x_3', ([a, b, c]) => a + 2 * b * c],
  ['x₁x₃²', ([a, , c]) => a * c * c],
  ['@(x) x(1).*x(2).^2', ([a, b]) => a * b * b],
  ['x1.^2./(1 + x2)', ([a, b]) => (a * a) / (1 + b)],
  [tex`f(x) = \frac{\sin(2\pi x_1)^2}{1 + x_{s-1}}`, ([a, b]) => Math.sin(2 * Math.PI * a) ** 2 / (1 + b)],
  [tex`\sin x_1 \cos x_2`, ([a, b]) => Math.sin(a) * Math.cos(b)],
  ['prod(|4x_j - 1|)', (x) => x.reduce((p, t) => p * Math.abs(4 * t - 1), 1)],
  ['np.exp(-np.sum(x**2))', ([a, b, c]) => Math.exp(-a * a - b * b - c * c)],
  ['sum(x./(1:s).^2)', ([a, b, c]) => a + b / 4 + c / 9],
])('the integrand %s equals the same function written by hand', (integrand, f) => {
  const x = points(rule, { randomize: 'shift' });
  const values = Array.from({ length: 16 }, (_, n) => f([...x.subarray(3 * n, 3 * n + 3)]));
  const { estimate } = integrate(rule, { integrand, replications: 1 });
  expectClose(estimate, values.reduce((u, v) => u + v) / 16, 1e-14);
});

test.each([
  ['np.exp(x[0])', /no x\[0\].*counts from x\[1\]/],
  ['x1/2x2', /"\(x1\/2\)\*x2" or "x1\/\(2\*x2\)"/],
  ['1.5x10^-3', /reads two ways/],
  ['x^2', /an index, as in x\[1\]/],
  ['sum(x./(1:2))', /^Integrand: a vector .* 2 entries/],
])('the integrand %s is refused', (integrand, pattern) => {
  expectRefusal(() => integrate(rule, { integrand }), pattern, 'integrand');
});
