// The model's values at the points of some digital shifts of a net.
import { joined } from '../integration/interval/inquiry.ts';
import { checkedInterval, plainInterval, type Interval } from '../integration/interval/interval.ts';
import { Tally, type Place } from '../integration/interval/tally.ts';
import type { DigitalNet } from '../nets/net.ts';
import { seedKey } from '../points/hash.ts';
import { netPoints, pointAt, pointBlocks } from '../points/points.ts';
import type { Calls } from './calls.ts';

/** The model gets about this many numbers at a time: enough to keep a cluster busy, in 8 MB. */
const BATCH_COORDINATES = 2 ** 20;

/** The calls for one path in the search for jumps: 18 to begin with, and the rest to close in on one jump. */
const CALLS_FOR_A_PATH = 96;
const MOST_PATHS = 8;

/** Consecutive points of one replication. */
interface Piece extends Place {
  points: Float64Array;
}

export class Shifts {
  /** How many points each replication has so far. */
  size = 0;
  /** One for each output. */
  readonly tallies: Tally[] = [];

  constructor(
    private readonly calls: Calls,
    /** It may be replaced by one with more columns. */
    public net: DigitalNet,
    readonly replications: number,
    private readonly seed: number,
  ) {}

  private *batches(size: number): Generator<Piece[]> {
    const set = netPoints(this.net, 'shift');
    let batch: Piece[] = [];
    let coordinates = 0;
    for (let replication = 0; replication < this.replications; replication++) {
      let index = this.size;
      for (const block of pointBlocks(set, seedKey(this.seed, replication), index, size - index)) {
        if (coordinates >= BATCH_COORDINATES) {
          yield batch;
          batch = [];
          coordinates = 0;
        }
        batch.push({ replication, index, points: block.slice() });
        index += block.length / set.s;
        coordinates += block.length;
      }
    }
    yield batch;
  }

  /** Adds the points up to `size`. `onPiece` hears how many replications have them all, and the share that is done. */
  async extendTo(size: number, onPiece?: (finished: number, share: number) => void): Promise<void> {
    const { calls, net, replications, tallies } = this;
    for (const batch of this.batches(size)) {
      let next = 0;
      let tallied = 0;
      await calls.at(joined(batch.map(({ points }) => points)), (values, ready) => {
        while (next < batch.length && tallied + batch[next].points.length / net.s <= ready) {
          const piece = batch[next++];
          const count = piece.points.length / net.s;
          values.forEach((ofOutput, k) => {
            (tallies[k] ??= new Tally(replications)).add(ofOutput.subarray(tallied, tallied + count), piece);
          });
          tallied += count;
          const done = piece.replication + (piece.index + count - this.size) / (size - this.size);
          onPiece?.(Math.floor(done), done / replications);
        }
      });
    }
    this.size = size;
  }

  plainIntervals(): Interval[] {
    return this.tallies.map((tally) => plainInterval(tally));
  }

  /** The intervals that can be relied on, for at most `budget` more calls. For each output, less than `negligible` is not looked for. */
  checkedIntervals(budget: number, negligible: readonly number[] = []): Promise<Interval[]> {
    const set = netPoints(this.net, 'shift');
    const at = ({ replication, index }: Place): Float64Array =>
      pointAt(set, seedKey(this.seed, replication), index);
    const paths = Math.max(1, Math.min(MOST_PATHS, Math.floor(budget / CALLS_FOR_A_PATH)));
    const inquiries = this.tallies.map((tally, k) =>
      checkedInterval({ tally, pointAt: at }, { paths, negligible: negligible[k] ?? 0 }),
    );
    return this.calls.answer(inquiries, budget);
  }
}
