import { expect, test } from 'vitest';
import { expectRefusal, questionOf } from '../../test/support.ts';
import { construct, read, standardNet, write } from '../index.ts';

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
