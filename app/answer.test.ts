import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { integrate, read, standardNet, write } from '../src/index.ts';
import { CLI } from '../test/support.ts';
import { describeOrder, verdictOf } from './figures/integration/race-captions.ts';
import { estimateCommand, shellWord } from './figures/integration/command.ts';
import { answer, heat } from './work/estimate-jobs.ts';
import { readQuestion } from './results/question.ts';

// Node 20 has no navigator, which the guesses of time ask for the number of cores.
vi.hoisted(() => vi.stubGlobal('navigator', {}));

const reading = (integrand, rest = {}) => readQuestion({ integrand, seed: 1, ...rest });
const questionOf = (integrand, rest?) => reading(integrand, rest).posed.question;

test('s comes from the laws, else from the formula, and from the link only if both leave it open', () => {
  const dimensions = (...given) => [questionOf(...given).s, reading(...given).openDimension];
  expect(dimensions('x[1] * x[7]', { s: 'nonsense' })).toEqual([7, undefined]);
  expect(dimensions('sum(x[j])', { s: '9', inputs: '3*uniform(1, 2)' })).toEqual([3, undefined]);
  expect(dimensions('sum(x[j])', { s: '9', inputs: ' ' })).toEqual([9, 9]);
  expect(dimensions('sum(x[j])')).toEqual([5, 5]);
});

test.each([
  ['x[1] +', {}, 'integrand', /./],
  ['x[20000]', {}, 'integrand', /10,000|10000/],
  ['x[3]', { inputs: '2*normal(0, 1)' }, 'inputs', /needs 3 laws, not 2/],
  ['x[1]', { inputs: 'gauss(0, 1)' }, 'inputs', /no such law/],
  ['sum(x[j])', { s: '0' }, 's', /./],
  ['x[1]', { tolerance: '-1' }, 'tolerance', /above 0/],
  ['x[1]', { evaluations: '8,19' }, 'evaluations', /whole number/],
])('%s with %j has no answer, for a fault in its %s', (integrand, rest, field, pattern) => {
  const { posed, faults } = reading(integrand, rest);
  expect([posed, faults]).toEqual([undefined, { [field]: expect.stringMatching(pattern) }]);
});

test('a tolerance gets as many values as the formula can afford, unless their number is typed', () => {
  const limit = (...given) => questionOf(...given).evaluations;
  expect(limit('x[1]')).toBe(8192);
  expect(limit('x[1]', { tolerance: '1e-9' })).toBe(5_000_000);
  expect(limit('sum(sin(x[j]))', { tolerance: '1e-9', s: '500' })).toBeLessThan(300_000);
  expect(limit('x[1]', { tolerance: '1e-9', evaluations: '20,000' })).toBe(20_000);
  expect(limit('x[1]', { evaluations: '1.5e6' })).toBe(1_500_000);
});

test.each([
  ['exp(x[1]) * abs(-2) + (1 < 2)', undefined, []],
  ['a = max(x[1], 0.3); a^2', undefined, ['kink']],
  ['unused = abs(x[1]); if(x[1] < 0.3, 1, norminv(x[2]))', undefined, ['jump', 'unbounded']],
  ['floor(x[1])', 'exponential(1)', ['jump', 'unbounded']],
])('%s with the laws %s may have %j', (integrand, inputs, kinds) => {
  expect(reading(integrand, { inputs }).posed.roughness).toEqual(kinds);
});

test('the exported net gives the mean again, with as many shifts', async () => {
  const integrand = 'exp(x[1] * x[2])';
  const { net, replications, estimate } = await answer(questionOf(integrand, { evaluations: '1000' }));
  const file = read(write(net, 'json').text);
  expect(integrate(file, { integrand, replications }).estimate).toBeCloseTo(estimate, 14);
});

