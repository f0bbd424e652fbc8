import { expect, test } from 'vitest';
import { expectClose } from '../../test/support.ts';
import { points, standardNet } from '../index.ts';
import { leadingRows, tValue } from '../geometry/t-value.ts';

// Both programs list points in Gray-code order. The checksum is Σ j·x_j, which every dimension enters.
test.each([
  [
    'sobol',
    "SciPy's",
    21_201,
    1_000_003,
    { 2: 0.5619192123413086, 257: 0.44863414764404297, 21_201: 0.5171995162963867 },
    111391983.52651119,
  ],
  [
    'sobol-2003',
    "NLopt's",
    1111,
    50_000,
    { 2: 0.0740203857421875, 41: 0.6210479736328125, 1111: 0.3192901611328125 },
    310945.2544250488,
  ],
])('%s equals %s in all dimensions', async (name, _, s, index, coordinates, checksum) => {
  const x = points(await standardNet(name, { m: 20, s, d: 1 }), { start: index ^ (index >> 1), count: 1 });
  for (const [j, value] of Object.entries(coordinates)) expect(x[j - 1]).toBe(value);
  expectClose(
    x.reduce((sum, value, j) => sum + value * (j + 1), 0),
    checksum,
    1e-15,
  );
});

test("Sobol' is refused outside base 2, and past its tables", async () => {
  await expect(standardNet('sobol', { base: 3 })).rejects.toThrow(/only in base 2.*niederreiter/);
  await expect(standardNet('sobol', { s: 10_000, d: 3 })).rejects.toThrow(/21,201.*30,000/);
  await expect(standardNet('sobol-2003', { s: 556 })).rejects.toThrow(/1,111/);
});

// Niederreiter's t is at most Σ (degree − 1).
test.each([
  [3, 3, 0],
  [5, 5, 0],
  [3, 5, 2],
  [2, 4, 3],
])('the Niederreiter net in base %i with s = %i has t ≤ %i', async (base, s, t) => {
  for (let m = 1; m <= 7; m++) {
    expect(
      tValue(base, leadingRows(await standardNet('niederreiter', { base, m, s, d: 1 }))),
    ).toBeLessThanOrEqual(t);
  }
});
