import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findPython } from '../../scripts/tools.js';
import { run, scratchFolder } from '../../test/support.ts';
import { construct, standardNet, write } from '../index.ts';

/**
 * A stand-in for QMCPy, which is not installed for the tests. It does what we read in the source of version 2: it infers
 * the rows from the largest integer, interlaces, and keeps 63 digits. `KIND` turns it into one of the other versions.
 */
const STAND_IN = `import warnings
import numpy as np
__version__ = "9.9"
KIND = "right"

class DigitalNetB2:
    def __init__(self, dimension, generating_matrices, msb, alpha, randomize, seed, replications=None):
        if KIND == "old":
            raise TypeError("d_max, t_max and m_max are needed")
        assert randomize != "FALSE" or replications is None
        self.randomize, self.seed, self.replications = randomize, seed, replications
        rows = int(generating_matrices.max()).bit_length()
        step = -1 if KIND == "reversed" else 1
        bits = [[format(int(c), f"0{rows}b")[::step] for c in matrix] for matrix in generating_matrices]
        groups = [zip(*bits[j * alpha:(j + 1) * alpha]) for j in range(dimension)]
        self.columns = [[int("".join(map("".join, zip(*c))).ljust(63, "0")[:63], 2) for c in g] for g in groups]

    def gen_samples(self, n):
        warnings.warn("the first point is the origin")
        x = np.zeros((n, len(self.columns)), dtype=np.int64)
        for i in range(n):
            index = i ^ (i >> 1) if KIND == "gray" else i
            for c in range(index.bit_length()):
                x[i] ^= [matrix[c] * (index >> c & 1) for matrix in self.columns]
        return x / 2.0**63
`;

const SCRIPT = `import qmcpy, rule
for qmcpy.KIND in ["right", "reversed", "gray", "old"]:
    try:
        sampler = rule.qmcpy_sampler(7, replications=16)
        print(sampler.randomize, sampler.seed, sampler.replications)
    except RuntimeError as error:
        print(error)`;

test.for([
  [() => construct({ m: 12, s: 2, d: 6 }), 'LMS DS 7 16'],
  [() => construct({ m: 5, s: 2, criterion: 'worst-case' }), 'DS 7 16'],
  [() => standardNet('sobol', { m: 32, s: 2 }), 'LMS DS 7 16'],
])('qmcpy_sampler %# returns only if QMCPy makes our points', async ([source, expected], context) => {
  const python = findPython();
  if (!python) context.skip('nothing here runs Python with NumPy');
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'qmcpy.py'), STAND_IN);
  writeFileSync(join(cwd, 'rule.py'), write(await source(), 'python').text);
  const { stdout, stderr } = run(python, ['-c', SCRIPT], { cwd });
  expect(stderr).toBe('');
  expect(stdout.trim().split('\n')).toEqual([
    expected,
    expect.stringMatching(/^QMCPy 9.9 makes other points/),
    expect.stringMatching(/^QMCPy 9.9 makes other points/),
    expect.stringMatching(/as 2.0 and later do/),
  ]);
});

test("only a rule with no levels is said to need --embedded for QMCPy's stopping criteria", () => {
  const textOf = (settings) => write(construct({ m: 5, s: 2, ...settings }), 'python').text;
  expect(textOf({})).toMatch(/CubQMCNetG and CubQMCRepStudentT take\s+first parts, so .* --embedded/);
  expect(textOf({ embedded: 2 })).not.toContain('--embedded');
});
