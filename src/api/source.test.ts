import { expect, test } from 'vitest';
import { expectRefusal, warningsOf } from '../../test/support.ts';
import { construct, evaluate, integrate, points, read, standardNet, write } from '../index.ts';

const MEASURE = { alpha: 3, weights: '0.5^j', orderWeights: 'k!' };
const rule = construct({ m: 6, s: 3, ...MEASURE, moduli: 2 });
const record = (source, options?) => JSON.parse(write(source, 'json', options).text);

test('a rule that has been edited is written with its own bound, and claims no search', () => {
  const generatingVector = [1, 2, 3, 4, 5, 6];
  const inPlace = construct(rule.settings);
  inPlace.generatingVector.splice(0, 6, ...generatingVector);
  for (const edited of [{ ...rule, generatingVector }, inPlace, { ...rule, modulus: 109 }]) {
    const { text } = write(edited);
    expect(JSON.parse(text).bound).toBe(evaluate(read(text)));
    expect(JSON.parse(text).bound).not.toBe(rule.bound);
    expect(JSON.parse(text).search).toBeUndefined();
  }
  const reweighted = { ...rule, settings: { ...rule.settings, weights: '1' } };
  expect(record(reweighted).bound).toBe(evaluate(rule, { weights: '1' }));
});

test('a setting that is written into a source, and not read from there, gets a warning', async () => {
  const messagesOf = (source) =>
    warningsOf((work) => evaluate(source, {}, work)).map(({ message }) => message);
  const net = await standardNet('sobol', { m: 6, s: 3 });
  const file = record(rule);
  for (const [source, key, value] of [
    [rule, 's', 2],
    [rule, 'm', 5],
    [rule, 'alpha', 4],
    [rule, 'weights', [1, 1, 1]],
    [file, 's', 2],
    [net, 'criterion', 'worst-case'],
    [read(write(rule).text), 'alpha', 4],
  ]) {
    expect(messagesOf(source)).toEqual([]);
    expect(messagesOf({ ...source, [key]: value })).toEqual([
      expect.stringMatching(`own ${key}, .* has no effect`),
    ]);
  }
  expect(messagesOf({ ...rule.settings, ...rule })).toEqual([]);
  expect(messagesOf({ ...file, alpha: 4 })).toEqual([]);
});

test('a copy of a rule is written as the rule is', () => {
  expect(record(rule).search).toMatchObject({ moduli: 2 });
  expect(write(structuredClone(rule))).toEqual(write(rule));
});

test('a file claims no search for a modulus that was put in afterwards', () => {
  expect(record(read(write(rule).text), { modulus: 109 }).search).toBeUndefined();
  expect(record(read(write(rule).text), { modulus: rule.modulus }).search).toMatchObject({ moduli: 2 });
});

test('a file after JSON.parse is the same source as after read', async () => {
  const texts = [
    write(rule),
    write(rule, 'json', { digits: 9 }),
    write(await standardNet('sobol'), 'json', MEASURE),
  ];
  for (const { text } of texts) {
    expect(evaluate(JSON.parse(text))).toBe(JSON.parse(text).bound);
    expect(points(JSON.parse(text))).toEqual(points(read(text)));
    expect(write(JSON.parse(text)).text).toBe(text);
  }
});

test('a lattice written by hand has the settings that it states, and otherwise the defaults', () => {
  const { base, d, modulus, generatingVector } = rule;
  const bare = { base, d, modulus, generatingVector: Int32Array.from(generatingVector) };
  expect(evaluate({ ...bare, ...MEASURE })).toBe(rule.bound);
  expect(evaluate(bare, MEASURE)).toBe(rule.bound);
});

test('a standard net keeps the smoothness and weights that it was asked for with', async () => {
  const net = await standardNet('sobol', MEASURE);
  const plain = await standardNet('sobol');
  expect(evaluate(net)).toBe(evaluate(plain, MEASURE));
  expect(evaluate(net, { alpha: 4, s: 2 })).toBe(evaluate(plain, { ...MEASURE, alpha: 4, s: 2 }));
});

test.each([
  [standardNet('sobol'), /await it/],
  ['sobol', /await standardNet\("sobol"/],
  [write(rule).text, /read\(data\)/],
  [new Uint8Array(4), /read\(data\)/],
  [{ m: 4 }, /construct\(settings\)/],
  [undefined, /must be a rule/],
  [{ ...rule, generatingVector: [1, 2.5] }, /generatingVector must be made of whole numbers/],
  [{ ...rule, modulus: 'x^6+x+1' }, /modulus must be made of whole numbers/],
])('source %# is refused, with what to pass instead', (source, pattern) => {
  for (const use of [evaluate, points, integrate, write]) expectRefusal(() => use(source), pattern, 'source');
});

test('a polynomial of too high a degree stands for its remainder, in the bound and in the file too', () => {
  const [first, second, ...rest] = rule.generatingVector;
  const unreduced = { ...rule, generatingVector: [first, second ^ (4 * rule.modulus), ...rest] };
  expect(evaluate(unreduced)).toBe(rule.bound);
  expect(write(unreduced).text).toBe(write(rule).text);
});
