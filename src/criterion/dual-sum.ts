import { integerPower } from '../algebra/elementary.ts';
import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import type { Criterion } from './criteria.ts';
import { flagOf, type Flag } from './bound/levels.ts';
import { Kernel } from './bound/kernel.ts';
import type { Plan, Step } from './plan.ts';
import { State } from './state.ts';

/** Theorem 1's sum over the dual net, built up one component at a time. docs/method.md derives it. */
export class DualSum {
  private readonly size: number;
  private readonly kernel: Kernel;
  private readonly states = new Map<number, State>();
  private readonly spare: State[] = [];
  /** Q: the dual vectors in which the coordinate in progress takes part. */
  private readonly q: State;
  private readonly h: State;
  /** W, as the single state that it often is, or as a mixture; `scale` is what B weighs it by. */
  private w!: { state: State; scale: Wide };
  private mixture: State | undefined;
  private step!: Step;
  private flags: Flag[] = [];
  private coordinate = 0;
  private finished = wide.ZERO;

  constructor(
    private readonly criterion: Criterion,
    private readonly plan: Plan,
    m: number,
    private readonly s: number,
  ) {
    this.size = integerPower(criterion.base, m);
    this.kernel = new Kernel(criterion);
    this.q = new State(this.size);
    this.h = new State(this.size);
    this.restart();
  }

  /** Goes back to no components, and keeps the arrays. */
  restart(): void {
    this.spare.push(...this.states.values());
    this.states.clear();
    this.states.set(0, this.blank().reset(1));
    this.flags = [];
    this.finished = wide.ZERO;
    this.begin(0);
  }

  /** H = W + Q, from which the next component is chosen. */
  get searchState(): State {
    return this.flags.length === 0 ? this.w.state : this.h;
  }

  /** What one unit of (K H)(0) adds to B, before the factor c_l. */
  get scale(): Wide {
    return this.w.scale;
  }

  /** B of the components so far, as in Remark 1. */
  get bound(): Wide {
    if (this.flags.length === 0) return this.finished;
    return wide.add(this.finished, wide.multiply(this.w.scale, this.q.at(0)));
  }

  /** Adds the component whose generating matrix has these rows. */
  add(rows: readonly number[]): void {
    const position = this.flags.length;
    this.flags.push(flagOf(this.criterion, rows));
    this.extend(this.w.state, position);
    if (this.flags.length === this.criterion.componentFactors.length) this.finishCoordinate();
  }

  /** Q += K H, then H = source + Q if a component follows. */
  private extend(source: State, position: number): void {
    const { kernel, q, h, flags } = this;
    kernel.apply(flags[position], position, position === 0 ? source : h, position === 0 ? 0 : 1, q);
    if (position + 1 < this.criterion.componentFactors.length) h.setSum(source, wide.ONE, q);
  }

  private finishCoordinate(): void {
    this.finished = this.bound;
    // Q is M W already, which is all that product weights need.
    let appliedTo = this.w.state;
    for (const { from, targets } of this.step.moves) {
      const source = this.states.get(from);
      const live = targets.filter(({ factor }) => !wide.isZero(factor));
      if (!source || live.length === 0) continue;
      if (source !== appliedTo) this.flags.forEach((_, position) => this.extend(source, position));
      appliedTo = source;
      for (const { to, factor } of live) {
        const target = this.states.get(to) ?? this.blank();
        // The errors of earlier coordinates have shrunk along with the differences that they blur.
        target.removed = 0;
        this.states.set(
          to,
          target.setSum(target, wide.multiply(factor, this.criterion.coordinateFactor), this.q),
        );
      }
    }
    for (const index of this.step.finished) {
      const state = this.states.get(index);
      if (state) this.spare.push(state);
      this.states.delete(index);
    }
    this.flags = [];
    if (this.coordinate + 1 < this.s) this.begin(this.coordinate + 1);
  }

  private begin(coordinate: number): void {
    this.coordinate = coordinate;
    this.step = this.plan.step(coordinate);
    const scale = wide.multiply(this.step.scale, this.criterion.coordinateFactor);
    const terms = this.step.terms.flatMap(({ state: index, weight }) => {
      const state = this.states.get(index);
      return state && !wide.isZero(weight) ? [{ state, weight }] : [];
    });
    if (terms.length === 1) {
      this.w = { state: terms[0].state, scale: wide.multiply(scale, terms[0].weight) };
      return;
    }
    const mixture = (this.mixture = this.mixture?.reset() ?? new State(this.size));
    for (const { state, weight } of terms) mixture.setSum(mixture, weight, state);
    this.w = { state: mixture, scale };
  }

  private blank(): State {
    return this.spare.pop()?.reset() ?? new State(this.size);
  }
}
