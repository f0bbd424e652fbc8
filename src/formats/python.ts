// A NumPy program. It holds the plain components, which QMCPy needs, and interlaces them itself.
import { matrixLines, programWriter, type Program } from './common/program.ts';
import type { FileFormat } from './format.ts';

/** The points that QMCPy's are compared with: enough to show any other reading of the integers, and quick. */
const CHECKED_M = 10;

const BINARY_POINTS = `    x = np.zeros((2**m, S))
    for j in range(S):
        columns = sum(row(j, t) << (DIGITS - 1 - t) for t in range(DIGITS))
        values = np.zeros(1, dtype=np.int64)
        for column in columns[:m]:
            values = np.concatenate([values, values ^ column])
        x[:, j] = values
    return x / 2.0**DIGITS`;

const GENERAL_POINTS = `    index = np.arange(BASE**m)[:, None] // BASE ** np.arange(m) % BASE
    x = np.zeros((BASE**m, S))
    for j in range(S):
        for t in range(DIGITS):
            x[:, j] = x[:, j] * BASE + index @ row(j, t)[:m] % BASE
    return x / BASE**DIGITS`;

/**
 * Versions of QMCPy differ in their arguments, and one reverses the bits when `msb` says not to, with no error. The
 * check allows for the digits past ours that QMCPy keeps, and for their rounding.
 */
function qmcpySampler({ net, kind, partWarning, isForShiftsOnly }: Program): string {
  const action = isForShiftsOnly
    ? 'interlaces the plain matrices and adds a digital shift'
    : 'scrambles the plain matrices and then interlaces them';
  const advice = partWarning
    ? `Take all 2**${net.m} points: a part of a ${kind} is no rule. CubQMCNetG and CubQMCRepStudentT take
    first parts, so they need a rule that is built with --embedded.`
    : `CubQMCNetG and CubQMCRepStudentT take first parts of the 2**${net.m} points, from n_init on. The
    heading of this program says which of those are rules.`;
  const m = Math.min(net.m, CHECKED_M);
  return `

def qmcpy_sampler(seed=None, replications=None):
    """The same net in QMCPy, which ${action}.

    It is for QMCPy 2.0 and later. It first checks QMCPy's points, not randomized, against those of
    this program, and raises a RuntimeError if the installed version reads the matrices otherwise.

    CubQMCRepStudentT needs replications of 2 or more.
    ${advice}
    """
    import qmcpy

    def sampler(randomize, **options):
        matrices = COLUMNS.astype(np.uint64)
        return qmcpy.DigitalNetB2(
            S, generating_matrices=matrices, msb=True, alpha=D, randomize=randomize, seed=seed, **options
        )

    version = "QMCPy " + str(getattr(qmcpy, "__version__", "here"))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        ours = points(${m})
        try:
            theirs = np.asarray(sampler("FALSE").gen_samples(2**${m}))
        except Exception as error:
            raise RuntimeError(version + " does not take these matrices as 2.0 and later do.") from error
    if theirs.shape != ours.shape or not np.abs(theirs - ours).max() <= 2.0**-51:
        raise RuntimeError(version + " makes other points from these matrices. Update it, or use points().")
    return sampler(randomize="${isForShiftsOnly ? 'DS' : 'LMS DS'}", replications=replications)
`;
}

function pythonCode(program: Program): string {
  const { net, digits, defaultM, kind, partWarning } = program;
  const isBinary = net.base === 2;
  const pointsHeading = partWarning
    ? `    """The ${kind}, one point to a row. It is a rule only as a whole, with m = ${net.m}."""
    if m < ${net.m}:
        warnings.warn("${partWarning}", stacklevel=2)`
    : `    """The first BASE**m points, one to a row, for m up to ${net.m}."""`;
  return `import sys${partWarning || isBinary ? '\nimport warnings' : ''}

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
${isBinary ? BINARY_POINTS : GENERAL_POINTS}
${isBinary ? qmcpySampler(program) : ''}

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
