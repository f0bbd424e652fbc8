import { expect, test } from 'vitest';
import { expectRefusal } from '../test/support.ts';
import { candidateModuli } from './algebra/modulus.ts';
import { overrideSettings, resolveSettings } from './settings.ts';

test.each([
  [{ base: 4 }, /prime below 256, not "4"/, 'base'],
  [{ base: 257 }, /prime below 256/, 'base'],
  [{ m: 25 }, /limit of 2\^24.*at most 24/, 'm'],
  [{ m: '1e9' }, /whole number/, 'm'],
  [{ base: 3, m: 16 }, /at most 15/, 'm'],
  [{ m: 2.5 }, /whole number/, 'm'],
  [{ s: 10_001 }, /1 to 10,000/, 's'],
  [{ alpha: 1 }, /2 to 8/, 'alpha'],
  [{ d: '' }, /1 to 8/, 'd'],
  [{ m: 4, modulus: 17 }, /17 = x⁴ \+ 1 is reducible: x \+ 1 divides it/, 'modulus'],
  [{ modulus: 19 }, /degree 4, but m is 10/, 'modulus'],
  [{ modulus: 'x^10+2x' }, /coefficient 2/, 'modulus'],
  [{ modulus: 'y' }, /cannot read "y"/, 'modulus'],
  [{ weights: '2.5 - j' }, /j = 3 is negative/, 'weights'],
  [{ weights: '1/(j-1)' }, /j = 1 is infinite/, 'weights'],
  [{ s: 2, weights: '1, 0.5, -3' }, /j = 3 is negative/, 'weights'],
  [{ weights: '1e999' }, /infinite/, 'weights'],
  [{ weights: 'sqrt(-j)' }, /undefined/, 'weights'],
  [{ weights: '1, 2' }, /2 of the 5 entries/, 'weights'],
  [{ orderWeights: 'j' }, /unknown name "j". Use k/, 'orderWeights'],
  [{ spodWeights: 'nu', weights: '1' }, /take the place/, 'spodWeights'],
  [{ subsetWeights: '1,9:1' }, /coordinate 9/, 'subsetWeights'],
  [{ subsetWeights: '1,2:1 2,1:1' }, /listed twice/, 'subsetWeights'],
  [{ subsetWeights: '1:0,5' }, /cannot read/, 'subsetWeights'],
  [{ criterion: 'P2' }, /one of sobolev, walsh/, 'criterion'],
  [{ noRepeats: 'maybe' }, /on or off/, 'noRepeats'],
  [{ dimension: 3 }, /no setting "dimension"/],
])('%o is refused', (input, pattern, field) => {
  expectRefusal(() => resolveSettings(input), pattern, field);
});

test.each([19, '19', 'x^4+x+1', 'x⁴ + x + 1', '1 + X + X**4', 'x^{4} − x - 1'])(
  'the modulus %s is 19',
  (modulus) => {
    expect(candidateModuli(resolveSettings({ m: 4, modulus }))).toEqual([19]);
  },
);

test('more moduli are the default and then the smallest others', () => {
  expect(candidateModuli(resolveSettings({ m: 7, moduli: 3 }))).toEqual([137, 131, 143]);
  // Gauss's count of the irreducibles of degree 6 over F_3: (3^6 − 3^3 − 3^2 + 3)/6.
  expect(candidateModuli(resolveSettings({ base: 3, m: 6, moduli: 1000 }))).toHaveLength(116);
});

test('a new kind of weights replaces the old one, and order weights stay', () => {
  const pod = { weights: '1', orderWeights: 'k!' };
  expect(overrideSettings(pod, { spodWeights: 'nu' })).toEqual({ spodWeights: 'nu', orderWeights: 'k!' });
  expect(overrideSettings(pod, { subsetWeights: '1:1' })).toEqual({ subsetWeights: '1:1' });
  expect(overrideSettings({ subsetWeights: '1:1' }, { weights: 'j' })).toEqual({ weights: 'j' });
});

test('weights may be a typed array, and the modulus a BigInt, as a file has it', () => {
  const plain = resolveSettings({ m: 4, s: 2, modulus: 19, weights: [1, 0.25], orderWeights: [1, 2] });
  const typed = { modulus: 19n, weights: Float64Array.of(1, 0.25), orderWeights: Uint8Array.of(1, 2) };
  expect(resolveSettings({ m: 4, s: 2, ...typed })).toEqual(plain);
});
