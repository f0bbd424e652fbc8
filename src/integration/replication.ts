import { unlessRefused } from '../errors.ts';
import { seedKey } from '../points/hash.ts';
import { pointAt, type PointSet } from '../points/points.ts';
import type { Sampler } from '../points/sampler.ts';
import { BLOCK } from './block.ts';
import { valuesAt, type Integrand } from './integrand.ts';
import { joined, type Inquiry } from './interval/inquiry.ts';
import type { Sample } from './interval/interval.ts';
import { Tally, type Place } from './interval/tally.ts';

/** Setting a sampler up costs as much as some thousand points. This many take about 100 MB. */
const MAX_KEPT_SAMPLERS = 2 ** 15;

/** The most values that one inquiry gets. A single jump takes about 100 on each path. */
const MAX_PROBES = 2 ** 13;

/** The values of an integrand at the first points of independent randomizations. More points can be added later. */
export class Replications implements Sample {
  readonly tally: Tally;
  private readonly columns: Float64Array[] = [];
  /** For each replication, while more points may be added. */
  private readonly keptSamplers: Sampler[][] = [];

  constructor(
    private readonly f: Integrand,
    private readonly points: PointSet,
    private readonly seed: number,
    count: number,
  ) {
    this.tally = new Tally(count);
  }

  /** Adds the points up to `size`. */
  extendTo(size: number, onProgress?: (fraction: number) => void): void {
    const { f, points, columns, tally } = this;
    const from = tally.size;
    for (let replication = 0; replication < tally.replications; replication++) {
      const key = seedKey(this.seed, replication);
      const samplers = this.keptSamplers[replication] ?? [];
      if (size < points.size && replication * points.s < MAX_KEPT_SAMPLERS)
        this.keptSamplers[replication] = samplers;
      const sampledFrom = new Float64Array(points.s).fill(-1);
      for (let start = from; start < size; start += BLOCK) {
        const count = Math.min(BLOCK, size - start);
        // Coordinates are sampled when the integrand asks for them, and once a block.
        const column = (j: number): Float64Array => {
          if (sampledFrom[j] !== start) {
            samplers[j] ??= points.sampler(j, key);
            columns[j] ??= new Float64Array(BLOCK);
            samplers[j](start, count, columns[j], 0, 1);
            sampledFrom[j] = start;
          }
          return columns[j];
        };
        tally.add(f.evaluate({ start, count, column }).subarray(0, count), { replication, index: start });
        onProgress?.((replication + (start + count - from) / (size - from)) / tally.replications);
      }
    }
  }

  pointAt({ replication, index }: Place): Float64Array {
    return pointAt(this.points, seedKey(this.seed, replication), index);
  }

  /** Gives an inquiry the values that it asks for. */
  answer<Result>(inquiry: Inquiry<Result>): Result {
    let calls = 0;
    let step = inquiry.next();
    while (!step.done) {
      const points = step.value;
      calls += points.length;
      step = inquiry.next(calls > MAX_PROBES ? points.map(() => NaN) : this.probe(points));
    }
    return step.value;
  }

  /** These points are no part of the rule, so an integrand that fails at one has done no wrong. */
  private probe(points: Float64Array[]): number[] {
    const values = unlessRefused(() => valuesAt(this.f, joined(points)));
    if (values) return [...values];
    return points.length === 1 ? [NaN] : points.flatMap((point) => this.probe([point]));
  }
}
