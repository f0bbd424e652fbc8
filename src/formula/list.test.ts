import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findOctave, findPython } from '../../scripts/tools.js';
import { expectClose, expectRefusal, run } from '../../test/support.ts';
import * as wide from '../algebra/wide.ts';
import { parseSequence } from './sequence.ts';

const entries = (text, count = 3) => parseSequence(text, 'j', count, {}).map((term) => wide.toNumber(term));
const tex = String.raw;

test.each([
  '[1] 1.00 0.25 0.11',
  '> w\n[1] 1.00 0.25\n[3] 0.11\n',
  '## [1] 1.00 0.25\n## [3] 0.11',
  ' [1] 1.00 0.25  [3] 0.11',
  '     [,1]\n[1,] 1.00\n[2,] 0.25\n[3,] 0.11',
  '     [,1] [,2] [,3]\n[1,]    1 0.25 0.11',
  'w <- c(1L, .25,\n0.11)',
  '"x"\n1\n0,25\n0,11\n',
  'array([1.  , 0.25, 0.11])',
  'Out[7]: array([1.  , 0.25, 0.11], dtype=float32)',
  'gamma = np.array([1, 0.25, 0.11])',
  '[np.float64(1.0), np.float64(0.25), np.float64(0.11)]',
  '(np.float64(1.0), np.float64(0.25), np.float64(0.11))',
  '[1, 1/np.sqrt(16), 0.11]',
  '[1 0.25 0.11];',
  "x = [1, 0.25, ...\n  0.11]';",
  '>> w\nw =\n\n  Columns 1 through 2\n\n    1.0000    0.2500\n\n  Column 3\n\n    0.1100\n',
  '1D0 2.5D-1 1.1d-1',
  '3-element Vector{Float64}:\n 1.0\n 0.25\n 0.11',
  tex`$\gamma = \left(1,\ \frac{1}{4},\ 0.11\right)$`,
  tex`\{1, \tfrac14, 11 \div 10^{2}\}`,
  tex`\begin{pmatrix} 1 \\ 0.25 \\ 0.11 \end{pmatrix}`,
  tex`1 & 0{,}25 & 0{,}11 \\`,
  '1\r\n0,25\r\n0,11\r\n',
  '1\t0,25\t0,11',
  '1,00E+00\n2,50E-01\n1,10E-01',
  '"1","0,25","0,11"',
  '100%\n25%\n11%',
  '\ufeffweight\n1\n0.25\n0.11',
  '# weights\n1\n0.25\n0.11',
  '1;0,25;0,11;;;',
  'sep=;\n1;0,25;0,11',
  '１，０．２５，０．１１',
  '1\n\n0.25\n\n0.11',
  '1 0.25\n\n0.11',
  '1\t\t0.25\n0.11',
  '1 0,25 0,11',
  'exp\n1\n0.25\n0.11',
  'Weights of the model (draft)\n\nweight\n1\n0.25\n0.11',
  'weight\n[-]\n1\n0,25\n0,11',
  'weight\n-\n1\n0.25\n0.11',
  'weight\n(m/s)\n1\n0.25\n0.11',
])('%j is 1, 0.25, 0.11', (text) => expect(entries(text)).toEqual([1, 0.25, 0.11]));

test.each([
  '1.0e-03 * 1.0000 0.2500 0.1111',
  'w =\n\n   1.0e-03 *\n\n    1.0000\n    0.2500\n    0.1111\n',
  'w =\n   1.0e-03 *\n  Columns 1 through 2\n    1.0000    0.2500\n  Column 3\n    0.1111',
])('the common factor of %j scales every entry', (text) => {
  const values = entries(text);
  [1e-3, 0.25e-3, 0.1111e-3].forEach((value, i) => expectClose(values[i], value, 3e-16));
});

