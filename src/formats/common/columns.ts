// A matrix is written as a line of integers, one for each column, or else digit by digit.
import { toDigits } from '../../algebra/digits.ts';
import { quote } from '../../errors.ts';
import { exactDigits } from '../../points/general-sampler.ts';
import { columnsOf, createNet, type DigitalNet, type NetShape } from '../../nets/net.ts';
import { checkValue, wholeNumber } from '../../validation.ts';
import { errorAt, type Line } from './lines.ts';

export const BIT_ORDERS = ['msb', 'lsb'] as const;

/** Whether a matrix's top row is the most or the least significant digit of its column integers. */
export type BitOrder = (typeof BIT_ORDERS)[number];

/** Files may have this many columns, though B needs b^m ≤ 2^24. */
export const MAX_COLUMNS = 64;

export const checkColumns = (columns: unknown): number =>
  checkValue('columns', 'The number of columns', wholeNumber(1, MAX_COLUMNS), columns);

/** An integer's digits, most significant first. BigInt's own conversion is many times faster, up to base 10. */
function digitsOf(base: number, word: string): ArrayLike<number> {
  if (base > 10) return toDigits(base, BigInt(word)).reverse();
  const text = BigInt(word).toString(base);
  const digits: number[] = [];
  for (let i = text === '0' ? 1 : 0; i < text.length; i++) digits.push(text.charCodeAt(i) - 48);
  return digits;
}

/** The net whose matrices are these lines of m integers each. */
export function readColumns(shape: NetShape, lines: Line[], order: BitOrder = 'msb'): DigitalNet {
  const { base, rows } = shape;
  return createNet(shape, (i, columns) => {
    columns.forEach((column, c) => {
      const word = lines[i].words[c];
      const digits = digitsOf(base, word);
      if (digits.length > rows)
        throw errorAt(lines[i], `${quote(word)} does not fit in ${rows} digits of base ${base}.`);
      column.set(digits, rows - digits.length);
      if (order === 'lsb') column.reverse();
    });
  });
}

/** Each matrix's column integers. */
export function writeColumns(net: DigitalNet, order: BitOrder = 'msb'): string[][] {
  const { base } = net;
  const integer =
    net.rows <= exactDigits(base)
      ? (column: Uint8Array): number => column.reduce((value, digit) => value * base + digit, 0)
      : (column: Uint8Array): bigint =>
          column.reduce((value, digit) => value * BigInt(base) + BigInt(digit), 0n);
  return Array.from({ length: net.s * net.d }, (_, i) =>
    columnsOf(net, i).map((column) => String(integer(order === 'lsb' ? column.toReversed() : column))),
  );
}

/** The net whose matrices are these lines, one matrix after another. A line is a row, top first, or a column. */
export function readDigitLines(shape: NetShape, lines: Line[], each: 'row' | 'column'): DigitalNet {
  const height = each === 'row' ? shape.rows : shape.m;
  return createNet(shape, (i, columns) => {
    lines.slice(i * height, (i + 1) * height).forEach((line, across) => {
      line.words.forEach((word, along) => {
        if (Number(word) >= shape.base)
          throw errorAt(line, `${quote(word)} is no digit in base ${shape.base}.`);
        if (each === 'row') columns[along][across] = Number(word);
        else columns[across][along] = Number(word);
      });
    });
  });
}
