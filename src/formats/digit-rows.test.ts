import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal, interlace, questionOf } from '../../test/support.ts';
import { points, read, standardNet } from '../index.ts';
import { columnsOf } from '../nets/net.ts';

const BINARY = '0 0 1\n0 1 0\n1 0 0\n\n1 1 1\n0 1 1\n0 0 1\n';
const TERNARY = '1 0\n0 1\n\n1 2\n0 1\n';

const scaled = (net) => [...points(net)].map((x) => Math.round(x * net.base ** net.rows));
const quiet = { onWarning: () => undefined };

test.each([{}, { bitOrder: 'msb' }])('rows of digits are no columns, with %o', (options) => {
  expect(scaled(read(BINARY, options, quiet))).toEqual([0, 0, 1, 4, 2, 6, 3, 2, 4, 7, 5, 3, 6, 1, 7, 5]);
  expect(scaled(read(TERNARY, options, quiet)).slice(0, 8)).toEqual([0, 0, 3, 3, 6, 6, 1, 7]);
});

test('the base is assumed aloud, or asked for, or given', () => {
  expect(read(TERNARY).warnings).toMatchObject([{ code: 'base-assumed', field: 'base' }]);
  expect(read(TERNARY, { base: 5 })).toMatchObject({ base: 5, warnings: [] });
  expect(questionOf('1 3\n0 1')).toEqual({ base: [5, 7, 11] });
  expectRefusal(() => read(TERNARY, { base: 2 }), /Line 4: "2" is no digit in base 2/);
  expect(interlace('points -', { input: TERNARY }).stderr).toMatch(/--base 3/);
  expect(interlace('points - --base 3', { input: TERNARY })).toMatchObject({ status: 0, stderr: '' });
});

test('a sequence is read from its rows, with or without blank lines', async () => {
  const sizes = fc.record({
    base: fc.constantFrom(2, 3, 13),
    m: fc.integer({ min: 2, max: 6 }),
    s: fc.integer({ min: 1, max: 5 }),
  });
  await fc.assert(
    fc.asyncProperty(sizes, fc.constantFrom('\n', '\n\n', '\n# next\n'), async (size, separator) => {
      const net = await standardNet('niederreiter', { ...size, d: 1 });
      const matrices = Array.from({ length: net.s }, (_, j) =>
        columnsOf(net, j)
          .map((_, a, columns) => columns.map((column) => `${column[a]} `).join(''))
          .join('\n'),
      );
      expect(read(matrices.join(separator), { base: net.base })).toMatchObject(net);
    }),
  );
});

test('blank lines can mark matrices that are not square, and a lost row is noticed', () => {
  expect(read('1 0\n0 1\n1 1\n0 0\n\n0 1\n1 0\n0 0\n1 1')).toMatchObject({ s: 2, m: 2, rows: 4 });
  expectRefusal(() => read(BINARY.slice(0, -6)), /after 5 of its 6 rows of digits/);
});

test('small numbers with no zero could be either', () => {
  const text = '1 2 4\n1 3 5\n1 3 6';
  expect(questionOf(text)).toEqual({ readAs: ['col', 'digits'] });
  expect(read(text, { bitOrder: 'lsb' })).toMatchObject({ base: 2, s: 3 });
  expect(read(text, { name: 'a.col' })).toMatchObject({ base: 2, s: 3 });
  expect(read(text, { readAs: 'digits' })).toMatchObject({ base: 7, s: 1 });
});

test.each([BINARY.replace(/\s+/g, ' '), BINARY.replace(/\n(?=\d)(?<!\n\n)/g, ' ')])(
  'whole matrices on a line, as in %j, get a question',
  (text) => {
    expect(questionOf(text)).toEqual({ columns: [3] });
    expect(read(text, { columns: 3, base: 2 })).toEqual(read(BINARY, { base: 2 }));
  },
);
