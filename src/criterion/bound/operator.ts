import * as wide from '../../algebra/wide.ts';
import type { Wide } from '../../algebra/wide.ts';
import type { CoordinateOperator } from '../criterion.ts';
import { State } from '../state.ts';
import type { EntryWeights } from './entry-weights.ts';
import { Kernel } from './kernel.ts';
import { levelsOf, type Levels } from './levels.ts';

/** M = Π(1 + K) − 1 over the components, built without the subtraction: Q = 0, and then d times Q += K(W + Q). */
export class BoundOperator implements CoordinateOperator {
  private readonly kernel: Kernel;
  private readonly q: State;
  /** H = W + Q. */
  private readonly h: State;
  private w!: State;
  private components: Levels[] = [];
  /** The state W that Q was last built on. */
  private source: State | undefined;

  constructor(
    private readonly bound: EntryWeights,
    size: number,
  ) {
    this.kernel = new Kernel(bound);
    this.q = new State(size);
    this.h = new State(size);
  }

  begin(w: State): void {
    this.w = w;
    this.source = w;
    this.components = [];
  }

  addComponent(rows: readonly number[]): void {
    this.components.push(levelsOf(this.bound, rows));
    this.extend(this.w, this.components.length - 1);
  }

  get searchState(): State {
    return this.components.length === 0 ? this.w : this.h;
  }

  get summed(): Wide {
    return this.components.length === 0 ? wide.ZERO : this.q.origin;
  }

  apply(source: State): State {
    // Q is M W already, which is all that product weights need.
    if (source !== this.source) this.components.forEach((_, position) => this.extend(source, position));
    this.source = source;
    return this.q;
  }

  /** Q += K H, then H = source + Q if a component follows. */
  private extend(source: State, position: number): void {
    const { kernel, q, h, components } = this;
    if (position === 0) kernel.apply(components[0], 0, source, 0, q);
    else kernel.apply(components[position], position, h, 1, q);
    if (position + 1 < this.bound.componentFactors.length) h.setSum(source, wide.ONE, q);
  }
}
