import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findPython } from '../../scripts/tools.js';
import { expectRefusal, interlace, parseCsv, ROOT, run, scratchFolder } from '../../test/support.ts';
import { points, read, standardNet } from '../index.ts';

test('NumPy loads our points, and we load its arrays in every layout', async (context) => {
  const python = findPython();
  if (!python) context.skip('nothing here runs Python with NumPy');
  const cwd = scratchFolder();
  // This is more than one block of points.
  const { status, stderr } = interlace('points sobol --m 13 --s 3 --d 1 --format npy --out x.npy', { cwd });
  expect([status, stderr]).toEqual([0, '']);
  const script = `import numpy as np
x = np.load('x.npy')
assert x.shape == (8192, 3) and x.dtype == np.float64
print(*x.ravel(), sep=',')
for name, array in dict(same=x, fortran=np.asfortranarray(x), single=x.astype('>f4'), one=x[:, 0], whole=x.astype(int)).items():
    np.save(name, array)`;
  const loaded = run(python, ['-c', script], { cwd });
  const sobol = await standardNet('sobol', { m: 13, s: 3, d: 1 });
  expect(parseCsv(loaded.stdout), loaded.stderr).toEqual([...points(sobol)]);

  const saved = (name) => readFileSync(join(cwd, `${name}.npy`));
  expect(saved('x').equals(saved('same'))).toBe(true);
  for (const name of ['same', 'fortran', 'single'])
    expect(read(saved(name))).toMatchObject({ ...sobol, warnings: [] });
  expect(read(saved('one'))).toMatchObject({ m: 13, s: 1 });
  expectRefusal(() => read(saved('whole')), /type "<i[48]"/);
  for (const length of [7, 20, 128, 1000])
    expectRefusal(() => read(saved('x').subarray(0, length)), /cut short/);
});

test("SciPy's scrambled points of 64 bits give 51 digits, as their text does", () => {
  const bytes = readFileSync(join(ROOT, 'test/inputs/sobol-64-bits.npy'));
  const rows = Array.from({ length: 64 }, (_, n) =>
    [0, 1, 2].map((j) => bytes.readDoubleLE(128 + 8 * (3 * n + j))),
  );
  const net = read(bytes);
  expect(net.rows).toBe(51);
  expect(net.entries).toEqual(
    read(rows.map((row) => row.map((x) => x.toExponential(18))).join('\n')).entries,
  );
});

test('a slice streams to standard output, and a name ending in .npy asks for the format', () => {
  const { stdout } = interlace('points sobol --m 32 --s 1 --d 1 --start 2 --count 2 --format npy', {
    encoding: 'buffer',
  });
  expect(String(stdout)).toContain("'shape': (2, 1)");
  expect([stdout.length, stdout.readDoubleLE(128), stdout.readDoubleLE(136)]).toEqual([144, 0.25, 0.75]);
  expect(interlace('points sobol --m 1 --out x.npy', { cwd: scratchFolder() }).stderr).toMatch(
    /--format npy/,
  );
});
