// Stand-alone programs that make a net's points. Only numbers are put into their code.
import { PART_IS_NO_RULE } from '../nets/lattice-part.ts';
import type { DigitalNet } from '../nets/net.ts';
import { largestM } from '../settings.ts';
import { writeColumns } from './common/columns.ts';

/** The m that a program uses unless told otherwise: a published net can have billions of points. */
const defaultM = ({ base, m }: DigitalNet): number => (m <= largestM(base) ? m : largestM(base, 2 ** 10));

const table = (net: DigitalNet, row: (columns: string[]) => string): string =>
  writeColumns(net).map(row).join('\n');

/** What a lattice's program says when it is asked for fewer points than all. */
const partWarning = ({ m }: DigitalNet): string =>
  `${PART_IS_NO_RULE} Use m = ${m}, or export a smaller rule.`;

/** `net` has the plain components, which QMCPy needs; `digits` of each interlaced coordinate are used. */
export function pythonProgram(net: DigitalNet, digits: number, lattice: boolean): string {
  const pointsHeading = lattice
    ? `    """The lattice, one point to a row. It is a rule only as a whole, with m = ${net.m}."""
    if m < ${net.m}:
        warnings.warn("${partWarning(net)}", stacklevel=2)`
    : `    """The first BASE**m points, one to a row, for m up to ${net.m}."""`;
  const samplerAdvice = lattice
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
  return `import sys${lattice ? '\nimport warnings' : ''}

import numpy as np

BASE, S, D, ROWS, DIGITS = ${net.base}, ${net.s}, ${net.d}, ${net.rows}, ${digits}
COLUMNS = np.array([
${table(net, (columns) => `    [${columns.join(', ')}],`)}
], dtype=np.int64)


def row(j, t):
    """Row t of coordinate j's interlaced matrix: row t // D of its component t % D."""
    return COLUMNS[j * D + t % D] // BASE ** (ROWS - 1 - t // D) % BASE


def points(m=${defaultM(net)}):
${pointsHeading}
${net.base === 2 ? binary : general}


if __name__ == "__main__":
    np.savetxt(sys.stdout, points(), fmt="%.17g", delimiter=",")
`;
}

/** `net` is interlaced already, as it is for MATLAB. */
export function juliaProgram(net: DigitalNet, lattice: boolean): string {
  const description = lattice
    ? `The lattice, one point to a row. It is a rule only as a whole, with m = ${net.m}.`
    : `The first BASE^m points, one to a row, for m up to ${net.m}.`;
  const guard = lattice ? `\n    m < ${net.m} && @warn "${partWarning(net)}"` : '';
  const add =
    net.base === 2
      ? 'xor(u, v)'
      : 'sum(((div(u, p) % BASE + div(v, p) % BASE) % BASE) * p for p in BASE .^ (0:DIGITS-1))';
  return `const BASE = Int64(${net.base})
const DIGITS = ${net.rows}
const COLUMNS = Vector{Int64}[
${table(net, (columns) => `    [${columns.join(', ')}],`)}
]

add_digits(u, v) = ${add}

"${description}"
function points(m = ${defaultM(net)})${guard}
    x = zeros(Int64, BASE^m, length(COLUMNS))
    for (j, columns) in enumerate(COLUMNS), c in 1:m
        stride = BASE^(c - 1)
        for n in stride+1:stride*BASE
            x[n, j] = add_digits(x[n-stride, j], columns[c])
        end
    end
    return x ./ BASE^DIGITS
end

if abspath(PROGRAM_FILE) == @__FILE__
    foreach(point -> println(join(point, ",")), eachrow(points()))
end
`;
}

export function matlabProgram(net: DigitalNet, lattice: boolean): string {
  const description = lattice
    ? `x gets the lattice, one point to a row. It is a rule only as a whole, with m = ${net.m}.
if m < ${net.m}, warning('${partWarning(net)}'); end`
    : `x gets the first base^m points, one to a row, for m up to ${net.m}.`;
  const binary = `x = zeros(1, s, 'uint64');
for c = 1:m
    x = [x; bitxor(x, repmat(uint64(C(:, c))', size(x, 1), 1))];
end
x = double(x) / base^ndigits;`;
  const general = `index = mod(floor((0:base^m-1)' ./ base.^(0:m-1)), base);
x = zeros(base^m, s);
for t = ndigits-1:-1:0
    row = mod(idivide(uint64(C(:, 1:m)), uint64(base)^t, 'floor'), base);
    x = x * base + mod(index * double(row)', base);
end
x = x / base^ndigits;`;
  return `base = ${net.base}; s = ${net.s}; ndigits = ${net.rows};
m = ${defaultM(net)};  % ${description}
C = [
${table(net, (columns) => `    ${columns.join(' ')}`)}
];

${net.base === 2 ? binary : general}

disp(x(1:min(end, 4), 1:min(end, 8)))
`;
}