test.each([
  ['1e-3 * 2, 1, 3', [0.002, 1, 3]],
  ['1 2\n3 4', [1, 2, 3, 4]],
  ['1\t2\t3\n4\t5\t6', [1, 2, 3, 4, 5, 6]],
  ['1 2 3\n5 8 13', [1, 2, 3, 5, 8, 13]],
  ['[1 2 3\n 1 1 1]', [1, 2, 3, 1, 1, 1]],
  ['1, 2, 3,\n1, 1, 1', [1, 2, 3, 1, 1, 1]],
  ['1, 2, 3,\n1, .5, 0.25', [1, 2, 3, 1, 0.5, 0.25]],
  ['c(1\n, 2\n, 4)', [1, 2, 4]],
  ['0,5\t1,5\t2,5', [0.5, 1.5, 2.5]],
  ['1;\n2;\n3;', [1, 2, 3]],
  ['[1] [2] [3]', [1, 2, 3]],
  ['1\n2\n6\n\n24', [1, 2, 6, 24]],
])('%j is only a list', (text, expected) => expect(entries(text)).toEqual(expected));

test.each([
  ['1\t1\n2\t\n3\t0.11', /entry 2 of the list is empty/],
  ['1;1;7\n2;0,25;7\n3;0,11;7', /first column seems to number the lines/],
  ['1,\n2,0.25\n3,0.11\n4,0.06', /entry 1 of the list is empty/],
  ['input,weight\nradius,1\nlength,0.25\nhead,0.11', /words beside its numbers/],
  ['4 1\n5 0.25\n6 0.11', /first column seems to number the lines/],
  ['1,1\n2,25e-2\n3,11e-2', /reads two ways/],
  ['"1,000","2,000","3,000"', /reads two ways/],
  ['Weights of run 3\n1\n0.25\n0.11', /"Weights of run 3" is no entry. If it is a title/],
  ['weight\n(1/m)\n1\n0.25\n0.11', /"\(1\/m\)" is no entry. If it is a title or a unit/],
  ['O.5\n1\n0.25\n0.11', /"O.5" is no entry/],
  ['1\n\n0.11\n0.06', /entry 2 of the list is empty/],
  ['1\r\n0,25\r\n\r\n0,06', /entry 3 of the list is empty/],
  ['1\t\t0.11\t0.06', /entry 2 of the list is empty/],
  ['1\t\t0.11\n0.06\t0.04\t0.03', /entry 2 of the list is empty/],
  ['1\n2,5\n6,25', /"2,5" reads two ways: as "2.5", or as "2 and 5"/],
  ['[1] 1.00 NA 0.11', /entry 2 of the list is not a finite number/],
  ['weight\n1\nn/a\n0.11', /entry 2 of the list is not a finite number/],
  ['weight\n\n0.25\n0.11\n0.06', /entry 1 of the list is empty/],
  ['about 1\n0.25\n0.11\n0.06', /"about 1" is no entry/],
  ['1\n#N/A\n0.11', /entry 2 of the list is not a finite number/],
  ['NA\n1\n0.25\n0.11', /entry 1 of the list is not a finite number/],
  ['1, 0.2.5, 0.11', /entry 2 of the list, "0.2.5"/],
  ['[1] 1.00 0.25\n[5] 0.04', /"\[5\]" comes after 2 entries/],
  ['Columns 8 through 10\n1 2 3', /comes after 0 entries/],
  ['Columns 1 through 2\n1 2\n1 2\nColumn 3\n3\n3', /matrix/],
  ['array([[1, 2], [3, 4]])', /matrix/],
  ['[1, 0.25, 0.11, ...]', /leaves entries out/],
  ['[1] 0.5', /1 of the 3/],
  ['c(0.5)', /1 of the 3/],
])('%j is refused', (text, pattern) => expectRefusal(() => entries(text), pattern));

