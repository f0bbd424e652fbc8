import type { Field } from '../../algebra/logarithms.ts';
import type { Bound } from '../../criterion/bound/bound.ts';
import { State } from '../../criterion/state.ts';
import type { Objective, Situation } from '../objective.ts';

/** f(q) = Σ_{a=1..m} r_a Σ_{l with a digits} H(l·q). What its two implementations share. */
export abstract class LevelObjective implements Objective {
  work = 0;
  factor = 0;
  readonly shift = 0;
  readonly entryMass: number;
  /** The weights of levels 1 to m, then a 0. */
  readonly r: Float64Array;
  protected state = new State(0);

  constructor(
    private readonly bound: Bound,
    protected readonly field: Field,
  ) {
    this.entryMass = bound.componentMass;
    this.r = Float64Array.of(...bound.levelWeights(field.m), 0);
  }

  load({ state, earlier }: Situation): void {
    this.state = state;
    this.factor = this.bound.componentFactors[earlier.length];
    this.work = 0;
  }

  get isConstant(): boolean {
    return this.state.peak === 0;
  }

  /** The entries of more than m digits reach every syndrome equally often. */
  remainder(): number {
    const { values, least } = this.state;
    let total = 0;
    for (let k = 0; k < values.length; k++) total += values[k] - least;
    return this.r[this.field.m - 1] * this.entryMass * total;
  }

  abstract score(q: number, cutoff: number, slack: number): number;
  abstract sieve(from: number, to: number, cutoff: number, survivors: Int32Array): number;
}
