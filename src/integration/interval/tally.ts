// What an interval needs to know of the values, in memory that does not grow with their number.
import { CompensatedSum } from '../compensated-sum.ts';

/** Where a value came from. */
export interface Place {
  replication: number;
  index: number;
}

/** How many values of each tail are kept. */
export const TAIL_LENGTH = 257;

/** The greatest values of sign·f. */
export class Tail {
  /** Where the greatest of all is. */
  place: Place = { replication: 0, index: 0 };
  private kept: number[] = [];
  private greatest = -Infinity;
  private threshold = -Infinity;

  constructor(readonly sign: 1 | -1) {}

  add(values: Float64Array, { replication, index }: Place): void {
    for (let i = 0; i < values.length; i++) {
      const value = this.sign * values[i];
      if (value <= this.threshold) continue;
      if (value > this.greatest) {
        this.greatest = value;
        this.place = { replication, index: index + i };
      }
      if (this.kept.push(value) < 2 * TAIL_LENGTH) continue;
      this.kept = this.values();
      this.threshold = this.kept[TAIL_LENGTH - 1];
    }
  }

  /** In falling order. */
  values(): number[] {
    return Array.from(Float64Array.from(this.kept).sort().reverse().subarray(0, TAIL_LENGTH));
  }
}

/** The values of one output, over the first points of each replication. */
export class Tally {
  readonly tails = [new Tail(1), new Tail(-1)];
  /** Of all the replications together. */
  count = 0;
  private readonly sums: CompensatedSum[];

  constructor(readonly replications: number) {
    this.sums = Array.from({ length: replications }, () => new CompensatedSum());
  }

  /** The values at consecutive points, of which the first is at this place. */
  add(values: Float64Array, place: Place): void {
    this.count += values.length;
    this.sums[place.replication].add(values);
    for (const tail of this.tails) tail.add(values, place);
  }

  /** The number of points in each replication. */
  get size(): number {
    return this.count / this.replications;
  }

  /** Of each replication, or of the first few if only they have `size` points so far. */
  means(replications = this.replications, size = this.size): Float64Array {
    return Float64Array.from(this.sums.slice(0, replications), ({ total }) => total / size);
  }
}
