// A Julia program that needs no package.
import { matrixLines, programWriter, type Program } from './common/program.ts';
import type { FileFormat } from './format.ts';

function juliaCode({ net, digits, defaultM, kind, partWarning }: Program): string {
  const description = partWarning
    ? `The ${kind}, one point to a row. It is a rule only as a whole, with m = ${net.m}.`
    : `The first BASE^m points, one to a row, for m up to ${net.m}.`;
  const guard = partWarning ? `\n    m < ${net.m} && @warn "${partWarning}"` : '';
  const add =
    net.base === 2
      ? 'xor(u, v)'
      : 'sum(((div(u, p) % BASE + div(v, p) % BASE) % BASE) * p for p in BASE .^ (0:DIGITS-1))';
  return `const BASE = Int64(${net.base})
const DIGITS = ${digits}
const COLUMNS = Vector{Int64}[
${matrixLines(net, (columns) => `    [${columns.join(', ')}],`)}
]

add_digits(u, v) = ${add}

"${description}"
function points(m = ${defaultM})${guard}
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

export const JULIA = {
  name: 'Julia program',
  writer: programWriter('interlaced', '#', juliaCode),
  listing: { label: 'Julia', ending: '.jl', help: 'A program that makes the points, and needs no package.' },
} satisfies FileFormat;
