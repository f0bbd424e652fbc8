import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import type { CoordinateOperator } from './criterion.ts';
import type { Step } from '../weights/plan.ts';
import { isFlat, needsPointProducts, PointProducts } from './point-products.ts';
import type { Problem } from './problem.ts';
import { checkRange, checkRangeAhead, checkRangeFrom } from './range.ts';
import { State } from './state.ts';

/** A criterion's sum over the dual net, built up one component at a time. docs/method.md derives it. */
export class DualSum {
  private readonly states = new Map<number, State>();
  private readonly spare: State[] = [];
  /** W, where it is a sum of several states. */
  private mixture: State | undefined;
  private pointProducts: PointProducts | undefined;
  private step!: Step;
  private coordinate = 0;
  /** How many components the coordinate in progress has. */
  private position = 0;
  /** The sum over the finished coordinates. */
  private finished = wide.ZERO;
  /** What one unit of (M W)(0) adds to the sum. */
  scale = wide.ZERO;
  /** The first coordinate, from 0, whose state was flat and could not be made accurate. */
  flatFrom: number | undefined;

  /** A value needs only the floor of a flat state. A search needs the rest of it too. */
  constructor(
    private readonly problem: Problem,
    private readonly purpose: 'value' | 'search',
    private readonly operator: CoordinateOperator = problem.criterion.createOperator(problem.size),
  ) {
    checkRangeAhead(problem);
    this.restart();
  }

  /** Goes back to no components, and keeps the arrays. */
  restart(): void {
    this.spare.push(...this.states.values());
    this.states.clear();
    this.states.set(0, this.blank().reset(1));
    this.position = 0;
    this.finished = wide.ZERO;
    if (this.purpose === 'search' && needsPointProducts(this.problem)) {
      this.pointProducts = new PointProducts(this.problem, this.operator);
    }
    this.begin(0);
  }

  /** The state from which the next component is chosen. */
  get searchState(): State {
    return this.operator.searchState;
  }

  /** The criterion of the finished coordinates, and as much of the next one as its operator has summed. */
  get value(): Wide {
    if (this.position === 0) return this.finished;
    return wide.add(this.finished, wide.multiply(this.scale, this.operator.summed));
  }

  /** Adds the component whose generating matrix has these rows. */
  add(rows: readonly number[]): void {
    this.operator.addComponent(rows);
    this.pointProducts?.add(rows);
    this.position++;
    if (this.position === this.problem.d) this.finishCoordinate();
    checkRange(this.problem, this.value);
  }

  private finishCoordinate(): void {
    this.finished = this.value;
    this.position = 0;
    for (const move of this.step.moves) this.move(move);
    for (const index of this.step.finished) {
      const state = this.states.get(index);
      if (state) this.spare.push(state);
      this.states.delete(index);
    }
    const next = this.coordinate + 1;
    if (next === this.problem.s) return;
    const isPowerOfTwo = (next & (next - 1)) === 0;
    if (isPowerOfTwo) checkRangeFrom(this.problem, next, this.floors());
    this.begin(next);
  }

  private floors(): Map<number, Wide> {
    return new Map(Array.from(this.states, ([index, state]) => [index, state.floor]));
  }

  private move({ from, targets }: Step['moves'][number]): void {
    const source = this.states.get(from);
    const live = targets.filter(({ factor }) => !wide.isZero(factor));
    if (!source || live.length === 0) return;
    const extended = this.operator.apply(source);
    for (const { to, factor } of live) {
      const target = this.states.get(to) ?? this.blank();
      // The errors of earlier coordinates have shrunk along with the differences that they blur.
      target.removed = 0;
      target.setSum(target, wide.multiply(factor, this.problem.criterion.coordinateFactor), extended);
      this.states.set(to, target);
    }
  }

  private begin(coordinate: number): void {
    this.coordinate = coordinate;
    this.step = this.problem.plan.step(coordinate);
    this.scale = wide.multiply(this.step.scale, this.problem.criterion.coordinateFactor);
    const terms = this.step.terms.filter(
      ({ state, weight }) => this.states.has(state) && !wide.isZero(weight),
    );
    let w: State;
    if (terms.length === 1) {
      // A single state serves as W itself, and its weight goes into the scale.
      const [{ state, weight }] = terms;
      w = this.states.get(state) as State;
      this.scale = wide.multiply(this.scale, weight);
    } else {
      w = this.mix(terms);
    }
    if (isFlat(w)) {
      if (this.pointProducts) this.pointProducts.rebuild(w);
      else this.flatFrom ??= coordinate;
    }
    this.operator.begin(w);
  }

  private mix(terms: Step['terms']): State {
    const mixture = this.mixture?.reset() ?? new State(this.problem.size);
    this.mixture = mixture;
    for (const { state, weight } of terms) mixture.setSum(mixture, weight, this.states.get(state) as State);
    return mixture;
  }

  private blank(): State {
    return this.spare.pop()?.reset() ?? new State(this.problem.size);
  }
}
