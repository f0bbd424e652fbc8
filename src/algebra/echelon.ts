import { addMultiple, leadingPlace, monic } from './digits.ts';

/** A growing basis over F_b. Each vector is monic, and is 0 at the leading digits of those before it. */
export class Echelon {
  readonly vectors: number[] = [];
  /** The place value of each vector's leading digit. */
  readonly pivots: number[] = [];

  constructor(private readonly base: number) {}

  /** Extends the basis by v, unless v is in its span. Tells whether it did. */
  push(v: number): boolean {
    const { base, vectors, pivots } = this;
    for (let i = 0; i < vectors.length; i++) {
      const digit = base === 2 ? Number((v & pivots[i]) !== 0) : ((v / pivots[i]) | 0) % base;
      if (digit !== 0) v = addMultiple(base, v, base - digit, vectors[i]);
    }
    if (v === 0) return false;
    vectors.push(monic(base, v));
    pivots.push(leadingPlace(base, v));
    return true;
  }

  /** Goes back to the first `rank` vectors. */
  truncate(rank: number): void {
    this.vectors.length = rank;
    this.pivots.length = rank;
  }
}
