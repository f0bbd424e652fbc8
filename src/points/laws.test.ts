import { expect, test } from 'vitest';
import { expectRefusal, interlace, parseCsv, runSciPy, warningsOf } from '../../test/support.ts';
import { construct, points } from '../index.ts';
import { applyLaws, isUnbounded, quantileOf } from './laws.ts';
import { parseInputs } from './parse-inputs.ts';

const IN_SCIPY = {
  'uniform(0.05, 0.15)': 'uniform(0.05, 0.1)',
  'log-uniform(1e-3, 20)': 'loguniform(1e-3, 20)',
  'triangular(1, 2, 5)': 'triang(0.25, 1, 4)',
  'triangular(1, 1, 5)': 'triang(0, 1, 4)',
  'triangular(1, 5, 5)': 'triang(1, 1, 4)',
  'normal(-3, 2)': 'norm(-3, 2)',
  'lognormal(7.7, 1.5)': 'lognorm(1.5, scale=np.exp(7.7))',
  'exponential(4)': 'expon(scale=4)',
};
const ALL = Object.keys(IN_SCIPY).join(', ');

test("each law has SciPy's quantiles", (context) => {
  const us = [2 ** -53, 1e-9, 0.1, 0.25, 0.5, 0.77, 1 - 1e-6];
  const laws = Object.values(IN_SCIPY).map((law) => `stats.${law}`);
  const script = `from scipy import stats\nprint([[float(law.ppf(u)) for law in [${laws}]] for u in [${us}]])`;
  const expected = JSON.parse(runSciPy(context, script)).flat();
  const x = Float64Array.from(us.flatMap((u) => laws.map(() => u)));
  applyLaws(parseInputs(ALL), x);
  expect(expected).toHaveLength(56);
  expected.forEach((value, i) => expect(x[i] / value, `entry ${i}`).toBeCloseTo(1, 12));
});

test('the ends of the cube give finite inputs, within the bounds of a bounded law', () => {
  const laws = parseInputs(`${ALL}, uniform(0.1, 0.3), log-uniform(0.3, 0.7), triangular(0.1, 0.1, 0.7)`);
  expect(laws.filter(isUnbounded).map(({ name }) => name)).toEqual(['normal', 'lognormal', 'exponential']);
  for (const law of laws) {
    const [least, most] = [0, 1].map(quantileOf(law));
    expect(Number.isFinite(most - least)).toBe(true);
    if (isUnbounded(law)) continue;
    expect(least).toBeGreaterThanOrEqual(law.parameters[0]);
    expect(most).toBeLessThanOrEqual(law.parameters.at(-1));
  }
});

test('a list may repeat a law, spell it freely, and hold constants', () => {
  expect(parseInputs(' 2 * Log_Normal(log(1), max(1/4, 0));\nloguniform (2^-1, pi),')).toEqual([
    { name: 'lognormal', parameters: [0, 0.25] },
    { name: 'lognormal', parameters: [0, 0.25] },
    { name: 'log-uniform', parameters: [0.5, Math.PI] },
  ]);
});

test.each([
  ['', /there are none/],
  [[0, 1], /must be text/],
  ['normal', /"normal" is no law/],
  ['normal(0, 1)*3', /is no law/],
  ['normal(0, 1) normal(0, 1)', /a comma is missing/],
  ['normal(0, 1', /brackets/],
  ['gamma(2, 1)', /in "gamma\(2, 1\)": there is no such law.*triangular\(low, mode, high\)/],
  ['uniform(0,5, 1,5)', /write it as uniform\(low, high\)/],
  ['exponential()', /write it as exponential\(mean\)/],
  ['normal(0, sigma)', /unknown name "sigma"/],
  ['normal(1/0, 1)', /finite/],
  ['normal(0, 0)', /needs sd > 0/],
  ['uniform(2, 1)', /needs low < high/],
  ['log-uniform(-3, 1)', /needs 0 < low/],
  ['triangular(0, 2, 1)', /needs low ≤ mode ≤ high/],
  ['lognormal(2000, 100)', /pass 1e308.*of the logarithm/],
  ['uniform(-1e308, 1e308)', /pass 1e308/],
  ['0*normal(0, 1)', /no input at all/],
  ['99999999999*normal(0, 1)', /at most 10,000/],
])('%j is refused', (text, pattern) => expectRefusal(() => parseInputs(text), pattern, 'inputs'));

test('points follow their laws, and say what an unbounded one costs', () => {
  const rule = construct({ m: 4, s: 2 });
  const codes = (options) => warningsOf((work) => points(rule, options, work)).map(({ code }) => code);
  expect(points(rule, { inputs: 'uniform(0, 1), uniform(2, 6)' })).toEqual(
    points(rule).map((u, i) => (i % 2 ? 2 + 4 * u : u)),
  );
  expect(codes({ inputs: '2*triangular(0, 1, 2)' })).toEqual([]);
  expect(codes({ inputs: '2*normal(0, 1)', randomize: 'shift' })).toEqual(['unbounded-input']);
  expect(codes({ inputs: '2*normal(0, 1)' })).toEqual(['unbounded-input', 'origin-in-tail']);
  expectRefusal(() => points(rule, { inputs: 'normal(0, 1)' }), /1 law, but s is 2.*2\*normal/, 'inputs');
});

test('on the command line, the laws settle the dimension of a sequence', () => {
  const { stdout } = interlace('points sobol --m 1 --d 1 --inputs 2*uniform(2,6)');
  expect(parseCsv(stdout)).toEqual([2, 2, 4, 4]);
});
