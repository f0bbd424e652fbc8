// A script for MATLAB or Octave, which have nothing of their own that takes generating matrices.
import { matrixLines, programWriter, type Program } from './common/program.ts';
import type { FileFormat } from './format.ts';

function matlabCode({ net, digits, defaultM, kind, partWarning }: Program): string {
  const description = partWarning
    ? `x gets the ${kind}, one point to a row. It is a rule only as a whole, with m = ${net.m}.
if m < ${net.m}, warning('${partWarning}'); end`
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
  return `base = ${net.base}; s = ${net.s}; ndigits = ${digits};
m = ${defaultM};  % ${description}
C = [
${matrixLines(net, (columns) => `    ${columns.join(' ')}`)}
];

${net.base === 2 ? binary : general}

disp(x(1:min(end, 4), 1:min(end, 8)))
`;
}

export const MATLAB = {
  name: 'MATLAB script',
  writer: programWriter('interlaced', '%', matlabCode),
  listing: { label: 'MATLAB / Octave', ending: '.m', help: 'A script that leaves the points in x.' },
} satisfies FileFormat;
