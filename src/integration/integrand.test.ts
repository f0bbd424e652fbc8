import { expect, test } from 'vitest';
import { expectClose, expectRefusal } from '../../test/support.ts';
import { construct, integrate, points } from '../index.ts';
import { compileIntegrand, neededDimension, valuesAt } from './integrand.ts';

const rule = construct({ m: 11, s: 3 });
// Two whole blocks, and a part of one.
const cloud = points(rule, { randomize: 'shift', start: 0, count: 1100 });
const tex = String.raw;

test.each([
  ['a = x[1] + 1; b = a*a; b/a + b', ([x]) => x + 1 + (x + 1) ** 2],
  ['u = 2x1\nv = u +\n x2\nf = u v', ([x, y]) => 2 * x * (2 * x + y)],
  ['a_1 = x1 - 1.5; a_1<-1', ([x]) => Number(x < 0.5)],
  ['k = 2\nr <- 3\nx[k]<-r\n+ 3.5', ([, y]) => Number(y < 0.5)],
  ['σ = 0.2; delta = σ*x1; delta;', ([x]) => 0.2 * x],
  ['y[k] = x[k]^k; y[1] - y[2] + y[s]*y[1]', ([x, y, z]) => x - y * y + z ** 3 * x],
  ['g(t) = t*x1; h(t) = g(t) + g(2t); h(0.5)/g(1)', () => 1.5],
  ['sum(i = 2..s, x[i] - x[i - 1])', ([x, , z]) => z - x],
  ['sum(i = 1:0, x[9]) + prod(i = 5..2, x[9])', () => 1],
  ['sum(i = 1..s, sum(k = i+1..s, x[i]*x[k]))', ([x, y, z]) => x * y + x * z + y * z],
  ['sum(prod(k = 1..j, x[k]))', ([x, y, z]) => x + x * y + x * y * z],
  ['sum(prod(k = 1..s+1-j, x[k]))', ([x, y, z]) => x + x * y + x * y * z],
  ['sum(prod(k = 1..j, j*x[k]))', ([x, y, z]) => x + 4 * x * y + 27 * x * y * z],
  ['sum(i = 1..2, i*sum(i = i..3, x[i]))', ([x, y, z]) => x + 3 * y + 3 * z],
  ['c[n] = sum(k = 1..n, x[k]); c[3] + 2c[1] + 4c[2]', ([x, y, z]) => 7 * x + 5 * y + z],
  ['m = sum(x)/s; sum((x - m)^2) + s*m^2', ([x, y, z]) => x * x + y * y + z * z],
  ['if(x1 < 0.5, sqrt(0.5 - x1), x2)', ([x, y]) => (x < 0.5 ? Math.sqrt(0.5 - x) : y)],
  ['np.where(x1 > x2, 1, np.log(x2 - x1 + 1))', ([x, y]) => (x > y ? 1 : Math.log(y - x + 1))],
  ['=IF(x1 < 0.5; 2; IF(x2 < 0.5; 3; 4))', ([x, y]) => (x < 0.5 ? 2 : y < 0.5 ? 3 : 4)],
  ['sum(exp(ifelse(j > 1, x[j - 1], 0)))', ([x, y]) => 1 + Math.exp(x) + Math.exp(y)],
  ['sum(x[if(j < s, j + 1, 1)]*j)', ([x, y, z]) => y + 2 * z + 3 * x],
  [tex`\sum_{i=1}^{s} \prod_{k=1}^i x_k + 1`, ([x, y, z]) => x + x * y + x * y * z + 1],
  [tex`\frac{1}{1 + \sum_j x_j/j^2}`, ([x, y, z]) => 1 / (1 + x + y / 4 + z / 9)],
])('%j equals the same function written by hand', (formula, f) => {
  const values = valuesAt(compileIntegrand(formula, 3), cloud);
  const expected = valuesAt(compileIntegrand(f, 3), cloud);
  expect(expected[1099]).toBe(f(cloud.subarray(3 * 1099)));
  expect(Math.max(...values.map((value, i) => Math.abs(value - expected[i])))).toBeLessThan(1e-13);
});

test('named values past those that are kept are still right', () => {
  const f = compileIntegrand('y[i] = i*x[1]; sum(i = 1..40000, y[i + 1] - y[i])', 1);
  expect([...valuesAt(f, Float64Array.of(0.5, 0.25))]).toEqual([20_000, 10_000]);
});

