// The region of the cube in which some digits have given values. An elementary interval fixes the leading ones.
import { span, toDigits } from '../algebra/digits.ts';
import { integerPower } from '../algebra/elementary.ts';
import type { DigitalNet } from '../nets/net.ts';
import { digitRows, type DigitPlace } from './dependence.ts';

export interface FixedDigit extends DigitPlace {
  value: number;
}

/** The indices of the points in the region. They come from exact digits, which go on past those of a double. */
export function pointsInRegion(net: DigitalNet, fixed: readonly FixedDigit[]): Uint32Array {
  const rows = digitRows(net, Math.max(1, ...fixed.map(({ position }) => position)));
  let inside = new Uint32Array(integerPower(net.base, net.m)).map((_, n) => n);
  for (const { coordinate, position, value } of fixed) {
    // The digit of each point. Past the row's last entry that is not 0, the pattern repeats.
    const digits = span(net.base, toDigits(net.base, rows[coordinate][position - 1]));
    inside = inside.filter((n) => digits[n % digits.length] === value);
  }
  return inside;
}

/** The length of the part of [0, x) in which one coordinate has these digits, as a share of all such length. */
function shareBelow(base: number, fixed: readonly FixedDigit[], x: number): number {
  if (x >= 1) return 1;
  const last = Math.max(0, ...fixed.map(({ position }) => position));
  let share = 0;
  // The share that lies among the numbers which start with the digits of x so far.
  let scale = 1;
  let rest = x;
  for (let position = 1; position <= last; position++) {
    const digit = Math.floor(rest * base);
    const value = fixed.find((other) => other.position === position)?.value;
    rest = rest * base - digit;
    if (value === undefined) {
      scale /= base;
      share += digit * scale;
    } else if (value !== digit) return value < digit ? share + scale : share;
  }
  return share + rest * scale;
}

/** For each of `count` equal parts of [from, to), the share of it in which one coordinate has these digits. */
export function stripeCover(
  base: number,
  fixed: readonly FixedDigit[],
  [from, to]: readonly number[],
  count: number,
): Float64Array {
  const width = (to - from) / count;
  const length = base ** -fixed.length;
  const edges = Array.from({ length: count + 1 }, (_, i) => shareBelow(base, fixed, from + i * width));
  return Float64Array.from({ length: count }, (_, i) => ((edges[i + 1] - edges[i]) * length) / width);
}
