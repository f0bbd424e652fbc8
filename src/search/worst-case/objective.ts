import type { Field } from '../../algebra/logarithms.ts';
import { remembered } from '../../algebra/remembered.ts';
import { State } from '../../criterion/state.ts';
import type { WorstCase } from '../../criterion/worst-case/worst-case.ts';
import { SUM_BLOCK, type Objective, type Situation } from '../objective.ts';
import { BlockList, grayRow, topSum, WEIGHT_SHIFT, type Allowance } from './blocks.ts';
import { CosetSums, Spans } from './cosets.ts';
import { Sieve } from './sieve.ts';

/** Scattered look-ups in this share of the state cost about as much as summing all of it in order. */
const LOOK_UP_SHARE = 1 / 16;
/** In a small state, the fixed cost of those sums is about this many look-ups. */
const FIXED_LOOK_UPS = 256;

const NO_SYNDROME = -1;

function entry(values: Float64Array, least: number, skipped: number, k: number): number {
  return k === skipped ? 0 : values[k] - least;
}

/** The most memory that the lists of blocks keep. They grow fast with α, and fit within this up to about α = 6. */
export function blockBytes(alpha: number, size: number): number {
  const forSmoothness = Math.min(2 ** (13 + 3 * alpha), 2 ** 26, 2 ** 13 * size);
  return Math.max(forSmoothness, alpha > 3 ? 16 * size : 0);
}

/** f(q) = Σ r(k)·W(the syndrome of k), over the blocks of entries that depend on q and use no later component. */
export class WorstCaseObjective implements Objective {
  work = 0;
  readonly factor = 1;
  readonly shift = WEIGHT_SHIFT;
  entryMass = 0;
  state = new State(0);
  /** The blocks of f. */
  blocks!: BlockList;
  /** The rows of the earlier components, with 0 for those of the candidate. */
  earlierRows = new Int32Array(0);
  /** The rows of the candidate 1, with 0 for the others. Their sum over an entry is its digits in the last component. */
  ownDigits = new Int32Array(0);
  private rows = new Int32Array(0);
  private readonly lists = new Map<string, BlockList>();
  private readonly masses: number[] = [];
  private readonly allowance: Allowance;
  private readonly spans: Spans;
  private cosetSums: CosetSums | undefined;
  private readonly firstLook: Sieve;
  private isSieveLoaded = false;

  constructor(
    readonly criterion: WorstCase,
    readonly field: Field,
  ) {
    this.firstLook = new Sieve(field);
    this.spans = new Spans(criterion.alpha);
    this.allowance = { bytes: blockBytes(criterion.alpha, 2 ** field.m) };
  }

  load({ state, earlier }: Situation): void {
    const components = earlier.length + 1;
    this.state = state;
    this.work = 0;
    this.blocks = this.list(components, 'dependent');
    this.entryMass = this.masses[components] ??= this.criterion.massOfFirst(components);
    this.isSieveLoaded = false;
    this.earlierRows = new Int32Array(components * this.field.m + 1);
    this.ownDigits = this.earlierRows.slice();
    earlier.forEach((q, l) => this.setRows(this.earlierRows, l, q));
    this.setRows(this.ownDigits, components - 1, 1);
    this.rows = this.earlierRows.slice();
  }

  /** The greatest value that f can look up. The rows of a single component never sum to 0. */
  get greatest(): number {
    return this.blocks.components === 1 ? this.state.peak : this.state.height;
  }

  get isConstant(): boolean {
    return this.greatest === 0;
  }

  /** Whether syndrome 0 holds more than all the others could, and f can meet it. */
  get isNearlyDelta(): boolean {
    const { values, least, peak } = this.state;
    return this.blocks.components > 1 && peak * values.length < values[0] - least;
  }

  score(q: number, cutoff: number, slack: number): number {
    const { blocks } = this;
    const { peak } = this.state;
    this.setRows(this.rows, blocks.components - 1, q);
    if (!this.isNearlyDelta) return this.sumBlocks(blocks, cutoff, slack / this.greatest);

    // In the first coordinate, or with tiny weights, thousands of candidates are close. The origin's share of f needs
    // no look-ups, and the rest of the state is then too small to need many.
    const fromOrigin = this.sumAtOrigin(cutoff, slack / 2);
    if (fromOrigin > cutoff || peak === 0) return fromOrigin;
    return this.sumBlocks(blocks, cutoff, slack / 2 / peak, fromOrigin);
  }

