import { binaryExponent, powerOfTwo } from '../algebra/elementary.ts';
import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';

/**
 * The total weight of the dual vectors with each syndrome k: (values[k] − least)·2^exponent + floor.
 *
 * The exponent keeps the array in range. The floor keeps a constant out of it: with equal weights one would swamp
 * the differences that the search looks at. `least` is subtracted on reading, which saves a pass over the array.
 */
export class State {
  readonly values: Float64Array;
  exponent = 0;
  least = 0;
  floor = wide.ZERO;
  /** At least the greatest of values[k] − least, over k ≠ 0. */
  peak = 0;
  /** At least the sum of values[k] − least, over k ≠ 0. */
  mass = 0;
  /** The minima taken out of this array and of those summed into it. Their rounding errors stay behind. */
  removed = 0;

  constructor(size: number) {
    this.values = new Float64Array(size);
  }

  get origin(): Wide {
    return wide.add(wide.of(this.values[0] - this.least, this.exponent), this.floor);
  }

  /** Sets the state to `origin`·δ. */
  reset(origin = 0): this {
    this.values.fill(0)[0] = origin;
    return this.describe(0, 0, wide.ZERO, 0, 0);
  }

  describe(exponent: number, least: number, floor: Wide, peak: number, mass: number): this {
    this.exponent = exponent;
    this.least = least;
    this.floor = floor;
    this.peak = peak;
    this.mass = mass;
    this.removed = 0;
    return this;
  }

  /** For values that are M·source. M multiplies a constant, and at most multiplies a maximum, by its entries' mass. */
  describeImage({ exponent, floor, height }: State, mass: number): this {
    return this.describe(exponent, 0, wide.multiply(floor, wide.of(mass)), height * mass, 0);
  }

  /** Takes the array as it stands, of any sign, for the state up to a constant: unit·(values − their minimum) + floor. */
  adopt(unit: Wide, floor: Wide): void {
    const { values } = this;
    let lowest = Infinity;
    let highest = -Infinity;
    for (let k = 0; k < values.length; k++) {
      lowest = Math.min(lowest, values[k]);
      highest = Math.max(highest, values[k]);
    }
    for (let k = 0; k < values.length; k++) values[k] = (values[k] - lowest) * unit.mantissa;
    const peak = (highest - lowest) * unit.mantissa;
    this.describe(unit.exponent, 0, floor, peak, peak * values.length);
    this.removed = Math.abs(lowest) * unit.mantissa;
  }

  /** At least the greatest of values[k] − least, over all k. */
  get height(): number {
    return Math.max(this.peak, this.values[0] - this.least);
  }

  /** Sets the state to x + factor·y, and moves its minimum to the floor. x may be the state itself. */
  setSum(x: State, factor: Wide, y: State): this {
    const xTop = x.height > 0 ? x.exponent + binaryExponent(x.height) : -Infinity;
    const yTop =
      y.height > 0 && !wide.isZero(factor)
        ? y.exponent + binaryExponent(y.height) + factor.exponent
        : -Infinity;
    const exponent = Number.isFinite(Math.max(xTop, yTop)) ? Math.max(xTop, yTop) : 0;
    const xScale = xTop > -Infinity ? powerOfTwo(x.exponent - exponent) : 0;
    const yScale = yTop > -Infinity ? wide.toNumber(factor, y.exponent - exponent) : 0;
    const inherited = wide.add(x.floor, wide.multiply(factor, y.floor));

    const [lowest, highest, sum] = combine(this.values, x.values, x.least, xScale, y.values, y.least, yScale);
    const least = Math.min(lowest, this.values[0]);
    const mass = highest > least ? sum * (1 + SUM_ERROR) - least * (this.values.length - 1) : 0;
    const removed = least + xScale * x.removed + yScale * y.removed;
    this.describe(exponent, least, wide.add(inherited, wide.of(least, exponent)), highest - least, mass);
    this.removed = removed;
    return this;
  }
}

/** Bounds the relative rounding error of a plain sum of up to 2^24 positive terms. */
const SUM_ERROR = 2 ** -28;

/** Fills `out`, and returns its minimum, maximum and sum over k ≠ 0. */
function combine(
  out: Float64Array,
  x: Float64Array,
  xLeast: number,
  xScale: number,
  y: Float64Array,
  yLeast: number,
  yScale: number,
): [number, number, number] {
  out[0] = (x[0] - xLeast) * xScale + (y[0] - yLeast) * yScale;
  let lowest = Infinity;
  let highest = 0;
  let sum = 0;
  const size = out.length | 0;
  let k = 1;
  for (; (size - k) % 4 !== 0; k++) {
    const value = (x[k] - xLeast) * xScale + (y[k] - yLeast) * yScale;
    out[k] = value;
    sum += value;
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  // Four at a time, this takes a third less time.
  for (; k < size; k = (k + 4) | 0) {
    const k1 = (k + 1) | 0;
    const k2 = (k + 2) | 0;
    const k3 = (k + 3) | 0;
    const a = (x[k] - xLeast) * xScale + (y[k] - yLeast) * yScale;
    const b = (x[k1] - xLeast) * xScale + (y[k1] - yLeast) * yScale;
    const c = (x[k2] - xLeast) * xScale + (y[k2] - yLeast) * yScale;
    const d = (x[k3] - xLeast) * xScale + (y[k3] - yLeast) * yScale;
    out[k] = a;
    out[k1] = b;
    out[k2] = c;
    out[k3] = d;
    const total = a + b + (c + d);
    sum += total;
    if (a < lowest || b < lowest || c < lowest || d < lowest) lowest = Math.min(a, b, c, d);
    // No value is negative, so one comparison rules out most groups.
    if (total <= highest) continue;
    if (a > highest || b > highest || c > highest || d > highest) highest = Math.max(a, b, c, d);
  }
  return [lowest, highest, sum];
}
