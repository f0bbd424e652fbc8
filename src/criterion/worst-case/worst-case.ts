import { remembered } from '../../algebra/remembered.ts';
import * as wide from '../../algebra/wide.ts';
import type { CoordinateOperator, Criterion, Smoothness } from '../criterion.ts';
import { anyOrderConvolution } from './any-order.ts';
import { Automaton, START } from './automaton.ts';
import { WorstCaseOperator } from './operator.ts';
import { SECOND_ORDER_ARRAYS, secondOrderConvolution } from './second-order.ts';

const automata = new Map<number, Automaton>();

/** e² itself: the mean square worst-case error under a random digital shift, the paper's ẽ². For base 2. */
export class WorstCase implements Criterion {
  readonly symbol = 'e²';
  readonly base = 2;
  readonly coordinateFactor = wide.ONE;
  readonly seesAllDigits = true;
  readonly alpha: number;
  readonly d: number;
  readonly decay: number;
  readonly automaton: Automaton;
  readonly entryMass: number;
  readonly operatorArrays: number;

  constructor({ alpha, d }: Smoothness) {
    this.alpha = alpha;
    this.d = d;
    this.decay = 2 * Math.min(alpha, d);
    this.automaton = remembered(automata, alpha, () => new Automaton(alpha));
    this.entryMass = this.massOfFirst(d);
    this.operatorArrays = 2 + (alpha === 2 ? SECOND_ORDER_ARRAYS : this.automaton.output - 1);
  }

  /** Σ r(k) over the entries k ≥ 1 that use only the first `components` of a coordinate. */
  massOfFirst(components: number): number {
    return this.automaton.continuations(1, (position) => (position - 1) % this.d < components)[START];
  }

  /** The m digits of one component reach every syndrome, within the first d·m positions. */
  logLeastShare(m: number): number {
    return -2 * this.alpha * (this.d * m + 1);
  }

  createOperator(size: number): CoordinateOperator {
    const convolution =
      this.alpha === 2 ? secondOrderConvolution(size) : anyOrderConvolution(this.automaton, size);
    return new WorstCaseOperator(this, convolution, size);
  }
}
