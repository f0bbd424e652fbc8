// The dual entries of one coordinate, by falling weight. r(k) depends only on the top α digits 1 of k, so the entries
// that share those form a block, in which the digits below them are free. An entry with fewer digits is a block alone.
//
// Only the first i components count. Their rows are numbered from 0 in interlaced order, so digit a of component l,
// both from 0, is row a·i + l. The last of the i is the one being chosen.
import { powerOfTwo } from '../../algebra/elementary.ts';
import { START } from '../../criterion/worst-case/automaton.ts';
import type { WorstCase } from '../../criterion/worst-case/worst-case.ts';

/** Weights are stored times 2^this. At α = d = 8 the early components are told apart by weights down to 2^−1600. */
export const WEIGHT_SHIFT = 900;

/** Past this grade even a shifted weight is 0. */
const MAX_GRADE = 960;

/** The blocks of one grade. The grade of a block is Σ (a + 1) over its top digits' positions a, and r is near 4^−grade. */
export interface Band {
  weights: Float64Array;
  /** How many of the first rows are free. */
  frees: Uint8Array;
  /** The rows of the top digits, α for each block. A missing digit, or one past the m-th, has the row i·m. */
  tops: Uint8Array;
}

/** What several lists may still keep between them, in bytes. A band that does not fit is made again when needed. */
export interface Allowance {
  bytes: number;
}

export class BlockList {
  /** How many entries have each grade, in this list or not. */
  readonly entryCounts: Float64Array;
  /** At least the total weight of the entries above each grade. */
  private readonly tails: Float64Array;
  /** How many blocks have each grade, likewise. */
  private readonly blockCounts: Float64Array;
  private readonly bands: (Band | undefined)[] = [];

  /** A list has either the blocks whose sum depends on the last component, or all the others. */
  constructor(
    readonly criterion: WorstCase,
    private readonly m: number,
    readonly components: number,
    private readonly kind: 'dependent' | 'independent',
    private readonly allowance: Allowance,
  ) {
    const { alpha, d } = criterion;
    // Some entry of a grade below α·(d·m + 1) reaches every syndrome, and 80 grades more are past any double.
    const lastGrade = Math.min(alpha * (d * m + 1) + 80, MAX_GRADE);
    this.entryCounts = this.count(lastGrade, powerOfTwo);
    this.blockCounts = this.count(lastGrade, () => 1);
    this.tails = new Float64Array(this.entryCounts.length);
    const excess = this.greatestExcess();
    for (let grade = this.tails.length - 1; grade > 0; grade--) {
      const weight = excess * powerOfTwo(WEIGHT_SHIFT - 2 * grade);
      this.tails[grade - 1] = this.tails[grade] + this.entryCounts[grade] * weight;
    }
  }

  /** Whether the entries from this grade on may weigh more than `limit` in all. */
  outweighs(grade: number, limit: number): boolean {
    const tail = this.tails[grade - 1];
    return tail > 0 && !(tail <= limit);
  }

  band(grade: number): Band {
    const known = this.bands[grade];
    if (known) return known;
    const band = this.createBand(grade);
    const bytes = band.weights.buffer.byteLength + band.frees.buffer.byteLength + band.tops.buffer.byteLength;
    if (bytes <= this.allowance.bytes) {
      this.allowance.bytes -= bytes;
      this.bands[grade] = band;
    }
    return band;
  }

  private positionOf(row: number): number {
    return Math.floor(row / this.components) * this.criterion.d + (row % this.components) + 1;
  }

  /** The greatest r(k)·4^grade. Its terms fall as the digits rise or move apart, so it is reached at a k = 2^v − 1. */
  private greatestExcess(): number {
    const { automaton, alpha } = this.criterion;
    const positions = Array.from({ length: alpha }, (_, i) => i + 1);
    return Math.max(
      ...positions.map((v) => automaton.weight(positions.slice(0, v)) * powerOfTwo(v * (v + 3))),
    );
  }

  /** For each grade, the sum over its blocks of `sizeOf` their number of free rows. */
  private count(lastGrade: number, sizeOf: (free: number) => number): Float64Array {
    const { alpha } = this.criterion;
    // counts[v][grade] is for the entries with v top digits among the rows seen so far, from the highest down.
    const counts = Array.from({ length: alpha + 1 }, () => new Float64Array(lastGrade + 1));
    counts[0][0] = 1;
    for (let row = Math.ceil(lastGrade / this.criterion.d) * this.components; row >= 0; row--) {
      const cost = this.positionOf(row) + 1;
      for (let v = Math.min(alpha, Math.floor(lastGrade / cost)); v >= 1; v--) {
        const size = v === alpha ? sizeOf(row) : 1;
        for (let grade = v * cost; grade <= lastGrade; grade++)
          counts[v][grade] += size * counts[v - 1][grade - cost];
      }
    }
    return counts[1].map((_, grade) => counts.slice(1).reduce((sum, count) => sum + count[grade], 0));
  }

  private createBand(grade: number): Band {
    const { m, components } = this;
    const { alpha, d, automaton } = this.criterion;
    const zeroRow = components * m;
    // Once all m digits of the first component are free, a block reaches every syndrome equally often.
    const covering = components * (m - 1) + 1;
    const weights = new Float64Array(this.blockCounts[grade]);
    const frees = new Uint8Array(weights.length);
    const tops = new Uint8Array(alpha * weights.length);
    let length = 0;
    const rows = new Array<number>(alpha);
    const states = Array.from({ length: alpha + 1 }, () => new Float64Array(automaton.output + 1));
    states[0][START] = powerOfTwo(WEIGHT_SHIFT);

    const addBlock = (count: number): void => {
      const free = count === alpha ? rows[0] : 0;
      let usesLast = free >= components;
      for (let i = 0; i < count; i++)
        usesLast ||= rows[i] < zeroRow && rows[i] % components === components - 1;
      const isDependent = usesLast && free < covering;
      if (isDependent !== (this.kind === 'dependent')) return;
      const weight = automaton.finish(this.positionOf(rows[count - 1]), states[count - 1]);
      weights[length] = free > covering ? weight * powerOfTwo(free - covering) : weight;
      frees[length] = Math.min(free, covering);
      for (let i = 0; i < alpha; i++)
        tops[length * alpha + i] = i < count ? Math.min(rows[i], zeroRow) : zeroRow;
      length++;
    };

    // With `count` digits placed, the others go on rows from `first` up, and their grades sum to `left`.
    const place = (count: number, first: number, left: number): void => {
      const component = (left - 2) % d;
      if (component < components) {
        rows[count] = Math.floor((left - 2) / d) * components + component;
        addBlock(count + 1);
      }
      if (count + 2 > alpha) return;
      for (let row = first; 2 * (this.positionOf(row) + 1) < left; row++) {
        rows[count] = row;
        automaton.read(this.positionOf(row), states[count], states[count + 1]);
        place(count + 1, row + 1, left - this.positionOf(row) - 1);
      }
    };
    if (grade >= 2) place(0, 0, grade);
    return { weights: weights.subarray(0, length), frees: frees.subarray(0, length), tops };
  }
}

/** The sum of the rows of one block's top digits. `offset` is where these rows start in their array. */
export function topSum({ tops }: Band, block: number, alpha: number, rows: Int32Array, offset = 0): number {
  let sum = 0;
  for (let i = block * alpha; i < (block + 1) * alpha; i++) sum ^= rows[offset + tops[i]];
  return sum;
}

/** The row to add to go from entry i − 1 of a block to entry i, in Gray-code order. */
export const grayRow = (i: number): number => 31 - Math.clz32(i & -i);
