import { addMultiple, monic } from '../algebra/digits.ts';
import { monicCount } from '../algebra/logarithms.ts';
import { shiftsMod } from '../algebra/polynomial.ts';
import { DualSum } from '../criterion/dual-sum.ts';
import type { Problem } from '../criterion/problem.ts';
import type { Chooser } from './chooser.ts';
import type { Situation } from './objective.ts';

/** The paper's Algorithm 1, one component at a time. */
export class Cbc {
  vector: number[] = [];
  readonly sum: DualSum;
  /**
   * Under `noRepeats`, the monic polynomials taken so far. c·q is as much a repeat as q itself, so multiples are
   * used only when every monic polynomial has been, and a new round begins.
   */
  private readonly used = new Set<number>();

  constructor(
    readonly problem: Problem,
    private readonly chooser: Chooser,
    private readonly noRepeats: boolean,
  ) {
    this.sum = new DualSum(problem, 'search');
  }

  get situation(): Situation {
    const { vector } = this;
    const earlier = vector.slice(vector.length - (vector.length % this.problem.d));
    return { state: this.sum.searchState, earlier };
  }

  /** Up to `count` choices for the next component, best first. */
  best(count = 1): number[] {
    const { chooser, vector, used, situation } = this;
    if (vector.length === 0) return [1];
    const { base } = chooser.field;
    const candidates = monicCount(chooser.field);
    const scalar = this.noRepeats ? 1 + (Math.floor(vector.length / candidates) % (base - 1)) : 1;
    const excluded = count === 1 ? used : new Set(used);
    const choices: number[] = [];
    const isSecond = vector.length === 1 && vector[0] === 1;
    for (;;) {
      const q = isSecond ? chooser.chooseSecond(situation, excluded) : chooser.choose(situation, excluded);
      choices.push(addMultiple(base, 0, scalar, q));
      if (choices.length === count) return choices;
      excluded.add(q);
      if (excluded.size === candidates) return choices;
    }
  }

  take(q: number): void {
    const { field } = this.chooser;
    this.vector.push(q);
    this.sum.add(shiftsMod(field.base, q, field.modulus, field.m));
    if (this.noRepeats) this.used.add(monic(field.base, q));
    if (this.used.size === monicCount(field)) this.used.clear();
  }

  /** Starts afresh, and takes the components of `prefix`, then the best ones, until there are `length`. */
  run(prefix: readonly number[], length: number, onComponent?: () => void): this {
    if (this.vector.length > 0) this.sum.restart();
    this.vector = [];
    this.used.clear();
    while (this.vector.length < length) {
      this.take(prefix[this.vector.length] ?? this.best()[0]);
      onComponent?.();
    }
    return this;
  }
}