test.each([
  ['sum(i = 1..1e15, x[1])', /more than 10,000,000 operations/],
  ['sum(i = 1..4000, sum(k = 1..4000, i*k))', /more than 10,000,000 operations/],
  ['sum(i = 1..s/2, x[i])', /i runs from 1 to 1.5/],
  ['sum(i = 1..1/0, 1)', /whole numbers/],
  ['sum(i = 1..s, x[i + 1])', /no x\[4\]/],
  ['sum(i = 1..x[1], 1)', /a range cannot depend on x/],
  ['sum(i = 1..s, x)', /an index, as in x\[1\]/],
  ['sum(i = 1, 3)', /a range, as in/],
  ['sum(i = 1..2, i) + i', /unknown name "i"/],
  ['g(t) = t^2; g(x[1])', /index of g cannot depend on x/],
  ['y[k] = k; y + 1', /an index, as in y\[1\]/],
  ['a = a + 1; a', /unknown name "a"/],
  ['a = 1; a = 2; a', /"a" has a meaning already/],
  ['s = 2; x[1]', /"s" has a meaning already/],
  ['x0 = 2; x0', /"x0" is a coordinate/],
  ['a = x[j]; sum(a)', /only inside sum/],
  ['d = 3; 2d-1', /"2\*d-1" or "2e-1"/],
  ['a = 2\n-a*x[1]', /reads two ways/],
  [Array.from({ length: 300 }, (_, i) => `a${i} = 1 + 1;`).join('') + '1', /at most 1000 parts/],
])('%j is refused', (integrand, pattern) => {
  expectRefusal(() => compileIntegrand(integrand, 3), pattern, 'integrand');
});

test('the branch that is not taken may be undefined, and the refusal of a product says so', () => {
  const inside = 'x[1]^2 + x[2]^2 < 1';
  const height = 'sqrt(1 - x[1]^2 - x[2]^2)';
  expectClose(integrate(rule, { integrand: `if(${inside}, ${height}, 0)` }).estimate, Math.PI / 6, 1e-4);
  const refusal = (integrand, pattern) => expectRefusal(() => integrate(rule, { integrand }), pattern);
  refusal(`(${inside})*${height}`, /write if\(condition, part, 0\)/);
  refusal(`c = ${inside}; c*${height}`, /write if\(condition, part, 0\)/);
  refusal(height, /undefined at point .*\)\.$/);
  refusal(`if(${height} < 2, 1, 1)`, /undefined at point .*\)\.$/);
});

test.each([
  ['x[4] + x[9] + x[5]', 9],
  ['sum(i = 1..6, x[i]) + sum(x)', 6],
  ['x[s + 1]', undefined],
  ['x[0] + x[4]', undefined],
])('at s = 3, %s needs s = %s', (formula, needed) => {
  expect(neededDimension(formula, 3)).toBe(needed);
  expectRefusal(() => compileIntegrand(formula, 3), needed ? `Raise s to ${needed}.` : /x\[\d\]\.$/);
});

test('a name that is never used gets a warning', () => {
  const warnings = [];
  integrate(
    rule,
    { integrand: 'a = 1; b = a; c = 2; b', replications: 1 },
    { onWarning: (w) => warnings.push(w) },
  );
  expect(warnings).toMatchObject([{ code: 'no-effect', message: expect.stringContaining('"c"') }]);
});

test('the cost follows the work that is really done', () => {
  const growth = (formula) =>
    compileIntegrand(formula, 200).seconds(1e6) / compileIntegrand(formula, 100).seconds(1e6);
  expect(growth('sum(x[j]*sum(x[j]))')).toBeCloseTo(2, 1);
  expect(growth('sum(exp(sum(k = 1..j, x[k])))')).toBeCloseTo(2, 1);
  expect(growth('sum(exp(sum(k = 1..j, j*x[k])))')).toBeCloseTo(4, 0);
  const doubling = Array.from({ length: 100 }, (_, i) => `a${i + 1} = a${i} + a${i};`).join('');
  expect(compileIntegrand(`a0 = x[1]; ${doubling} a100`, 1).seconds(1)).toBeLessThan(1e-3);
});

test("a function gives its formula's result, even if it writes to its argument", () => {
  const expected = integrate(rule, { integrand: 'x[1]*x[3] + (x[2] < 0.3)' });
  const integrand = (x) => {
    const value = x[0] * x[2] + Number(x[1] < 0.3);
    x.fill(7);
    return value;
  };
  expect(integrate(rule, { integrand })).toEqual(expected);
  expectClose(integrate(rule, { integrand: (x) => x[0] < 0.5 }).estimate, 0.5, 0);
});

test('an exception names the point, and is the cause', () => {
  const [a, b, c] = cloud.subarray(3 * 700);
  const cause = new RangeError('no convergence');
  const integrand = (x) => {
    if (x[0] === a) throw cause;
    return 1;
  };
  const message = `The integrand threw at point 700, x = (${a}, ${b}, ${c}): no convergence`;
  expect(() => integrate(rule, { integrand })).toThrow(
    expect.objectContaining({ name: 'InputError', field: 'integrand', message, cause }),
  );
});

test.each([
  [(x) => x[3] + 1, /undefined at point 0, x = \(0\.\d+, .*x\[0\] to x\[2\]/],
  [(x) => 1 / Number(x[0] < 0.9), /infinite at point \d+, x = \(0\.9/],
  [() => {}, /must return a number, but gave nothing at point 0/],
  [() => '1', /must return a number/],
  [async () => 1, /gave a promise/],
  [() => Promise.reject(new Error('late')), /gave a promise/],
  [() => 1n, /gave the BigInt "1n"/],
  [7, /a formula or a function/],
])('the integrand %s is refused', (integrand, pattern) => {
  expectRefusal(() => integrate(rule, { integrand }), pattern, 'integrand');
});