  remainder(slack: number): number {
    const others = this.list(this.blocks.components, 'independent');
    this.setRows(this.rows, others.components - 1, 1);
    return this.sumBlocks(others, Infinity, slack / this.state.height);
  }

  sieve(from: number, to: number, cutoff: number, survivors: Int32Array): number {
    if (!this.isSieveLoaded) this.firstLook.load(this.blocks, this.ownDigits, this.earlierRows);
    this.isSieveLoaded = true;
    const count = this.firstLook.run(this.state, from, to, cutoff, survivors);
    this.work += this.firstLook.work;
    return count;
  }

  private list(components: number, kind: 'dependent' | 'independent'): BlockList {
    const create = (): BlockList =>
      new BlockList(this.criterion, this.field.m, components, kind, this.allowance);
    return remembered(this.lists, `${components} ${kind}`, create);
  }

  /** Writes q, xq, x²q, … as the rows of one component. */
  private setRows(rows: Int32Array, component: number, q: number): void {
    const { m, modulus } = this.field;
    const { components } = this.blocks;
    for (let row = component, shift = q; row < components * m; row += components) {
      rows[row] = shift;
      shift = (shift << 1) ^ (modulus & -(shift >> (m - 1)));
    }
  }

  /**
   * Stops past `cutoff`, or once the weight of the entries that are left is at most `tailShare` of the sum. Given the
   * terms `fromOrigin`, it starts from those, and skips syndrome 0.
   */
  private sumBlocks(list: BlockList, cutoff: number, tailShare: number, fromOrigin?: number): number {
    const { rows, state } = this;
    const { values, least } = state;
    const { alpha } = this.criterion;
    const lookUpLimit = this.work + FIXED_LOOK_UPS + LOOK_UP_SHARE * values.length;
    let cosetSums: CosetSums | undefined;
    const skipped = fromOrigin === undefined ? NO_SYNDROME : 0;
    let sum = fromOrigin ?? 0;
    for (let grade = 2; list.outweighs(grade, tailShare * sum); grade++) {
      const band = list.band(grade);
      const { weights, frees } = band;
      let bandSum = 0;
      for (let block = 0; block < weights.length; block++) {
        const free = frees[block];
        if (!cosetSums && this.work + (1 << Math.min(free, 30)) > lookUpLimit)
          cosetSums = this.buildCosetSums(skipped === 0);
        let blockSum: number;
        if (free === 0) blockSum = entry(values, least, skipped, topSum(band, block, alpha, rows));
        else if (cosetSums?.covers(free)) blockSum = cosetSums.sum(band, block);
        else blockSum = this.lookUp(topSum(band, block, alpha, rows), free, skipped);
        bandSum += weights[block] * blockSum;
      }
      this.work += weights.length;
      sum += bandSum;
      if (sum > cutoff) break;
    }
    return sum;
  }

  /** The terms of f that look up syndrome 0: a block has some exactly when its coset is the span itself. */
  private sumAtOrigin(cutoff: number, slack: number): number {
    const { blocks, spans, rows, state } = this;
    const origin = state.values[0] - state.least;
    spans.build(rows);
    this.work += rows.length * this.field.m;
    let sum = 0;
    for (let grade = 2; origin * sum <= cutoff && blocks.outweighs(grade, slack * sum); grade++) {
      const band = blocks.band(grade);
      const { weights, frees } = band;
      for (let block = 0; block < weights.length; block++) {
        if (spans.cosetOf(band, block) === 0) sum += weights[block] * spans.multiplicities[frees[block]];
      }
      this.work += weights.length;
    }
    return origin * sum;
  }

  /** The sum over the entries of one block, two at a time. */
  private lookUp(first: number, free: number, skipped: number): number {
    const { rows } = this;
    const { values, least } = this.state;
    const u = rows[0];
    let total = 0;
    let part = 0;
    for (let i = 2, k = first; i <= 1 << free; i += 2) {
      part += entry(values, least, skipped, k) + entry(values, least, skipped, k ^ u);
      k ^= rows[grayRow(i)];
      if ((i & (SUM_BLOCK - 1)) === 0) {
        total += part;
        part = 0;
      }
    }
    this.work += 1 << free;
    return total + part;
  }

  private buildCosetSums(skipsOrigin: boolean): CosetSums {
    const size = this.state.values.length;
    this.cosetSums ??= new CosetSums(size, this.spans);
    this.cosetSums.build(this.state, this.rows, skipsOrigin);
    this.work += size / 4 + this.rows.length * this.field.m;
    return this.cosetSums;
  }
}
