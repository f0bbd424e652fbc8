import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { ALPHAS, assembleKernels } from '../../../../scripts/kernels.js';
import { KERNELS } from './kernels.ts';
import { plainPass } from './pass.ts';
import { RowAutomaton } from './row-automaton.ts';
import { simdPass } from './simd.ts';
import { tailorNet } from '../../../search/tailored/tailor.ts';

afterEach(() => vi.unstubAllGlobals());

test('the module is the one that its source gives', async () => {
  expect(await assembleKernels(RowAutomaton), 'run `npm run kernels`').toBe(KERNELS);
});

test.each(ALPHAS)('at α = %i it gives the bytes of the plain pass', (alpha) => {
  const automaton = new RowAutomaton(alpha);
  const rows = fc.array(fc.nat(63), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 6 }), rows, (m, rows) => {
      const [fast, plain] = [simdPass(alpha, automaton, 2 ** m), plainPass(automaton, 2 ** m)].map((pass) => {
        pass.arrays.forEach((array, i) => array.set(array.map((_, k) => Math.sin(k + 100 * i) ** 4)));
        const read = (row, a) =>
          pass.read(row % 2 ** m, automaton.weightsAt(a + 1), automaton.weightsAt(a + 2));
        return { minima: rows.map(read), arrays: pass.arrays.map((array) => [...array]) };
      });
      expect(fast).toEqual(plain);
    }),
    { numRuns: 30 },
  );
});

test('its fold gives the bytes of the plain one', () => {
  const automaton = new RowAutomaton(2);
  const factor = fc.double({ min: 1e-30, max: 1e30, noNaN: true });
  fc.assert(
    fc.property(fc.constantFrom(2, 4, 32), factor, factor, (half, unit, rate) => {
      const [fast, plain] = [simdPass(2, automaton, 128, 2), plainPass(automaton, 128, 2)].map((pass) => {
        pass.spare.forEach((array, i) => array.set(array.map((_, k) => Math.sin(k + 200 * i) ** 4)));
        const level = (count) => {
          const [f, best] = pass.spare.map((array) => array.subarray(count, 2 * count));
          return { f, best, unit, rate };
        };
        pass.fold(level(2 * half), level(half));
        return pass.spare.map((array) => [...array]);
      });
      expect(fast).toEqual(plain);
    }),
    { numRuns: 30 },
  );
});

test('an engine with no WebAssembly gives the same net', () => {
  const tailoring = { m: 9, s: 6, alpha: 3, embedded: 4 };
  const fast = tailorNet(tailoring);
  vi.stubGlobal('WebAssembly', undefined);
  expect(simdPass(3, new RowAutomaton(3), 8)).toBeUndefined();
  expect(tailorNet(tailoring)).toEqual(fast);
});