describe.skipIf(process.platform === 'win32')('the copied command', () => {
  const shell = (script, ...args) =>
    execFileSync('sh', ['-c', script, ...args], { encoding: 'utf8', stdio: 'pipe' });

  test('hands any text to the program as it is', () => {
    const unit = fc.constantFrom(...'a1 \'"$`\\!%*?;&|<>()[]{}#~-=γ');
    const texts = fc.sample(fc.string({ unit }), 300);
    expect(shell(`printf '%s\\n' ${texts.map(shellWord).join(' ')}`)).toBe(`${texts.join('\n')}\n`);
    expect(shellWord('a\x03\rb\x1b')).toBe('"a  b "');
  });

  test.each([
    [
      'a = 3! * x[1]\n\\sin(a) * x[2]',
      { inputs: 'normal(0, 1),\tuniform(1, 2)', tolerance: '1/50', seed: 7 },
    ],
    ['-prod(1 + x[j])', { s: '3' }],
  ])('repeats the answer for %j', async (integrand, rest) => {
    const question = questionOf(integrand, rest);
    const printed = shell(
      `interlace() { "$NODE" "$CLI" "$@"; }; NODE=$0; CLI=$1; ${estimateCommand(question)}`,
      process.execPath,
      CLI,
    );
    const { estimate, halfWidth, evaluations } = await answer(question);
    expect(JSON.parse(printed)).toMatchObject({ estimate, halfWidth, evaluations });
  });
});

describe('the race', () => {
  test('gives the rivals the laws and as many values, in eight replications', async () => {
    const { ours, sobol, random } = await heat({
      integrand: 'x[1]^2',
      s: 1,
      inputs: 'uniform(0, 3)',
      seed: 1,
      k: 10,
    });
    // The variance of 9·u² is 81·4/45.
    expect(random / Math.sqrt(7.2 / 1024)).toBeCloseTo(1, 0);
    const options = { integrand: '(3*x[1])^2', randomize: 'scramble', replications: 32 };
    expect(sobol / integrate(await standardNet('sobol', { m: 7, s: 1, d: 1 }), options).rmse).toBeCloseTo(
      2,
      8,
    );
    expect(ours).toBeLessThan(sobol / 10);
  });

  const raceOf = (ours, { roughness = [], ...rest } = {}) => ({
    roughness,
    heats: [9, 10, 11, 12, 13, 14].map((k) => {
      const N = 2 ** k;
      return { k, mean: 1, ours: ours(N), sobol: 1 / N, random: N ** -0.5, ...rest };
    }),
  });
  const said = (race, values = 8000) => Object.values(verdictOf(race, values)).join(' ');

  test('is judged near the size of the answer, and names a rival that wins', () => {
    const race = raceOf((N) => 1024 / N ** 2);
    expect(said(race)).toBe('Yes. For 4,096 to 16,384 values, scrambled Sobol’ has about 8 times our error.');
    expect(said(race, 100)).toMatch(/^A draw. For 512 to 2,048 values/);
    expect(said(raceOf((N) => 3 / N))).toMatch(/^No. .* scrambled Sobol’ wins: we have about 3 times/);
    expect(said(raceOf(() => 2, { sobol: 2, random: 1 }))).toMatch(/^No. .* Monte Carlo wins/);
    expect(said(raceOf((N) => 1 / N ** 2, { isInDoubt: true }))).toMatch(/^No winner/);
    expect(said(raceOf(() => 1e-17))).toMatch(/our net come to agree to rounding/);
  });

  test('blames the formula only if the order is lost', () => {
    expect(describeOrder(raceOf((N) => N ** -2, { roughness: ['kink'] }))).toBeUndefined();
    expect(describeOrder(raceOf((N) => N ** -1.4, { roughness: ['kink'] }))).toMatch(/−1.4.* a kink/);
    expect(describeOrder(raceOf((N) => N ** -1.4))).toBeUndefined();
    expect(describeOrder(raceOf((N) => 1 / N))).toMatch(/A sharp peak/);
  });
});
