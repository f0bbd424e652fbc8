import { leadWithLowest, SIEVE_SIZE, SUM_BLOCK } from '../objective.ts';
import { LevelObjective } from './level-objective.ts';

/** The first indices of the groups of four in which `listAtMost` has seen a value to list. */
const groupStarts = new Int32Array(SIEVE_SIZE / 4);

/** Lists the indices from `from` up to `to` at which the value is at most `limit`, and returns how many there are. */
function listAtMost(values: Float64Array, from: number, to: number, limit: number, list: Int32Array): number {
  // Few values pass, so whole groups are ruled out first.
  let groups = 0;
  let q = from | 0;
  for (const end = (to - 3) | 0; q < end; q = (q + 4) | 0) {
    const firstPair = +(values[q] <= limit) | +(values[(q + 1) | 0] <= limit);
    const secondPair = +(values[(q + 2) | 0] <= limit) | +(values[(q + 3) | 0] <= limit);
    groupStarts[groups] = q;
    groups = (groups + (firstPair | secondPair)) | 0;
  }
  let count = 0;
  for (let group = 0; group < groups; group++) {
    const start = groupStarts[group];
    for (let i = 0; i < 4; i++) {
      list[count] = start + i;
      count += +(values[start + i] <= limit);
    }
  }
  for (; q < to; q++) if (values[q] <= limit) list[count++] = q;
  return count;
}

/** f in base 2. l·q comes from XOR, so neighbouring candidates read neighbouring memory. */
export class BinaryObjective extends LevelObjective {
  /** q, xq, x²q, … for the candidate being scored. */
  private readonly shifts = new Int32Array(32);
  private readonly partialSums = new Float64Array(SIEVE_SIZE);

  score(q: number, cutoff: number, slack: number): number {
    const { shifts, r } = this;
    const { values, least, mass } = this.state;
    const { m, modulus } = this.field;
    let sum = r[0] * (values[q] - least);
    let shift = q;
    shifts[0] = q;
    let level = 1;
    for (; sum <= cutoff && r[level] * mass > slack * sum; level++) {
      shift = (shift << 1) ^ (modulus & -(shift >> (m - 1)));
      shifts[level] = shift;
      sum +=
        r[level] * (level === 1 ? values[shift] - least + (values[shift ^ q] - least) : this.levelSum(level));
    }
    this.work += 1 << level;
    return sum;
  }

  /** The sum of H over x^level·q + span(q, …, x^(level−1)·q), in Gray-code order, four at a time. */
  private levelSum(level: number): number {
    const { shifts } = this;
    const { values, least } = this.state;
    const u = shifts[0];
    const v = shifts[1];
    let k = shifts[level];
    let total = 0;
    let block = 0;
    for (let i = 4; i <= 1 << level; i += 4) {
      block +=
        values[k] - least + (values[k ^ u] - least) + (values[k ^ v] - least + (values[k ^ v ^ u] - least));
      k ^= shifts[31 - Math.clz32(i & -i)];
      if ((i & (SUM_BLOCK - 1)) === 0) {
        total += block;
        block = 0;
      }
    }
    return total + block;
  }

  /** Three levels, each in a loop with no branch on the data: mispredictions would cost more than the look-ups. */
  sieve(from: number, to: number, cutoff: number, survivors: Int32Array): number {
    const { r, partialSums } = this;
    const { values, least } = this.state;
    const { m, modulus } = this.field;
    const top = m - 1;
    const r1 = r[0];
    const r2 = r[1];
    const r3 = m > 2 ? r[2] : 0;
    // Rounded up, so that no candidate is lost here. The next loop tests it properly.
    let count = listAtMost(values, from, to, (least + cutoff / r1) * (1 + 2 ** -50), survivors);
    let kept = 0;
    for (let i = 0; i < count; i++) {
      const q = survivors[i];
      const xq = (q << 1) ^ (modulus & -(q >> top));
      const sum = r1 * (values[q] - least) + r2 * (values[xq] - least + (values[xq ^ q] - least));
      survivors[kept] = q;
      partialSums[kept] = sum;
      kept += +(sum <= cutoff);
    }
    this.work += to - from + 2 * count + 4 * kept;
    count = 0;
    for (let i = 0; i < kept; i++) {
      const q = survivors[i];
      const xq = (q << 1) ^ (modulus & -(q >> top));
      const k = (xq << 1) ^ (modulus & -(xq >> top));
      const level =
        values[k] - least + (values[k ^ q] - least) + (values[k ^ xq] - least + (values[k ^ xq ^ q] - least));
      const sum = partialSums[i] + r3 * level;
      survivors[count] = q;
      partialSums[count] = sum;
      count += +(sum <= cutoff);
    }
    leadWithLowest(survivors, partialSums, count);
    return count;
  }
}
