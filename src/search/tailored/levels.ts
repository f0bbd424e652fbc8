// The choice of a row, for one net or for the levels of an embedded one. The first 2^k points see only the low k bits
// of a row, so f for level k is f summed over the high bits.
import * as wide from '../../algebra/wide.ts';
import type { Wide } from '../../algebra/wide.ts';
import { compound, type Level } from '../../criterion/worst-case/rows/fold.ts';
import type { RowOperator } from '../../criterion/worst-case/rows/operator.ts';
import { TIE } from '../ties.ts';

/** The net is for every level from `lowest` to m. The low `heldBits` of each row are given, and `lowest` is above them. */
export interface LevelRange {
  lowest: number;
  heldBits: number;
}

/** The arrays that `Levels` needs of its operator. */
export function spareArrays(m: number, { lowest, heldBits }: LevelRange): number {
  return lowest === m && heldBits === 0 ? 0 : 2;
}

/**
 * The candidates form a tree, in which each level adds a bit. They are numbered without their held bits. Each list here
 * has one entry for each level, from the lowest up.
 */
export class Levels {
  /** The number of points. */
  readonly sizes: number[] = [];
  private readonly levels: Level[];
  private readonly heldBits: number;

  constructor(
    private readonly operator: RowOperator,
    { lowest, heldBits }: LevelRange,
  ) {
    const { f, pass } = operator;
    for (let size = 2 ** lowest; size <= f.length; size *= 2) this.sizes.push(size);
    this.heldBits = heldBits;
    this.levels = this.sizes.map((size) => {
      const count = size >> heldBits;
      const part = (array: Float64Array): Float64Array => array.subarray(count, 2 * count);
      const own = count === f.length ? f : part(pass.spare[0]);
      return { f: own, rate: 1, best: size === f.length ? own : part(pass.spare[1]), unit: 1 };
    });
  }

  /**
   * The smallest row that ends in the bits `held`, and minimises Π (soFar + f) over the levels. At the top level, f has
   * errors of up to `noise`.
   */
  choose(soFar: readonly Wide[], held: number, noise: number): number {
    const { levels, operator, heldBits } = this;
    if (levels[0].f === operator.f) return firstAtMost(operator.f, operator.leastF * (1 + TIE) + noise);

    ratesOf(soFar).forEach((rate, i) => (levels[i].rate = rate));
    this.fold(held);
    const { best, unit } = levels[0];
    const least = unit * best.reduce((x, y) => Math.min(x, y));
    // Each level down sums twice as many errors.
    const blur = levels.reduce((sum, { rate }) => 2 * sum + rate * noise, 0);
    return (this.smallestAtMost(least * (1 + TIE) + blur) << heldBits) + held;
  }

  /** What the row just chosen adds at each level. */
  gains(row: number): number[] {
    return this.levels.map(({ f }) => f[(row >> this.heldBits) % f.length]);
  }

  /** Brings every level up to date with the operator's f. */
  private fold(held: number): void {
    const { levels, operator, heldBits } = this;
    const top = levels[levels.length - 1];
    if (heldBits > 0) top.f.forEach((_, k) => (top.f[k] = operator.f[(k << heldBits) + held]));
    top.unit = top.rate;
    for (let i = levels.length - 1; i > 0; i--) operator.pass.fold(levels[i], levels[i - 1]);
  }

  /** Follows only those branches that hold a candidate whose product less 1 is within the limit. */
  private smallestAtMost(limit: number): number {
    const { levels } = this;
    let smallest = Infinity;
    const descend = (i: number, k: number, below: number): void => {
      const { f, rate, best, unit } = levels[i];
      if (k >= smallest || compound(below, unit * best[k]) > limit) return;
      if (i === levels.length - 1) {
        smallest = k;
        return;
      }
      const excess = compound(below, rate * f[k]);
      descend(i + 1, k, excess);
      descend(i + 1, k + f.length, excess);
    };
    for (let k = 0; k < levels[0].f.length; k++) descend(0, k, 0);
    return smallest;
  }
}

function firstAtMost(values: Float64Array, limit: number): number {
  let k = 0;
  while (values[k] > limit) k++;
  return k;
}

/** f is below 2^600. With rates below 2^this the product is linear in f, and any common factor leaves the best row. */
const LOG_LINEAR = -700;

/** 1/soFar, within the range of a double even where a coordinate's weight is next to nothing. */
function ratesOf(soFar: readonly Wide[]): number[] {
  const rates = soFar.map((value) => wide.divide(wide.ONE, value));
  const greatest = Math.max(...rates.map(({ exponent }) => exponent));
  return rates.map((rate) => wide.toNumber(rate, Math.max(0, LOG_LINEAR - greatest)));
}
