import { sumEights } from '../eights.ts';

/** What a stage reads, values − least, and what it writes: keep·out + own·(that) + the rest of K. `out` may be `values`. */
export interface Pass {
  values: Float64Array;
  least: number;
  own: number;
  keep: number;
  out: Float64Array;
}

/**
 * One stage of the tree that applies K. It groups an array into the cosets of a few vectors. A coset is numbered
 * by its member that is 0 at their pivots, with those digits removed, so both passes walk memory nearly in order.
 */
export interface Stage {
  /** sums[coset] = Σ (values − least) over the coset. */
  up(pass: Pass, sums: Float64Array): void;
  /** out = keep·out + parents[coset] + own·(own entry) + the weighted sums of its siblings. */
  down(pass: Pass, parents: Float64Array): void;
}

/** One level in any base: cosets of b entries. `vector` is monic with its leading digit at `pivot`. */
export class SingleStage implements Stage {
  /** next[low] = low + vector, for the digits below the pivot. */
  private readonly next: Int32Array;

  constructor(
    private readonly base: number,
    vector: number,
    private readonly pivot: number,
    private readonly weight: number,
    table: Int32Array,
  ) {
    table[0] = 0;
    for (let place = 1; place < pivot; place *= base) {
      const step = Math.floor(vector / place) % base;
      for (let digit = base - 1; digit >= 0; digit--) {
        const image = ((digit + step) % base) * place;
        for (let low = 0; low < place; low++) table[digit * place + low] = table[low] + image;
      }
    }
    this.next = table;
  }

  up({ values, least }: Pass, sums: Float64Array): void {
    const { base, pivot, next } = this;
    for (let high = 0, coset = 0; high < values.length; high += pivot * base) {
      for (let first = 0; first < pivot; first++) {
        let sum = 0;
        for (let c = 0, low = first; c < base; c++, low = next[low])
          sum += values[high + c * pivot + low] - least;
        sums[coset++] = sum;
      }
    }
  }

  down({ values, least, own, keep, out }: Pass, parents: Float64Array): void {
    const { base, pivot, next, weight } = this;
    for (let high = 0, coset = 0; high < values.length; high += pivot * base) {
      for (let first = 0; first < pivot; first++) {
        // Siblings are those before plus those after: "all minus own" would cancel.
        let before = 0;
        for (let c = 0, low = first; c < base; c++, low = next[low]) {
          members[c] = high + c * pivot + low;
          sumsBefore[c] = before;
          before += values[members[c]] - least;
        }
        const parent = parents[coset++];
        for (let c = base - 1, after = 0; c >= 0; c--) {
          const k = members[c];
          const value = values[k] - least;
          out[k] = keep * out[k] + (parent + own * value + weight * (sumsBefore[c] + after));
          after += value;
        }
      }
    }
  }
}

const members = new Int32Array(256);
const sumsBefore = new Float64Array(256);

/** Three levels at once in base 2: cosets of 8 entries, held in registers. */
export class TripleStage implements Stage {
  // Plain arrays come in several inner forms, and each new one makes the engine compile the passes again.
  private readonly vectors: Int32Array;
  private readonly weights: Float64Array;

  constructor(
    vectors: readonly number[],
    private readonly pivotMask: number,
    weights: readonly number[],
  ) {
    this.vectors = Int32Array.of(vectors[0], vectors[1], vectors[2]);
    this.weights = Float64Array.of(weights[0], weights[1], weights[2]);
  }

  up({ values, least }: Pass, sums: Float64Array): void {
    sumEights(values, least, this.vectors, this.pivotMask, sums);
  }

  down({ values, least, own, keep, out }: Pass, parents: Float64Array): void {
    const u = this.vectors[0] | 0;
    const v = this.vectors[1] | 0;
    const w = this.vectors[2] | 0;
    const mask = this.pivotMask | 0;
    const r1 = this.weights[0];
    const r2 = this.weights[1];
    const r3 = this.weights[2];
    for (let coset = 0, k = 0; coset < parents.length; coset++, k = ((k | mask) + 1) & ~mask) {
      const l = k ^ w;
      const h0 = values[k] - least;
      const h1 = values[k ^ u] - least;
      const h2 = values[k ^ v] - least;
      const h3 = values[k ^ v ^ u] - least;
      const h4 = values[l] - least;
      const h5 = values[l ^ u] - least;
      const h6 = values[l ^ v] - least;
      const h7 = values[l ^ v ^ u] - least;
      const first = parents[coset] + r3 * (h4 + h5 + (h6 + h7));
      const second = parents[coset] + r3 * (h0 + h1 + (h2 + h3));
      let pair = first + r2 * (h2 + h3);
      out[k] = keep * out[k] + (pair + r1 * h1 + own * h0);
      out[k ^ u] = keep * out[k ^ u] + (pair + r1 * h0 + own * h1);
      pair = first + r2 * (h0 + h1);
      out[k ^ v] = keep * out[k ^ v] + (pair + r1 * h3 + own * h2);
      out[k ^ v ^ u] = keep * out[k ^ v ^ u] + (pair + r1 * h2 + own * h3);
      pair = second + r2 * (h6 + h7);
      out[l] = keep * out[l] + (pair + r1 * h5 + own * h4);
      out[l ^ u] = keep * out[l ^ u] + (pair + r1 * h4 + own * h5);
      pair = second + r2 * (h4 + h5);
      out[l ^ v] = keep * out[l ^ v] + (pair + r1 * h7 + own * h6);
      out[l ^ v ^ u] = keep * out[l ^ v ^ u] + (pair + r1 * h6 + own * h7);
    }
  }
}
