// The same properties for a file of each tool: how it is saved makes no difference, and damage never crashes a reader.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mutated, SAVINGS } from '../../test/files.ts';
import { InputError, points, read } from '../index.ts';
import { READERS } from './table.ts';

/** Each with its format, and its points 1 and 2 as multiples of 1/144. */
const FILES = {
  sobol: ['# direction numbers\n3  # s\n3  # k\n1\n1 3\n', 'LDData sobol', [72, 72, 72, 36, 108, 108]],
  soboljk: [
    '# direction numbers\n2\n2\n4\n3\n2  1  0  1\n3  2  1  1 3\n4  3  1  1 3 1\n',
    "Sobol' direction numbers",
    [108, 108, 63, 135],
  ],
  outputMachine: [
    '2\n2\n4\n2\n2\nPolynomial  // method\n1 1 1\n1\n0 1\n// first\n0 1\n1 1\n// second\n1 1\n1 0\n0.1\n0.01\n',
    'LatNet Builder outputMachine',
    [63, 126],
  ],
  random: ['1\n2\n2\n2 1\n3 1\n3 1\n', 'LatNet Builder net', [108, 36]],
  ssj: ['3\n2\n2\n9\n2\n// dim = 1\n1 0\n0 1\n// dim = 2\n1 0\n1 1\n', 'SSJ', [48, 48, 96, 96]],
  dnetup: ['# dnetup\n2\n2\n4\n2\n1 2\n1 3\n', 'LDData dnetup', [72, 72, 36, 108]],
  digits: ['0 0 1\n0 1 0\n1 0 0\n\n1 1 1\n0 1 1\n0 0 1\n', 'rows of digits', [18, 72, 36, 108]],
  csv: ['0,0\n0.5,0.5\n0.25,0.75\n0.75,0.25\n', 'points as CSV', [72, 72, 36, 108]],
  savetxt: [
    '0.0e+00 0.0e+00\n5.0e-01 5.0e-01\n2.5e-01 7.5e-01\n7.5e-01 2.5e-01\n',
    'points as CSV',
    [72, 72, 36, 108],
  ],
};

describe.each(Object.entries(FILES))('%s', (_, [text, format, expected]) => {
  test('gives its points', () => {
    const net = read(text);
    expect(net.format).toBe(format);
    expect([...points(net, { start: 1, count: 2 })].map((x) => Math.round(144 * x))).toEqual(expected);
  });

  test('is the same however it is saved', () => {
    for (const [name, save] of Object.entries(SAVINGS)) expect(read(save(text)), name).toEqual(read(text));
  });

  test('gives a result or a clean error when it is mutated or cut, and so does each answer to a question', () => {
    const open = (data, answers) => {
      try {
        const net = read(data, answers, { onWarning: () => undefined });
        expect(points(net, { start: 0, count: 2 }).every((x) => x >= 0 && x < 1)).toBe(true);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).not.toMatch(/undefined|NaN|Infinity/);
        if (error.choices) expect(answers).not.toHaveProperty(error.field);
        for (const { value } of error.choices ?? []) open(data, { ...answers, [error.field]: value });
      }
    };
    for (let length = 0; length < text.length; length++) open(text.slice(0, length), {});
    fc.assert(
      fc.property(mutated(text), (data) => open(data, {})),
      { numRuns: 300 },
    );
  });
});

test('any file read as any format gives a result or a clean error', () => {
  for (const [text] of Object.values(FILES)) {
    for (const { key } of READERS) {
      try {
        read(text, { readAs: key });
      } catch (error) {
        expect(error, `${text} as ${key}`).toBeInstanceOf(InputError);
      }
    }
  }
});
