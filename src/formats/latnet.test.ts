import { describe, expect, test } from 'vitest';
import { latticeComponent } from '../../test/oracle.ts';
import { expectRefusal, sample } from '../../test/support.ts';
import { points, read } from '../index.ts';

const MATRICES = '// first\n0 1\n1 1\n// second\n1 1\n1 0\n';
const machine = (construction, end = '0.1  // merit\n1e-05  // time\n') =>
  `2  // columns\n2\n4\n2\n2  // d\n${construction}\n${MATRICES}${end}`;

test.each(['Polynomial  // method\n1 1 1\n1\n0 1', 'Sobol\n0\n1', 'Explicit'])(
  'outputMachine with %j',
  (construction) => {
    for (const end of [undefined, '3\n0']) {
      const net = read(machine(construction, end));
      expect(net).toMatchObject({ s: 1, d: 2, warnings: [] });
      expect([...points(net)]).toEqual([0, 7 / 16, 14 / 16, 9 / 16]);
      expect(net.lattice?.generatingVector).toEqual(construction.startsWith('P') ? [1n, 2n] : undefined);
    }
    expectRefusal(() => read(machine(construction, '')), /cut short/);
    expectRefusal(() => read(machine(construction).replace('// first\n0 1\n', '')), /expected 2 numbers/);
  },
);

test("a real outputMachine has its matrices' top rows first", (context) => {
  const net = read(sample(context, 'latnetbuilder/outputMachine.txt'));
  expect(net).toMatchObject({ m: 10, s: 5, d: 4, rows: 10 });
  // The first digits of the first two rows of components 1 to 4 are 0, 0, 0, 0 and 1, 1, 0, 1.
  expect(Math.floor(points(net)[5] * 256)).toBe(0b00001101);
});

test('polynomials may be lists of coefficients', () => {
  const lattice = (body) => read(`# Parameters for a polynomial lattice rule in base 2\n2\n4\n${body}`);
  expect(lattice('1 1 0 0 1\n1\n0 0 1 1')).toEqual(lattice('19\n1\n12'));
  expectRefusal(() => lattice('1 1 0 0 1\n1\n0 2'), /Line 6: .*0 or 1/);
});

test('the style random gives the scrambled matrices, if they are what it says', (context) => {
  const text = String(sample(context, 'latnetbuilder/lms_random_style.txt'));
  const lastBlock = text.replace(/# Columns of original[^]*(?=# Columns of scrambled)/, '');
  expect(read(text)).toEqual(read(lastBlock));
  expectRefusal(
    () => read(text.replace('44040192 121634816', '44040192 44040192')),
    /not the first ones scrambled/,
  );
});

describe.each([
  [1, [4]],
  [2, [2, 2, 4]],
])('with d = %i', (d, sizes) => {
  const vector = [1, 12, 5, 7];
  const file = (subject, ...body) =>
    [`# Parameters for a ${subject} in base 2`, ...sizes, 4, ...body].join('  # a note\n');
  // Column c is point 2^c, aligned to the left of 31 bits.
  const matrices = vector.map((q) =>
    [1, 2, 4, 8].map((n) => parseInt(latticeComponent(2, 4, 19, q)[n].join(''), 2) * 2 ** 27),
  );
  const lines = (columns) => columns.map((matrix) => matrix.join(' '));

  test.each([String, (text) => text.replace(/#.*/g, '')])(
    'a lattice equals its net, with comments or not',
    (save) => {
      const lattice = read(save(file('polynomial lattice rule', 19, ...vector)));
      const net = read(save(file('digital net', 31, ...lines(matrices))));
      expect(lattice).toMatchObject({ format: 'LatNet Builder lattice', s: 4 / d, d });
      expect(net).toMatchObject({ format: 'LatNet Builder net', s: 4 / d, d, rows: 31 });
      expect(points(net)).toEqual(points(lattice));
    },
  );

  test('the style random gives its third block, if that is the product of the others', () => {
    // This scramble adds each row to the next.
    const scrambles = matrices.map(() => [0, 1, 2, 3].map((c) => 3 * 2 ** (29 - c)));
    const scrambled = matrices.map((columns) => columns.map((column) => column ^ (column >> 1)));
    const net = (...blocks) => read(file('digital net', 31, ...blocks.flatMap(lines)));
    expect(net(matrices, scrambles, scrambled)).toEqual(net(scrambled));
    expectRefusal(() => net(matrices, scrambles, matrices), /not the first ones scrambled/);
  });
});
