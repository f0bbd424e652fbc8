// The choice of a row, for one net or for the levels of an embedded one. The first 2^k points see only the low k bits
// of a row, so f for level k is f summed over the high bits.
import * as wide from '../../algebra/wide.ts';
import type { Wide } from '../../algebra/wide.ts';
import { halvings } from '../../criterion/worst-case/quotient.ts';
import { TIE } from '../ties.ts';

/** The rows that may be taken: those whose low `bits` bits are `low`. */
export interface Candidates {
  bits: number;
  low: number;
}

/** (1 + x)·(1 + y) − 1. A product less 1 keeps the digits that tell rows apart, however small f is beside e². */
const compound = (x: number, y: number): number => x + y * (1 + x);

/** f for every level from `lowest` to m. Each list here has one entry for each level, from the lowest up. */
export class Levels {
  readonly f: Float64Array[];
  private readonly minima: number[];

  constructor(top: Float64Array, lowest: number) {
    const lower = top.length === 1 << lowest ? [] : halvings(top.length).reverse().slice(lowest);
    this.f = [...lower, top];
    this.minima = this.f.map(() => 0);
  }

  /** Brings the lower levels up to date with the top one, whose least value is known. */
  fold(leastF: number): void {
    const { f, minima } = this;
    minima[f.length - 1] = leastF;
    for (let i = f.length - 2; i >= 0; i--) minima[i] = addHalves(f[i + 1], f[i]);
  }

  /** The smallest row that minimises Π (soFar + f) over the levels. At the top level, f has errors of up to `noise`. */
  best(soFar: readonly Wide[], candidates: Candidates, noise: number): number {
    const { f, minima } = this;
    if (f.length === 1 && candidates.bits === 0) return firstAtMost(f[0], minima[0] * (1 + TIE) + noise);

    const rates = ratesOf(soFar);
    let least = Infinity;
    this.walk(rates, candidates, (excess, _, isWhole) => {
      if (excess >= least) return false;
      if (isWhole) least = excess;
      return true;
    });

    // Each level down sums twice as many errors.
    const blur = rates.reduce((sum, rate) => 2 * sum + rate * noise, 0);
    const tied = least * (1 + TIE) + blur;
    let smallest = Infinity;
    this.walk(rates, candidates, (excess, row, isWhole) => {
      if (excess > tied || row >= smallest) return false;
      if (isWhole) smallest = row;
      return true;
    });
    return smallest;
  }

  /**
   * The candidates form a tree, in which each level adds a bit. `visit` gets a lower bound on the product less 1 for all
   * rows that end in those bits, and says whether to go on to them. For a whole row the bound is exact.
   */
  private walk(
    rates: readonly number[],
    { bits, low }: Candidates,
    visit: (excess: number, row: number, isWhole: boolean) => boolean,
  ): void {
    const { f, minima } = this;
    const top = f.length - 1;
    const leastAbove = f.map(() => 0);
    for (let i = top; i > 0; i--) leastAbove[i - 1] = compound(leastAbove[i], rates[i] * minima[i]);
    const descend = (i: number, row: number, below: number): void => {
      const excess = compound(below, rates[i] * f[i][row]);
      if (!visit(compound(excess, leastAbove[i]), row, i === top) || i === top) return;
      descend(i + 1, row, excess);
      descend(i + 1, row + f[i].length, excess);
    };
    for (let row = low; row < f[0].length; row += 1 << bits) descend(0, row, 0);
  }
}

/** Returns the least sum. */
function addHalves(values: Float64Array, sums: Float64Array): number {
  const half = sums.length;
  let least = Infinity;
  for (let k = 0; k < half; k++) {
    const sum = values[k] + values[k + half];
    sums[k] = sum;
    if (sum < least) least = sum;
  }
  return least;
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
