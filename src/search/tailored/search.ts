// The search for a tailored net: each row of each matrix is the argmin of an array. docs/method.md derives it.
import { powerOfTwo } from '../../algebra/elementary.ts';
import * as wide from '../../algebra/wide.ts';
import type { Wide } from '../../algebra/wide.ts';
import { DualSum } from '../../criterion/dual-sum.ts';
import type { Problem } from '../../criterion/problem.ts';
import { State } from '../../criterion/state.ts';
import { LIFT, type RowOperator } from '../../criterion/worst-case/rows/operator.ts';
import type { OrderWeights } from '../../criterion/worst-case/automaton.ts';
import { RowAutomaton, ROWS } from '../../criterion/worst-case/rows/row-automaton.ts';
import { SUBTRACTION_ERROR } from '../ties.ts';
import { Levels, type LevelRange } from './levels.ts';

/** Takes the place of a weight of 0, so that such a coordinate gets the rows of a very light one. */
const LIGHTEST = wide.of(1, -(2 ** 40));

export interface Aims extends LevelRange {
  alpha: number;
  /** The search of a matrix ends once repeating its last row costs less than this share of what it adds to e². */
  stop: number;
}

export class RowSearch {
  readonly sum: DualSum;
  private readonly levels: Levels;
  /** e² of the finished coordinates. Like every list here, it has an entry for each level, from the lowest up. */
  finished: Wide[];
  private delta: State | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly aims: Aims,
    private readonly operator: RowOperator,
  ) {
    this.sum = new DualSum(problem, 'search', operator);
    this.levels = new Levels(operator, aims);
    this.finished = this.levels.sizes.map(() => wide.ZERO);
  }

  /**
   * Chooses the rows of the next coordinate, whose low bits have to be `held`, and adds it to the sum. In both lists
   * the last row fills the rest of the matrix.
   */
  addCoordinate(orders: OrderWeights | undefined, held: readonly number[]): number[] {
    const { operator, sum } = this;
    const automaton = orders ? new RowAutomaton(this.aims.alpha, orders) : operator.sobolev;
    const w = sum.searchState;
    // A constant state prefers no row. The best net in one dimension is then as good as any, and fit for use.
    const guide = w.height > 0 ? w : (this.delta ??= new State(this.problem.size).reset(1));
    const rows = this.chooseRows(guide, automaton, held);
    operator.finish(rows);
    return this.addMatrix(rows);
  }

  /** Adds a coordinate whose rows this operator has chosen, here or in an earlier search. */
  addMatrix(rows: number[]): number[] {
    const { operator, sum } = this;
    operator.addComponent(rows);
    const q = operator.apply(sum.searchState);
    this.finished = this.finished.map((before, i) =>
      wide.add(before, wide.multiply(sum.scale, sumOverMultiples(q, this.levels.sizes[i]))),
    );
    sum.add(rows);
    return rows;
  }

  private chooseRows(w: State, automaton: RowAutomaton, held: readonly number[]): number[] {
    const { operator, levels, problem, aims } = this;
    operator.start(w, automaton);
    const height = w.height * powerOfTwo(LIFT);
    const noise = SUBTRACTION_ERROR * w.removed * powerOfTwo(LIFT);
    const { soFar, floors } = this.inUnitsOfF(w);
    // A level whose e² is still 0 would make the product 0. It counts as N^−2α, about the least that it can end with.
    const orLeast = (value: Wide, i: number): Wide =>
      wide.isZero(value) ? wide.of(height, -2 * aims.alpha * (aims.lowest + i + 1)) : value;

    const rows: number[] = [];
    let added = 0;
    for (const mass of automaton.rowMasses()) {
      const position = rows.length + 1;
      floors.forEach((floor, i) => (soFar[i] = wide.add(soFar[i], wide.multiply(floor, wide.of(mass)))));
      const lowBits = held[Math.min(position, held.length) - 1];
      const row = levels.choose(soFar.map(orLeast), lowBits, noise * mass);
      rows.push(row);
      levels.gains(row).forEach((gain, i) => (soFar[i] = wide.add(soFar[i], wide.of(gain))));
      added += operator.f[row];

      // Two equal rows put a vector in the dual net. Once that weighs next to nothing, this row stays the best.
      const isSettled = height * automaton.pairWeight(position) < aims.stop * added;
      if (position === ROWS || (isSettled && position >= Math.max(problem.m, held.length))) break;
      operator.read(position, row);
    }
    return rows;
  }

  /** e² of the finished coordinates, and W's floor as each level sees it. */
  private inUnitsOfF({ floor }: State): { soFar: Wide[]; floors: Wide[] } {
    const { sum, levels, problem } = this;
    const unit = wide.of(1, this.operator.exponent);
    const weight = wide.multiply(wide.isZero(sum.scale) ? LIGHTEST : sum.scale, unit);
    return {
      soFar: this.finished.map((value) => wide.divide(value, weight)),
      floors: levels.sizes.map((size) =>
        wide.multiply(wide.divide(floor, unit), wide.of(problem.size / size)),
      ),
    };
  }
}

/** The weight of the dual net of the first `size` points: of the syndromes that are 0 in their low bits. */
function sumOverMultiples({ values, exponent, floor }: State, size: number): Wide {
  let sum = 0;
  for (let k = 0; k < values.length; k += size) sum += values[k];
  return wide.add(wide.of(sum, exponent), wide.multiply(floor, wide.of(values.length / size)));
}
