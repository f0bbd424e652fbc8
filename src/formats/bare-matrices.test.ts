import { expect, test } from 'vitest';
import { expectRefusal, questionOf, sample } from '../../test/support.ts';
import { createNet } from '../nets/net.ts';
import { mix } from '../points/hash.ts';
import { construct, points, read, standardNet, write } from '../index.ts';

/** A net's integers, five to a line. */
function wrapped(net) {
  const integers = write(net, 'dnet')
    .text.replace(/.*#.*\n/g, '')
    .trim()
    .split(/\s/);
  return integers.map((word, i) => word + (i % 5 === 4 ? '\n' : ' ')).join('');
}

test('the shape that is assumed is said, with the others that fit, and so are singular matrices', async () => {
  const sobol = await standardNet('sobol', { m: 20, s: 3, d: 1 });
  const [shape, singular] = read(wrapped(sobol), { bitOrder: 'msb' }).warnings;
  expect(shape.message).toMatch(/5 columns and 20 rows, so the net has 2\^5 points and s = 12/);
  expect(shape.choices.map(({ value }) => value)).toEqual([5, 20, 15, 12]);
  expect(singular.code).toBe('singular-matrices');
  expect(read(wrapped(sobol), { columns: 20 })).toMatchObject({ ...sobol, warnings: [] });
});

test('a short line makes the shape a question', () => {
  const rule = construct({ m: 12, s: 2, d: 1 });
  expect(questionOf(wrapped(rule))).toEqual({ columns: [12, 8, 6] });
  const net = read(wrapped(rule), { columns: 12, bitOrder: 'msb' });
  expect(net).toMatchObject({ entries: read(write(rule).text).entries, warnings: [] });
  expectRefusal(() => read(wrapped(rule), { columns: 7 }), /expected 7 numbers, but found 3/);
});

test('the col export is bare integers with the top row least significant', async () => {
  const sobol = await standardNet('sobol', { m: 10, s: 1 });
  expect(write(sobol, 'col').text).toBe('3 14 50 234 770 3594 12834 60074 196610 917514\n');
  const rule = construct({ m: 7, s: 3, d: 3 });
  expect(points(read(write(rule, 'col').text, { name: 'a.col', interlacedBy: 3 }))).toEqual(points(rule));
  expectRefusal(() => write(construct({ base: 3, m: 2 }), 'col'), /base 2 only/, 'format');
});

test("it is the Magic Point Shop's own file, for its net", (context) => {
  const plain = read(sample(context, 'lddata/mps.nxs10m32.txt'));
  const theirs = String(sample(context, 'magic-point-shop/nx_s5_alpha2_m32.col'));
  expect(write(plain, 'col', { d: 2, maxDigits: 32 }).text.trim()).toBe(theirs.trim().replace(/ +$/gm, ''));
});

test('columns of 96 bits stay exact', async () => {
  const sobol = await standardNet('sobol', { m: 32, s: 2, d: 3 });
  const { text } = write(sobol, 'col', { maxDigits: 96 });
  expect(BigInt(text.split(/\s/)[31]) >> 93n).toBe(7n);
  expect(read(text, { interlacedBy: 3 })).toMatchObject(sobol);
});

test.each([1, 2, 3])('a col export of one column, with d = %i, is never read as something else', (d) => {
  for (const s of [1, 2, 4, 5, 6, 7]) {
    const rule = construct({ m: 1, s, d });
    const { text } = write(rule, 'col');
    const question = questionOf(text, { bitOrder: 'lsb' });
    if (question) expect(question.readAs).toContain('col');
    const net = read(text, { bitOrder: 'lsb', readAs: question && 'col' });
    expect(points(net)).toEqual(points(rule));
  }
});

test('of a stack of nets for s = 4 to 32, only the first is read, and a long sequence is no stack', async () => {
  const bare = (net) => write(net, 'dnet').text.replace(/.*#.*\n/g, '');
  const stack = createNet({ base: 2, m: 30, s: 522, d: 1, rows: 30 }, (i, columns) => {
    columns.forEach((column, c) => column.set(column.map((_, a) => mix(900 * i + 30 * c + a) & 1)));
  });
  const tall = bare(stack).replaceAll(' ', '\n');
  for (const net of [read(bare(stack), { bitOrder: 'msb' }), read(tall, { bitOrder: 'msb', columns: 30 })]) {
    expect(points(net, { m: 5 })).toEqual(points(stack, { m: 5, s: 4 }));
    expect(net.warnings).toMatchObject([{ code: 'nets-stacked' }]);
    expectRefusal(() => points(net, { m: 5, s: 8 }), /4/);
  }
  const sobol = await standardNet('sobol', { m: 30, s: 522, d: 1 });
  expect(read(bare(sobol))).toMatchObject({ s: 522, warnings: [] });
});
