// A NumPy program. It holds the plain components, which QMCPy needs, and interlaces them itself.
import { matrixLines, programWriter, type Program } from './common/program.ts';
import type { FileFormat } from './format.ts';

function pythonCode({ net, digits, defaultM, partWarning }: Program): string {
  const pointsHeading = partWarning
    ? `    """The lattice, one point to a row. It is a rule only as a whole, with m = ${net.m}."""
    if m < ${net.m}:
        warnings.warn("${partWarning}", stacklevel=2)`
    : `    """The first BASE**m points, one to a row, for m up to ${net.m}."""`;
  const samplerAdvice = partWarning
    ? `\n\n    Take all 2**${net.m} points: a part of a lattice is no rule.\n    `
    : '';
  const binary = `    x = np.zeros((2**m, S))
    for j in range(S):
        columns = sum(row(j, t) << (DIGITS - 1 - t) for t in range(DIGITS))
        values = np.zeros(1, dtype=np.int64)
        for column in columns[:m]:
            values = np.concatenate([values, values ^ column])
        x[:, j] = values
    return x / 2.0**DIGITS


def qmcpy_sampler(seed=None):
    """The same net in QMCPy, which scrambles the plain matrices and then interlaces them.${samplerAdvice}"""
    from qmcpy import DigitalNetB2

    return DigitalNetB2(
        S, generating_matrices=COLUMNS.astype(np.uint64), msb=True, alpha=D, randomize="LMS DS", seed=seed
    )`;
  const general = `    index = np.arange(BASE**m)[:, None] // BASE ** np.arange(m) % BASE
    x = np.zeros((BASE**m, S))
    for j in range(S):
        for t in range(DIGITS):
            x[:, j] = x[:, j] * BASE + index @ row(j, t)[:m] % BASE
    return x / BASE**DIGITS`;
  return `import sys${partWarning ? '\nimport warnings' : ''}

import numpy as np

BASE, S, D, ROWS, DIGITS = ${net.base}, ${net.s}, ${net.d}, ${net.rows}, ${digits}
COLUMNS = np.array([
${matrixLines(net, (columns) => `    [${columns.join(', ')}],`)}
], dtype=np.int64)


def row(j, t):
    """Row t of coordinate j's interlaced matrix: row t // D of its component t % D."""
    return COLUMNS[j * D + t % D] // BASE ** (ROWS - 1 - t // D) % BASE


def points(m=${defaultM}):
${pointsHeading}
${net.base === 2 ? binary : general}


if __name__ == "__main__":
    np.savetxt(sys.stdout, points(), fmt="%.17g", delimiter=",")
`;
}

export const PYTHON = {
  name: 'Python program',
  writer: programWriter('components', '#', pythonCode),
  listing: {
    label: 'Python',
    ending: '.py',
    help: 'A NumPy program that makes the points, with the QMCPy call beside it.',
  },
} satisfies FileFormat;
