// Pruning fails where a few cells hold nearly all of the state, as in the first coordinates: a look-up seldom meets one.
// But an entry (own, other) meets the cell σ for just one candidate, q = (σ + other)/own. So the heavy terms of every f
// can be handed out directly, the heaviest first, until they rule out all but a few candidates.
import { binaryExponent } from '../../algebra/elementary.ts';
import { logarithms, type Logarithms } from '../../algebra/logarithms.ts';
import { EXACT, lowestAllowed, type Choice } from '../objective.ts';
import { settle, SLACKS, type Rival } from '../prune.ts';
import { grayRow, topSum, type Band } from './blocks.ts';
import type { WorstCaseObjective } from './objective.ts';

/** Terms for each candidate in the first round. It takes about ln N of them to reach all but a few. */
const FIRST_ROUND = 8;
/** Each round brings the number of terms to this many times what it was. */
const GROWTH = 1.5;

/** A cell of grade g holds about 4^−g of the greatest. No double is smaller than the last grade. */
const CELL_GRADES = 540;

export class Scatter {
  private readonly tables: Logarithms;
  /** A lower bound on f(g^i), at i, less `common`. */
  private readonly lower: Float64Array;
  /** The terms that every candidate has. */
  private common = 0;
  /** The cells that are not 0, by grade. Those of grade g start at starts[g]. */
  private readonly cells: Int32Array;
  private readonly starts = new Int32Array(CELL_GRADES + 2);

  constructor(private readonly objective: WorstCaseObjective) {
    this.tables = logarithms(objective.field);
    this.lower = new Float64Array(this.tables.powers.length);
    this.cells = new Int32Array(this.tables.powers.length + 1);
  }

  choose(choice: Choice): number {
    const { objective, lower } = this;
    this.sortCells();
    lower.fill(0);
    this.common = 0;
    let cutoff = Infinity;
    // The terms are handed out in the order of their grade, which is their entry's plus their cell's.
    let grade = 0;
    let terms = 0;
    for (let round = 0, budget = FIRST_ROUND * lower.length; ; round++, budget *= GROWTH) {
      const first = grade + 1;
      while (terms < budget && objective.blocks.outweighs(grade + 1, 0)) terms += this.countTerms(++grade);
      this.handOut(first, grade);

      const slack = SLACKS[round] ?? EXACT;
      const workBefore = objective.work;
      const leading = objective.score(lowestAllowed(choice, this.tables.powers, lower), Infinity, slack);
      cutoff = Math.min(cutoff, choice.tiedWith(leading * (1 + slack)));
      // Another round is worth its cost only while scoring the rivals would cost more.
      const rivals = this.rivals(choice, cutoff, budget / (objective.work - workBefore));
      if (rivals)
        return settle(objective, choice, { rivals, cutoff, slacks: SLACKS, budget: Infinity }) as number;
    }
  }

  private sortCells(): void {
    const { cells, starts, objective } = this;
    const { values, least } = objective.state;
    const top = binaryExponent(objective.greatest);
    const gradeOf = (k: number): number => Math.max(top - binaryExponent(values[k] - least), 0) >> 1;
    // The rows of a single component never sum to 0.
    const firstCell = objective.blocks.components === 1 ? 1 : 0;
    starts.fill(0);
    for (let k = firstCell; k < values.length; k++) if (values[k] > least) starts[gradeOf(k) + 1]++;
    for (let grade = 1; grade < starts.length; grade++) starts[grade] += starts[grade - 1];
    const next = starts.slice();
    for (let k = firstCell; k < values.length; k++) if (values[k] > least) cells[next[gradeOf(k)]++] = k;
  }

  /** Where the cells of this grade and the later ones start. */
  private cellsFrom(grade: number): number {
    return this.starts[Math.min(Math.max(grade, 0), CELL_GRADES + 1)];
  }

  private countTerms(grade: number): number {
    let count = 0;
    for (let entryGrade = 2; entryGrade <= grade; entryGrade++) {
      const cellCount = this.cellsFrom(grade - entryGrade + 1) - this.cellsFrom(grade - entryGrade);
      count += this.objective.blocks.entryCounts[entryGrade] * cellCount;
    }
    return count;
  }

  /** Adds the terms with grades from `first` to `last`. */
  private handOut(first: number, last: number): void {
    for (let entryGrade = 2; entryGrade <= last; entryGrade++) {
      const cells = this.cells.subarray(
        this.cellsFrom(first - entryGrade),
        this.cellsFrom(last - entryGrade + 1),
      );
      if (cells.length === 0) continue;
      const band = this.objective.blocks.band(entryGrade);
      for (let block = 0; block < band.weights.length; block++) this.handOutBlock(band, block, cells);
    }
  }

  private handOutBlock(band: Band, block: number, cells: Int32Array): void {
    const { lower } = this;
    const { logs } = this.tables;
    const { ownDigits, earlierRows, criterion, state } = this.objective;
    const { values, least } = state;
    const size = 2 ** band.frees[block];
    const firstOwn = topSum(band, block, criterion.alpha, ownDigits);
    const firstOther = topSum(band, block, criterion.alpha, earlierRows);
    for (let c = 0; c < cells.length; c++) {
      const term = band.weights[block] * (values[cells[c]] - least);
      let own = firstOwn;
      let product = firstOther ^ cells[c];
      for (let i = 1; i <= size; i++) {
        if (own !== 0 && product !== 0) {
          const log = logs[product] - logs[own];
          lower[log + (lower.length & (log >> 31))] += term;
        } else if (own === product) {
          this.common += term;
        }
        own ^= ownDigits[grayRow(i)];
        product ^= earlierRows[grayRow(i)];
      }
    }
  }

  /** The candidates that are not ruled out, unless there are more than `most`. */
  private rivals(choice: Choice, cutoff: number, most: number): Rival[] | undefined {
    const { lower, common } = this;
    const { powers } = this.tables;
    const rivals: Rival[] = [];
    for (let i = 0; i < lower.length; i++) {
      if (lower[i] + common > cutoff || !choice.isAllowed(powers[i])) continue;
      if (rivals.length >= most) return undefined;
      rivals.push({ q: powers[i], lower: lower[i] + common });
    }
    return rivals;
  }
}
