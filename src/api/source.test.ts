import { expect, test } from 'vitest';
import { construct, evaluate, read, write } from '../index.ts';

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

test('a copy of a rule is written as the rule is', () => {
  expect(record(rule).search).toMatchObject({ moduli: 2 });
  expect(write(structuredClone(rule))).toEqual(write(rule));
});

test('a file claims no search for a modulus that was put in afterwards', () => {
  expect(record(read(write(rule).text), { modulus: 109 }).search).toBeUndefined();
  expect(record(read(write(rule).text), { modulus: rule.modulus }).search).toMatchObject({ moduli: 2 });
});
