import type { Wide } from '../algebra/wide.ts';
import type { DualSum } from '../criterion/dual-sum.ts';

/** A generating vector that grows by one component at a time. */
export abstract class Greedy {
  vector: number[] = [];
  onComponent?: () => void;
  /** The criterion of the rule with all N points. */
  abstract readonly sum: DualSum;
  /** What the search minimises. */
  abstract readonly bound: Wide;

  /** Up to `count` choices for the next component, best first. */
  abstract best(count?: number): number[];
  abstract take(q: number): void;
  protected abstract restart(): void;

  /** The components that the coordinate in progress has already. */
  protected earlier(d: number): number[] {
    return this.vector.slice(this.vector.length - (this.vector.length % d));
  }

  /** Takes the components of `prefix`, then the best ones, until there are `length`. */
  run(prefix: readonly number[], length: number): this {
    const isContinued = this.vector.every((q, i) => q === prefix[i]);
    if (!isContinued) {
      this.vector = [];
      this.restart();
    }
    while (this.vector.length < length) {
      this.take(prefix[this.vector.length] ?? this.best()[0]);
      this.onComponent?.();
    }
    return this;
  }
}
