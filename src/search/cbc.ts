import { addMultiple, monic } from '../algebra/digits.ts';
import { monicCount } from '../algebra/logarithms.ts';
import { shiftsMod } from '../algebra/polynomial.ts';
import type { Wide } from '../algebra/wide.ts';
import { DualSum } from '../criterion/dual-sum.ts';
import type { Problem } from '../criterion/problem.ts';
import type { Settings } from '../settings.ts';
import { Chooser } from './chooser.ts';
import { Greedy } from './greedy.ts';
import type { Situation } from './objective.ts';

/** The paper's Algorithm 1, one component at a time. */
export class Cbc extends Greedy {
  readonly sum: DualSum;
  readonly chooser: Chooser;
  /**
   * Under `noRepeats`, the monic polynomials taken so far. c·q is as much a repeat as q itself, so multiples are
   * used only when every monic polynomial has been, and a new round begins.
   */
  private readonly used = new Set<number>();

  constructor(
    private readonly settings: Settings,
    readonly problem: Problem,
    modulus: number,
  ) {
    super();
    const { base, m, method } = settings;
    this.chooser = new Chooser({ base, m, modulus }, problem.criterion, method);
    this.sum = new DualSum(problem, 'search');
  }

  get bound(): Wide {
    return this.sum.value;
  }

  get situation(): Situation {
    return { state: this.sum.searchState, earlier: this.earlier(this.problem.d) };
  }

  best(count = 1): number[] {
    const { chooser, vector, used, situation } = this;
    if (vector.length === 0) return [1];
    const { base } = chooser.field;
    const candidates = monicCount(chooser.field);
    const scalar = this.settings.noRepeats ? 1 + (Math.floor(vector.length / candidates) % (base - 1)) : 1;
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
    if (this.settings.noRepeats) this.used.add(monic(field.base, q));
    if (this.used.size === monicCount(field)) this.used.clear();
  }

  protected restart(): void {
    this.sum.restart();
    this.used.clear();
  }
}
