import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveSettings, SETTING_KEYS } from '../../src/settings.ts';
import { formatHash, parseHash, readChoices } from './params.ts';
import { formatPin, parsePin, pinnedKeys, pinOf } from './pins.ts';

test('any text in a pin makes the round trip through a link', () => {
  const text = fc.string({ unit: fc.constantFrom(...'%2C7E5,~:&=+#^ j\nα') });
  fc.assert(
    fc.property(fc.array(text), (texts) => {
      const pins = texts.map((weights) => ({ kind: 'lattice', values: { weights, d: '3' } }));
      const { choices } = readChoices(parseHash(formatHash({ pins: String(pins.map(formatPin)) })));
      expect(choices.pins.map(parsePin)).toEqual(pins);
    }),
  );
});

test('a pin holds what its net depends on, and no more', () => {
  const settings = resolveSettings({ m: 4, s: 9, alpha: 3, d: 1, modulus: 25, refine: true });
  const textOf = (kind) => formatPin(pinOf(kind, settings, 7));
  expect(textOf('lattice')).toBe('lattice~d:1~alpha:3~modulus:25~refine:1~m:4');
  expect(textOf('sobol')).toBe('sobol~d:1');
  expect(textOf('random-vector')).toBe('random-vector~d:1~modulus:25~seed:7~m:4');
});

test('a pinned lattice keeps every setting but its sizes and the method, which finds the same rule', () => {
  expect([...pinnedKeys('lattice'), 'm', 's', 'method'].sort()).toEqual(SETTING_KEYS.toSorted());
});

test.each([
  ['lattice~d', /not a setting with its value/],
  ['sobol~alpha:3', /keeps d, and not .alpha/],
  ['lattice~d:1~d:2', /twice/],
  ['lattice~m:5', /an m of its own/],
  ['lattice~modulus:19', /an m of its own/],
  ['constructor~__proto__:1', /not .__proto__/],
])('%s is refused, with the cause', (text, cause) => {
  expect(() => parsePin(text)).toThrow(cause);
});
