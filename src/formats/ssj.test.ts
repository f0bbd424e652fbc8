import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyNet, expectRefusal } from '../../test/support.ts';
import { points, read } from '../index.ts';
import { interlace } from '../nets/interlace.ts';
import { columnsOf } from '../nets/net.ts';

const MATRICES = '// dim = 1\n1 0\n0 1\n// dim = 2\n1 0\n1 1\n';

test('a line of digits is a column', () => {
  expect([...points(read(`2\n2\n2\n4\n2\n${MATRICES}`))]).toEqual([0, 0, 0.5, 0.5, 0.25, 0.75, 0.75, 0.25]);
  const ninths = points(read(`3\n2\n2\n9\n2\n${MATRICES}`)).map((x) => Math.round(9 * x));
  expect([...ninths.subarray(0, 8)]).toEqual([0, 0, 3, 3, 6, 6, 1, 4]);
});

test('any net is read from its digits', () => {
  fc.assert(
    fc.property(
      anyNet({ bases: [2, 3, 13] }).map((net) => interlace(net)),
      (net) => {
        const { base, m, rows, s } = net;
        const columns = Array.from({ length: s }, (_, j) =>
          columnsOf(net, j).map((column) => column.join(' ')),
        );
        expect(read(['// SSJ', base, m, rows, base ** m, s, ...columns.flat()].join('\n'))).toMatchObject(
          net,
        );
      },
    ),
  );
});

test('a digit past the base, and a base that is no prime, are refused', () => {
  expectRefusal(() => read('// SSJ\n3\n1\n2\n3\n1\n1 3'), /Line 7: "3" is no digit in base 3/);
  expectRefusal(() => read(`// SSJ\n4\n2\n2\n16\n2\n${MATRICES}`), /must be a prime/);
});
