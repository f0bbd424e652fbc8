import { describe, expect, test } from 'vitest';
import { expectRefusal, sample } from '../../test/support.ts';
import { points, read, standardNet } from '../index.ts';
import table from '../tables/joe-kuo-2008-256.ts';

const DIRECTIONS = table.split('\n').map((line) => line.split(' ').map((word) => parseInt(word, 36)));

const STYLES = {
  sobol: ([, ...initial]) => initial.join(' '),
  soboljk: ([polynomial, ...initial], i) =>
    [i + 2, initial.length, (polynomial - 2 ** initial.length) >> 1, ...initial].join('  '),
};

describe.each(Object.keys(STYLES))('the %s style', (style) => {
  const file = (header, count) =>
    ['# direction numbers', ...header, ...DIRECTIONS.slice(0, count - 1).map(STYLES[style])].join('\n');

  test.each([
    [[], { m: 10, s: 40, d: 1 }],
    [[], { m: 10, s: 2, d: 1 }],
    [[], { m: 10, s: 3, d: 1 }],
    [[4], { m: 10, s: 4, d: 1 }],
    [[3, 3], { m: 3, s: 3, d: 1 }],
    [[3, 1], { m: 1, s: 3, d: 1 }],
    [[2, 12], { m: 12, s: 2, d: 1 }],
    [[5, 3, 15], { m: 10, s: 5, d: 3 }],
    [[2, 2, 4, 3], { m: 3, s: 2, d: 2 }],
    [[1, 2, 2, 5], { m: 5, s: 1, d: 2 }],
  ])("with the header %j is Sobol' at %o", async (header, sizes) => {
    const net = read(file(header, sizes.s * sizes.d));
    expect(net).toMatchObject({ s: sizes.s, d: sizes.d, warnings: [] });
    expect(points(net)).toEqual(points(await standardNet('sobol', sizes)));
  });

  test('is refused when lines or numbers are missing', () => {
    expectRefusal(() => read(file([9, 12], 8)), /ends at dimension 8, but its header states 9/);
    expectRefusal(() => read(file([], 8).replace(/ +\d+$/, '')), /degree 5 needs 5 direction numbers/);
  });
});

test("LatNet Builder's two styles of one net agree", (context) => {
  const open = (name) => read(sample(context, `latnetbuilder/${name}.txt`));
  expect(open('sobol').entries).toEqual(open('sobol_jk').entries);
});

test.each([
  'd s a m_i\n1 1 0 1\n2 1 0 1\n3 2 1 1 3\n4 3 1 1 3 1',
  '1 0 0\n2 1 0 1\n3 2 1 1 3\n4 3 1 1 3 1',
  '0\n1\n1;3\n1;3;1',
  '1;;\n1;3;\n1;3;1',
])('%j, which has a line for dimension 1 or has semicolons, is read', async (text) => {
  expect(points(read(text))).toEqual(points(await standardNet('sobol', { m: 10, s: 4, d: 1 })));
});
