import { expect, test } from 'vitest';
import { expectClose, nonEmpty } from '../../test/support.ts';
import { candidateModuli, parseModulus } from '../algebra/modulus.ts';
import { defineProblem } from '../criterion/problem.ts';
import { construct } from '../index.ts';
import { latticeNet } from '../nets/lattice.ts';
import { leadingRows, tValue } from '../geometry/t-value.ts';
import { resolveSettings } from '../settings.ts';
import { Cbc } from './cbc.ts';
import { Correlator } from './bound/correlator.ts';
import { perfectSecondComponent } from './bound/second-component.ts';

function fallbackCount(input) {
  const settings = resolveSettings(input);
  const cbc = new Cbc(settings, defineProblem(settings), parseModulus(settings));
  return cbc.run([], settings.d * settings.s).chooser.fallbackCount;
}

test('pruning settles the usual case and slow decay too, and hands many ties over to the FFT', () => {
  expect(fallbackCount({ m: 14, s: 10 })).toBe(0);
  expect(fallbackCount({ m: 14, s: 10, criterion: 'walsh' })).toBe(0);
  expect(fallbackCount({ base: 101, m: 3, s: 2 })).toBeGreaterThan(0);
});

test.each([
  [2, 7],
  [2, 8],
  [3, 4],
  [5, 3],
])('the second component is the smallest with t = 0, in base %i with m = %i', (base, m) => {
  for (const modulus of nonEmpty(candidateModuli({ base, m, moduli: 6 }))) {
    let q = 1;
    while (tValue(base, leadingRows(latticeNet({ base, d: 1, modulus, generatingVector: [1, q] }))) > 0) q++;
    expect(perfectSecondComponent({ base, m, modulus })).toBe(q);
  }
});

test('thousands of true ties go to the smallest, through the FFT as well', () => {
  expect(construct({ base: 101, m: 3, s: 1, method: 'fft' }).generatingVector[1]).toBe(
    construct({ base: 101, m: 3, s: 1 }).generatingVector[1],
  );
  // With m = 2, every q that is no multiple of an earlier component is as good as any other.
  expect(
    construct({ base: 251, m: 2, s: 2, weights: 1, method: 'fft' }).generatingVector.slice(0, 3),
  ).toEqual([1, 251, 252]);
});

test.each([2, 3, 13, 64, 2 ** 19 + 12345])(
  'a cyclic correlation of length %i, in one block or several',
  (n) => {
    const a = (t) => (t * 7919) % 11;
    const h = (t) => (t * t) % 13;
    const sequence = (f) => (start, block) => block.forEach((_, i) => (block[i] = f(start + i)));
    const correlator = new Correlator(n);
    const out = new Float64Array(n);
    correlator.add(correlator.spectra(sequence(a)), sequence(h));
    correlator.finish(out);
    for (const i of [0, 1, n >> 1, 2 ** 18 % n, n - 1]) {
      let sum = 0;
      for (let t = 0; t < n; t++) sum += a(t) * h((i + t) % n);
      expectClose(out[i] + 1, sum + 1, 1e-12);
    }
  },
);
