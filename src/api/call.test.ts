import { expect, onTestFinished, test, vi } from 'vitest';
import { expectRefusal, warningsOf } from '../../test/support.ts';
import { construct, evaluate, integrate, points, read, standardNet, write } from '../index.ts';
import { SETTING_KEYS } from '../settings.ts';

const rule = construct({ m: 6, s: 2 });
const sobol = await standardNet('sobol', { m: 6, s: 3 });
const ignored = (call) =>
  warningsOf(call)
    .filter(({ code }) => code === 'no-effect')
    .map(({ field }) => field);

function watchConsole() {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

const OTHER_VALUES = {
  m: 5,
  s: 1,
  d: 1,
  alpha: 3,
  weights: '1/j',
  orderWeights: 'k!',
  spodWeights: 'nu',
  subsetWeights: '1:1',
  modulus: 73,
  criterion: 'walsh',
  method: 'fft',
  moduli: 9,
  noRepeats: true,
  refine: true,
  embedded: 3,
};

test.each([
  ['evaluate', evaluate],
  ['points', points],
  ['integrate', integrate],
  ['write', (source, options, work) => write(source, 'json', options, work).text],
])('in %s, a setting either changes the result or gets a warning, never both', (_, run) => {
  const quiet = { onWarning: () => undefined };
  const plain = JSON.stringify(run(rule, {}, quiet));
  // The base can only be confirmed: another one is refused.
  for (const key of SETTING_KEYS.filter((name) => name !== 'base')) {
    const options = { [key]: OTHER_VALUES[key] };
    const isSame = JSON.stringify(run(rule, options, quiet)) === plain;
    expect(
      ignored((work) => run(rule, options, work)),
      key,
    ).toEqual(isSame ? [key] : []);
  }
});

test.each([
  [['seed'], (work) => points(sobol, { seed: 7 }, work)],
  [
    ['seed', 'replications'],
    (work) => integrate(rule, { randomize: 'none', seed: 2, replications: 9 }, work),
  ],
  [['maxDigits'], (work) => write(rule, 'json', { maxDigits: 20 }, work)],
  [['weights'], (work) => construct({ m: 3, weights: 'j^-2', spodWeights: 'nu' }, work)],
  [['weights'], (work) => evaluate(rule, { weights: 'j^-2', subsetWeights: '1:1' }, work)],
  [['digits'], (work) => points(sobol, { digits: 20 }, work)],
  [['refine'], (work) => standardNet('sobol', { refine: true }, work)],
  [['bitOrder', 'nmae'], (work) => read(write(rule).text, { bitOrder: 'lsb', nmae: 'a.col' }, work)],
  [['onprogress'], (work) => construct({ m: 3 }, { ...work, onprogress: () => undefined })],
  [[], (work) => points(sobol, { seed: 7, randomize: 'shift', digits: 4, alpha: undefined }, work)],
  [[], (work) => write(rule, 'dnet', { maxDigits: 20 }, work)],
  [[], (work) => read('1 2 4\n', { bitOrder: 'lsb', name: 'a.txt' }, work)],
  [[], (work) => evaluate(sobol, construct({ m: 6, s: 2, spodWeights: 'nu' }).settings, work)],
])('case %#: the options with no effect are %j', (fields, call) => {
  expect(ignored(call)).toEqual(fields);
});

test('a caller who asks for no warnings gets each on the console, once', () => {
  const warn = watchConsole();
  points(rule);
  expect(warn).not.toHaveBeenCalled();
  for (let i = 0; i < 3; i++) expect(points(rule, { seed: 7 })).toEqual(points(rule));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/`seed` has no effect.*`randomize: 'shift'`/)]]);
});

test('a result with a list of warnings keeps them there, and only misuse is printed too', () => {
  const warn = watchConsole();
  expect(construct({ m: 2 }).warnings).toMatchObject([{ code: 'repeated-components' }]);
  expect(warn).not.toHaveBeenCalled();
  expect(construct(12)).toMatchObject({ m: 10, warnings: [{ code: 'no-effect' }] });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"12".*\{ m: 12 \}/)]]);
});

test('surplus weights are warned of where they are given, and not where a part of a file leaves them over', () => {
  const listed = construct({ m: 8, s: 2, weights: [1, 0.5, 0.25] });
  expect(listed.warnings).toMatchObject([{ code: 'surplus-weights' }]);
  expect(warningsOf((work) => evaluate(rule, { weights: [1, 1, 1] }, work))).toMatchObject([
    { field: 'weights' },
  ]);
  expect(warningsOf((work) => evaluate(listed, { s: 1 }, work))).toEqual([]);
});

test('a misspelt option, a bad value of an unused one and a bad work argument are refused', () => {
  expectRefusal(() => points(rule, { sede: 1 }), /no setting "sede".*seed/);
  expectRefusal(() => points(rule, { alpha: 99 }), /2 to 8/, 'alpha');
  expectRefusal(() => evaluate(rule, {}, { onProgress: true }), /must be a function/, 'onProgress');
  expectRefusal(() => evaluate(rule, {}, { memoryLimit: '1GB' }), /number of bytes/, 'memoryLimit');
});
