import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectClose, expectRefusal, interlace, nonEmpty } from '../../test/support.ts';
import { construct, fitWeights, integrate, standardNet } from '../index.ts';
import { compileIntegrand } from './integrand.ts';
import { measureDifferences } from './sensitivity.ts';

const codes = ({ warnings }) => warnings.map(({ code }) => code);

test('importance is the total Sobol’ index: Ishigami’s are known', () => {
  const integrand = 'sin(2*pi*x[1] - pi)*(1 + 0.1*(2*pi*x[3] - pi)^4) + 7*sin(2*pi*x[2] - pi)^2';
  const { importance } = fitWeights({ integrand, s: 4, samples: 2 ** 16 });
  const first = (1 + (0.1 * Math.PI ** 4) / 5) ** 2 / 2;
  const second = 49 / 8;
  const mixed = (0.08 * Math.PI ** 8) / 225;
  const variance = first + second + mixed;
  [first + mixed, second, mixed, 0].forEach((part, j) => expectClose(importance[j], part / variance, 0.03));
});

test('the interval of an importance holds the true one, and is no wider than the seeds scatter', () => {
  const integrand = 'sin(2*pi*x[1] - pi)*(1 + 0.1*(2*pi*x[3] - pi)^4) + 7*sin(2*pi*x[2] - pi)^2';
  const fits = Array.from({ length: 50 }, (_, seed) => fitWeights({ integrand, s: 3, seed }));
  const errors = fits.map(({ importance }) => Math.abs(importance[0] - 0.5576));
  const halfWidths = fits.map(({ importanceHalfWidth }) => importanceHalfWidth[0]);
  expect(errors.filter((error, i) => error > halfWidths[i]).length).toBeLessThanOrEqual(1);
  expect(halfWidths.toSorted()[25]).toBeLessThan(2 * Math.max(...errors));
});

test('importances that rest on one sample or none come with a warning, and may be anything', () => {
  const fits = Array.from({ length: 20 }, (_, seed) =>
    fitWeights({ integrand: 'x[1] > 0.9999', s: 2, seed }),
  );
  expect(new Set(fits.map((fit) => String(codes(fit))))).toEqual(
    new Set(['rough-weights', 'constant-integrand']),
  );
  expect(new Set(fits.flatMap((fit) => fit.importanceHalfWidth))).toEqual(new Set([1]));
});

test('the differences of a polynomial are its derivatives and interactions', () => {
  const f = compileIntegrand('8*(5*x[1]^2 + x[2]*x[3])', 3);
  const [square, factor] = measureDifferences(f, { samples: 2 ** 14, seed: 1 }).coordinates;
  expectClose(9 * square.second.value, 10, 1e-12);
  expect(square.mixed.value + factor.second.value).toBeLessThan(1e-14);
  expectClose(factor.mixed.value ** 2 / 4, 1 / 144, 0.05);
});

test('weights do not depend on the integrand’s scale or offset, and follow its coordinates', () => {
  const fit = (integrand) => fitWeights({ integrand, s: 3 }).weights;
  const plain = fit('exp(x[1] + x[2]/4 + x[3]/16)');
  fc.assert(
    fc.property(fc.integer({ min: -290, max: 300 }), fc.integer({ min: -9, max: 9 }), (power, offset) => {
      expect(fit(`1e${power}*(${offset} - exp(x[1] + x[2]/4 + x[3]/16))`)).toEqual(plain);
    }),
    { numRuns: 15 },
  );
  expect(plain).toEqual(plain.toSorted((x, y) => y - x));
  nonEmpty(fit('exp(x[3] + x[2]/4 + x[1]/16)'))
    .toReversed()
    .forEach((weight, j) => expectClose(weight, plain[j], 0.2));
});

test('a function and its formula get the same weights', () => {
  const byFunction = fitWeights({ integrand: (x) => 1 / (1 + x[0] + x[1] / 9), s: 2 });
  expect(byFunction.weights).toEqual(fitWeights({ integrand: '1/(1 + x[1] + x[2]/9)', s: 2 }).weights);
});

test('with the coordinates in the wrong order, fitted weights beat both j^-2 and Sobol’', async () => {
  const integrand = '1/(1 + sum(x[j]/(21 - j)^2))';
  const { weights } = fitWeights({ integrand, s: 20 });
  const settings = { criterion: 'worst-case', m: 11, s: 20 };
  const rmse = (net) => integrate(net, { integrand }).rmse;
  const fitted = rmse(construct({ ...settings, weights }));
  expect(fitted).toBeLessThan(0.6 * rmse(construct(settings)));
  expect(fitted).toBeLessThan(0.25 * rmse(await standardNet('sobol', { m: 11, s: 20 })));
});

test.each([
  ['7', 4, ['constant-integrand']],
  ['sin(x[1])^2 + cos(x[1])^2', 4, ['constant-integrand']],
  ['0', 1, ['constant-integrand']],
  ['x[1]^2', 1, []],
  ['x[3]', 4, []],
  ['sum(x[j]^2/j)', 6, []],
  ['sum(x[j]) < 2', 4, []],
  ['1e308*(2*(x[1] < x[2]) - 1)', 2, []],
  ['x[2]/x[1]^3', 2, ['rough-weights']],
  ['cos(sum(x[j]))', 400, []],
])('%s gets usable weights', (integrand, s, expected) => {
  const fitted = fitWeights({ integrand, s, samples: s > 100 ? 16 : undefined });
  expect(codes(fitted)).toEqual(expected);
  expect(fitted.importance.every((share) => share >= 0 && share <= 1)).toBe(true);
  expect(Math.min(...fitted.weights)).toBeGreaterThan(0);
  for (const criterion of ['worst-case', 'sobolev']) {
    expect(construct({ criterion, m: 6, s, weights: fitted.weights }).bound).toBeGreaterThan(0);
  }
});

test('an integrand that has no value, and a missing one, are refused', () => {
  expectRefusal(
    () => fitWeights({ integrand: '1/(x[1] < 0.5)', s: 2 }),
    /infinite at .* x = \(0\.[5-9]/,
    'integrand',
  );
  expectRefusal(() => fitWeights({ integrand: 'sqrt(x[1] - 0.5)', s: 2 }), /undefined at/, 'integrand');
  expectRefusal(() => fitWeights({ s: 2 }), /Give one/, 'integrand');
});

test.each([1, 2, 4])('the command prints a list that --weights takes, for s = %i', (s) => {
  const integrand = 'exp(sum(x[j]/j))';
  const { stdout, stderr } = interlace(`weights --integrand ${integrand} --s ${s}`);
  expect(stderr).toBe('');
  const rule = JSON.parse(interlace(['construct', '--s', String(s), '--weights', stdout]).stdout);
  expect(rule.bound).toBe(construct({ s, weights: fitWeights({ integrand, s }).weights }).bound);
});
