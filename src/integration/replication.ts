import { seedKey } from '../points/hash.ts';
import type { PointSet } from '../points/points.ts';
import type { Sampler } from '../points/sampler.ts';
import { BLOCK } from './block.ts';
import { CompensatedSum } from './compensated-sum.ts';
import type { Integrand } from './integrand.ts';

/** Setting a sampler up costs as much as some thousand points. This many take about 100 MB. */
const MAX_KEPT_SAMPLERS = 2 ** 15;

/** The sums of an integrand over the first points of independent randomizations. More points can be added later. */
export class Replications {
  /** How many points each has so far. */
  size = 0;
  private readonly sums: CompensatedSum[];
  private readonly columns: Float64Array[] = [];
  /** For each replication, while more points may be added. */
  private readonly keptSamplers: Sampler[][] = [];

  constructor(
    private readonly f: Integrand,
    private readonly points: PointSet,
    private readonly seed: number,
    count: number,
  ) {
    this.sums = Array.from({ length: count }, () => new CompensatedSum());
  }

  /** Adds the points up to `size`, and returns the mean of each replication. */
  extendTo(size: number, onProgress?: (fraction: number) => void): Float64Array {
    const { f, points, columns, sums } = this;
    sums.forEach((sum, replication) => {
      const key = seedKey(this.seed, replication);
      const samplers = this.keptSamplers[replication] ?? [];
      if (size < points.size && replication * points.s < MAX_KEPT_SAMPLERS)
        this.keptSamplers[replication] = samplers;
      const sampledFrom = new Float64Array(points.s).fill(-1);
      for (let start = this.size; start < size; start += BLOCK) {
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
        sum.add(f.evaluate({ start, count, column }), count);
        onProgress?.((replication + (start + count - this.size) / (size - this.size)) / sums.length);
      }
    });
    this.size = size;
    return Float64Array.from(sums, ({ total }) => total / size);
  }
}