test.each([
  ['1 0.5\n2 0.25', [0.5, 0.25]],
  ['1 2 3\n1 1 1', [1, 1, 1]],
  ['1, 2, 3\n4, 2, 1', [4, 2, 1]],
  ['1 2 3\n1 1 1', [1, 2, 3, 1, 1, 1]],
  ...[
    '1;1\n2;0,25\n3;0,11',
    'j,weight\n1,1.0\n2,0.25\n3,0.11',
    '"","x"\n"1",1\n"2",0.25\n"3",0.11',
    '0    1.00\n1    0.25\n2    0.11\ndtype: float64',
    '1\t1 2\t0.25 3\t0.11',
    '1.0,1.0\n2.0,0.25\n3.0,0.11',
    '1,1.0\n,\n2,0.25\n3,0.11',
    '1: 1\n2: 0.25\n3: 0.11',
    '1\t2\t3\n1\t0.25\t0.11',
  ].map((text) => [text, [1, 0.25, 0.11]]),
  ['   1    2    3\n1.00 0.25 0.11\n   4\n0.06', [1, 0.25, 0.11, 0.06]],
])('%j may number its entries, and says how it is read', (text, expected) => {
  const warnings = [];
  const terms = parseSequence(text, 'j', expected.length, {}, warnings);
  expect(terms.map((term) => wide.toNumber(term))).toEqual(expected);
  expect(warnings).toMatchObject([{ code: 'numbered-weights' }]);
});

test('a list keeps its values to the last bit, however it is laid out', () => {
  const layouts = [
    (words) => `array([${words.join(',\n       ')}])`,
    (words) => words.map((word, i) => (i % 3 === 0 ? `\n[${i + 1}] ${word}` : word)).join(' '),
    (words) => `w = [${words.join(' ')}];`,
    (words) => words.join('\r\n').replaceAll('.', ','),
  ];
  const weights = fc.array(fc.double({ min: 1e-6, max: 0.99, noNaN: true }), { minLength: 2, maxLength: 20 });
  fc.assert(
    fc.property(weights, fc.constantFrom(...layouts), (values, layout) => {
      expect(entries(layout(values.map(String)), values.length)).toEqual(values);
    }),
  );
});

const END = '=====';
const PRINTERS = {
  NumPy: {
    command: findPython(),
    args: (statements) => [
      '-c',
      [
        'import sys, numpy as np',
        'w = 1e-3 / np.arange(1, 21) ** 0.5',
        ...statements.map((line) => `${line}; print('${END}')`),
      ].join('\n'),
    ],
    statements: [
      ...['w', 'w.astype("float32")', 'w[:, None]', 'w[None, :]'].flatMap((v) => [
        `print(${v})`,
        `print(repr(${v}))`,
      ]),
      'print(list(w))',
      'print(tuple(w))',
      'np.savetxt(sys.stdout, w, header="weights")',
    ],
  },
  Octave: {
    command: findOctave(),
    args: (statements) => [
      '--norc',
      '--eval',
      ['w = 1e-3 ./ (1:20) .^ 0.5;', ...statements.map((line) => `${line}, disp('${END}')`)].join('\n'),
    ],
    statements: [
      ...['short', 'long', 'short e', 'short g'].flatMap((format) => [`format ${format}, w`, "w'"]),
      'disp(mat2str(w))',
      "mat2str(w')",
      'disp(num2str(w))',
      // As MATLAB prints.
      'format short, fixed_point_format(true); w',
      "w'",
      'format long, format compact, disp(w)',
    ],
  },
};

describe.each(Object.keys(PRINTERS))('%s', (name) => {
  test('prints lists that are read', (context) => {
    const { command, args, statements } = PRINTERS[name];
    if (!command) {
      console.warn(`Skipped: ${name} is not installed.`);
      context.skip();
    }
    const printouts = run(command, args(statements)).stdout.split(END).slice(0, -1);
    expect(printouts).toHaveLength(statements.length);
    for (const text of printouts) {
      const values = entries(text, 20);
      expect(values, text).toHaveLength(20);
      // The shortest formats keep four digits.
      values.forEach((value, i) => expectClose(value, 1e-3 / Math.sqrt(i + 1), 5e-4));
    }
  });
});
