import { Echelon } from '../../algebra/echelon.ts';
import { span } from '../../algebra/digits.ts';
import { sumEights } from '../../criterion/eights.ts';
import type { State } from '../../criterion/state.ts';
import { halvings, pairOf, sumPairs } from '../../criterion/worst-case/quotient.ts';
import { topSum, type Band } from './blocks.ts';

/** The syndromes of a block are a coset of the span of its free rows. This numbers the cosets of every such span. */
export class Spans {
  /** By the number of free rows: how many of them are independent. */
  readonly ranks: number[] = [];
  /** By the number of free rows: how many entries of a block share each syndrome. */
  readonly multiplicities: number[] = [];
  /** Each independent row, in the quotient by those before it. */
  readonly basis: number[] = [];
  /** By the number of free rows: the coset of every later row. */
  private images = new Int32Array(0);
  private stride = 0;

  constructor(private readonly alpha: number) {}

  build(rows: Int32Array): void {
    const stride = rows.length;
    if (this.images.length < stride * stride) this.images = new Int32Array(stride * stride);
    const { images, ranks, multiplicities, basis } = this;
    images.set(rows);
    this.stride = stride;
    basis.length = 0;
    for (let free = 0, multiplicity = 1; free < stride; free++) {
      ranks[free] = basis.length;
      multiplicities[free] = multiplicity;
      const start = free * stride;
      const row = images[start + free];
      if (row === 0) {
        images.copyWithin(start + stride, start, start + stride);
        multiplicity *= 2;
      } else {
        for (let i = start + free; i < start + stride; i++) images[i + stride] = pairOf(images[i], row);
        basis.push(row);
      }
    }
  }

  /** The number of a block's coset. The span itself is 0. */
  cosetOf(band: Band, block: number): number {
    return topSum(band, block, this.alpha, this.images, band.frees[block] * this.stride);
  }
}

/** A state's sums over those cosets, from rank 3 on. After O(N) work, any larger block is one look-up. */
export class CosetSums {
  /** By rank, less 3. */
  private readonly sums: Float64Array[];

  constructor(
    size: number,
    private readonly spans: Spans,
  ) {
    this.sums = halvings(size / 4);
  }

  build({ values, least }: State, rows: Int32Array, skipsOrigin: boolean): void {
    const { sums, spans } = this;
    spans.build(rows);
    if (spans.basis.length < 3) return;
    const first = new Echelon(2);
    for (let i = 0; first.vectors.length < 3; i++) first.push(rows[i]);
    sumEights(values, least, first.vectors, first.pivots[0] | first.pivots[1] | first.pivots[2], sums[0]);
    if (skipsOrigin) {
      // The span itself is summed afresh, since subtracting the origin would cancel all the rest.
      const members = Float64Array.from(span(2, first.vectors), (k) => (k === 0 ? least : values[k]));
      sumEights(members, least, [0b001, 0b010, 0b100], 0b111, sums[0].subarray(0, 1));
    }
    spans.basis.slice(3).forEach((row, i) => sumPairs(sums[i], row, sums[i + 1]));
  }

  covers(free: number): boolean {
    return this.spans.ranks[free] >= 3;
  }

  /** The sum of the state, less its minimum, over a block that it covers. */
  sum(band: Band, block: number): number {
    const { spans } = this;
    const free = band.frees[block];
    return spans.multiplicities[free] * this.sums[spans.ranks[free] - 3][spans.cosetOf(band, block)];
  }
}
