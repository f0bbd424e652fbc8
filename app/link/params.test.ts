import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHOICES } from './choices.ts';
import { findSettingWarnings, formatHash, parseHash, readChoices, readSettings } from './params.ts';

const read = (page) => readFileSync(`docs/${page}.md`, 'utf8');

test('any text makes the round trip through a link', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (weights) => {
      expect(parseHash(formatHash({ weights })).weights).toBe(weights);
    }),
  );
});

test('a plus is a space from an encoder, and a plus from a person', () => {
  expect(parseHash(`#${new URLSearchParams({ weights: '1 1/4' })}&modulus=x^4+x+1`)).toEqual({
    weights: '1 1/4',
    modulus: 'x^4+x+1',
  });
});

test('only the values at fault fall back to their defaults', () => {
  const { settings, faults } = readSettings(parseHash('m=99&s=3&weights=-1&no-repeats'));
  expect(settings).toMatchObject({ m: 10, s: 3, weights: 'j^-2', noRepeats: true });
  expect(Object.keys(faults)).toEqual(['m', 'weights']);
  expect(readChoices(parseHash('x=3&zoom=1,0,0,1&boxes=a,b')).choices).toMatchObject({
    x: 3,
    zoom: [0, 1, 0, 1],
    boxes: undefined,
  });
});

test('the docs have valid links, and name every key', () => {
  const hashes = ['guide/teach', 'guide/inspect', 'guide/integrate', 'hosting']
    .map(read)
    .join()
    .match(/#view=[^)"]+/g);
  expect(hashes.length).toBeGreaterThan(8);
  for (const params of hashes.map(parseHash))
    expect({ ...readSettings(params).faults, ...readChoices(params).faults }).toEqual({});
  for (const key of Object.keys(CHOICES)) expect(read('page')).toContain(`\`${key}\``);
});

test('a setting with no effect is said beside its field, in the words of the page', () => {
  const warningsOf = (hash) => findSettingWarnings(parseHash(hash));
  expect(warningsOf('m=6&weights=0.5^j')).toEqual({});
  expect(warningsOf('weights=j^-2&subset-weights=1:1')).toEqual({
    weights: 'These have no effect beside the subset weights.',
  });
  expect(warningsOf('m=6&embedded=3&moduli=4').moduli).toMatch(/^This has no effect on an embedded rule/);
});
