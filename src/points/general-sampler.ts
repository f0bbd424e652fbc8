import { digitCount, toDigits } from '../algebra/digits.ts';
import { BELOW_ONE, integerPower } from '../algebra/elementary.ts';
import { below, derive } from './hash.ts';
import type { RandomizedCoordinate } from './randomize.ts';
import type { Sampler } from './sampler.ts';

/** The most base-b digits whose value is an exact double. */
export function exactDigits(base: number): number {
  return digitCount(base, 2 ** 53) - 1;
}

/** Where a Fisher-Yates shuffle of 0..b − 1, drawn from the key, takes one digit. */
function permute(key: number, base: number, digit: number): number {
  for (let i = Math.max(digit, 1); i < base; i++) {
    const other = below(derive(key, i), i + 1);
    if (digit === i) digit = other;
    else if (digit === other) digit = i;
  }
  return digit;
}

function scramble(
  { keys, depth }: NonNullable<RandomizedCoordinate['nested']>,
  base: number,
  digits: Int32Array,
  out: Int32Array,
): void {
  for (let r = 0; r < keys.length; r++) {
    for (let t = r, key = keys[r]; t < digits.length; t += keys.length) {
      out[t] = t < depth ? permute(key, base, digits[t]) : below(key, base);
      key = derive(key, -1 - digits[t]);
    }
  }
}

/** For odd bases, where a fraction such as 1/5 is no double: the nearest one is taken, but never 1. */
export function generalSampler({ base, columns, shift, nested }: RandomizedCoordinate): Sampler {
  const length = shift.length;
  const exact = exactDigits(base);
  const wholeUnit = integerPower(base, exact);
  const restUnit = integerPower(base, length - exact);
  const digits = new Int32Array(length);
  const shown = nested ? new Int32Array(length) : digits;

  return (start, count, out, offset, stride) => {
    const index = columns.map(() => 0);
    digits.set(shift);
    toDigits(base, start).forEach((digit, c) => {
      index[c] = digit;
      for (let t = 0; t < length; t++) digits[t] = (digits[t] + digit * columns[c][t]) % base;
    });
    for (let i = 0; i < count; i++) {
      if (nested) scramble(nested, base, digits, shown);
      let whole = 0;
      let rest = 0;
      for (let t = 0; t < exact; t++) whole = whole * base + shown[t];
      for (let t = exact; t < length; t++) rest = rest * base + shown[t];
      out[offset + i * stride] = Math.min((whole + rest / restUnit) / wholeUnit, BELOW_ONE);
      // A digit of n that goes from b − 1 to 0 has also gone up by 1, modulo b.
      for (let c = 0; c < columns.length; c++) {
        const column = columns[c];
        for (let t = 0; t < length; t++) {
          const excess = digits[t] + column[t] - base;
          digits[t] = excess + (base & (excess >> 31));
        }
        if (++index[c] < base) break;
        index[c] = 0;
      }
    }
  };
}
