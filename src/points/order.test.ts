import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyNet, expectRefusal, runSciPy, parseCsv } from '../../test/support.ts';
import { points, standardNet } from '../index.ts';

function grayCode(n, base) {
  if (n === 0) return 0;
  const higher = Math.floor(n / base);
  return grayCode(higher, base) * base + (((n % base) - (higher % base) + base) % base);
}

test('point n in Gray-code order is the natural point at the Gray code of n, however it is randomized', () => {
  const randomizations = fc.constantFrom('none', 'shift', 'scramble', 'linear');
  fc.assert(
    fc.property(anyNet(), randomizations, (net, randomize) => {
      const natural = points(net, { randomize });
      const expected = natural.map(
        (_, at) => natural[grayCode(Math.floor(at / net.s), net.base) * net.s + (at % net.s)],
      );
      expect(points(net, { randomize, order: 'gray' })).toEqual(expected);
      expect(points(net, { randomize, order: 'gray', start: 1 })).toEqual(expected.subarray(net.s));
    }),
  );
});

test("Sobol' in Gray-code order is SciPy's, row for row", async (context) => {
  const sobol = await standardNet('sobol', { m: 9, s: 300, d: 1 });
  const theirs = runSciPy(
    context,
    "np.savetxt(out, qmc.Sobol(300, scramble=False).random(512), delimiter=',')",
  );
  expect([...points(sobol, { order: 'gray' })]).toEqual(parseCsv(theirs));
});

test('an unknown order is refused', async () => {
  const sobol = await standardNet('sobol');
  expectRefusal(() => points(sobol, { order: 'grey' }), /one of natural, gray/, 'order');
});
