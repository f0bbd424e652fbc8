import { SIEVE_SIZE } from '../objective.ts';
import { grayRow, topSum } from './blocks.ts';
import type { WorstCaseObjective } from './objective.ts';

/** The first look takes about this many of the heaviest entries. Few candidates are left after them. */
const ENTRIES = 16;
/** Of those it uses the ones whose last component has no more than four digits. */
const OWN_LIMIT = 16;

interface Entry {
  weight: number;
  /** The syndrome is own·q + other. */
  own: number;
  other: number;
}

function heaviestEntries({ blocks, earlierRows, ownDigits, criterion }: WorstCaseObjective): Entry[] {
  const entries: Entry[] = [];
  for (let grade = 2; entries.length < ENTRIES && blocks.outweighs(grade, 0); grade++) {
    const band = blocks.band(grade);
    band.weights.forEach((weight, block) => {
      let own = topSum(band, block, criterion.alpha, ownDigits);
      let other = topSum(band, block, criterion.alpha, earlierRows);
      for (let i = 1; i <= 2 ** band.frees[block]; i++) {
        entries.push({ weight, own, other });
        own ^= ownDigits[grayRow(i)];
        other ^= earlierRows[grayRow(i)];
      }
    });
  }
  return entries.filter(({ own }) => own < OWN_LIMIT);
}

const partialSums = new Float64Array(SIEVE_SIZE);

/** One entry at a time over many candidates, with no branch on the data: mispredictions cost more than look-ups. */
export class Sieve {
  private readonly entries: Entry[];

  constructor(private readonly objective: WorstCaseObjective) {
    this.entries = heaviestEntries(objective);
  }

  run(from: number, to: number, cutoff: number, survivors: Int32Array): number {
    const { values, least } = this.objective.state;
    const { m, modulus } = this.objective.field;
    const top = m - 1;
    let count = to - from;
    for (let i = 0; i < count; i++) {
      survivors[i] = from + i;
      partialSums[i] = 0;
    }
    for (const { weight, own, other } of this.entries) {
      this.objective.work += count;
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const q = survivors[i];
        const xq = (q << 1) ^ (modulus & -(q >> top));
        const x2q = (xq << 1) ^ (modulus & -(xq >> top));
        const x3q = (x2q << 1) ^ (modulus & -(x2q >> top));
        const low = (q & -(own & 1)) ^ (xq & -((own >> 1) & 1));
        const high = (x2q & -((own >> 2) & 1)) ^ (x3q & -(own >> 3));
        const sum = partialSums[i] + weight * (values[low ^ high ^ other] - least);
        survivors[kept] = q;
        partialSums[kept] = sum;
        kept += +(sum <= cutoff);
      }
      count = kept;
      if (count === 0) break;
    }
    return count;
  }
}
