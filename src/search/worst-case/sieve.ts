import type { Field } from '../../algebra/logarithms.ts';
import type { State } from '../../criterion/state.ts';
import { leadWithLowest, SIEVE_SIZE } from '../objective.ts';
import { grayRow, topSum, type BlockList } from './blocks.ts';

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

function heaviestEntries(blocks: BlockList, ownDigits: Int32Array, earlierRows: Int32Array): Entry[] {
  const entries: Entry[] = [];
  for (let grade = 2; entries.length < ENTRIES && blocks.outweighs(grade, 0); grade++) {
    const band = blocks.band(grade);
    band.weights.forEach((weight, block) => {
      let own = topSum(band, block, blocks.criterion.alpha, ownDigits);
      let other = topSum(band, block, blocks.criterion.alpha, earlierRows);
      for (let i = 1; i <= 2 ** band.frees[block]; i++) {
        entries.push({ weight, own, other });
        own ^= ownDigits[grayRow(i)];
        other ^= earlierRows[grayRow(i)];
      }
    });
  }
  return entries.filter(({ own }) => own < OWN_LIMIT);
}

/** own·q, for `own` below OWN_LIMIT. */
function smallMultiple({ m, modulus }: Field, own: number, q: number): number {
  let product = 0;
  for (let digits = own, shift = q; digits > 0; digits >>= 1) {
    product ^= shift & -(digits & 1);
    shift = (shift << 1) ^ (modulus & -(shift >> (m - 1)));
  }
  return product;
}

const OFFSETS = new Int32Array(SIEVE_SIZE).map((_, i) => i);
const partialSums = new Float64Array(SIEVE_SIZE);

/** One entry at a time over many candidates, with no branch on the data: mispredictions cost more than look-ups. */
export class Sieve {
  /** The look-ups of the last run. */
  work = 0;
  private entries: Entry[] = [];
  /** By own: own·i, for the offsets i in a run. A run starts at a multiple of its length, so q = from ⊕ i. */
  private readonly multiples: Int32Array[] = [];

  constructor(private readonly field: Field) {}

  /** Takes the entries of the objective's present component. */
  load(blocks: BlockList, ownDigits: Int32Array, earlierRows: Int32Array): void {
    const { field } = this;
    this.entries = heaviestEntries(blocks, ownDigits, earlierRows);
    const length = Math.min(SIEVE_SIZE, 2 ** field.m);
    for (const { own } of this.entries)
      this.multiples[own] ??= new Int32Array(length).map((_, i) => smallMultiple(field, own, i));
  }

  run({ values, least }: State, from: number, to: number, cutoff: number, survivors: Int32Array): number {
    this.work = 0;
    let count = to - from;
    survivors.set(OFFSETS);
    partialSums.fill(0);
    for (const { weight, own, other } of this.entries) {
      this.work += count;
      const multiples = this.multiples[own];
      const first = smallMultiple(this.field, own, from) ^ other;
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const offset = survivors[i];
        const sum = partialSums[i] + weight * (values[first ^ multiples[offset]] - least);
        survivors[kept] = offset;
        partialSums[kept] = sum;
        kept += +(sum <= cutoff);
      }
      count = kept;
      if (count === 0) break;
    }
    for (let i = 0; i < count; i++) survivors[i] += from;
    leadWithLowest(survivors, partialSums, count);
    return count;
  }
}
