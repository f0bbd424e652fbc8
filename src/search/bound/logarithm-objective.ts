import type { Field, Logarithms } from '../../algebra/logarithms.ts';
import type { Bound } from '../../criterion/bound/bound.ts';
import { SUM_BLOCK, type Situation } from '../objective.ts';
import { LevelObjective } from './level-objective.ts';

/** f in any base. H is copied in the order of a generator's powers, where multiplying by q is a rotation. */
export class LogarithmObjective extends LevelObjective {
  /** The sum of H over the multiples of g^i, at i. */
  private readonly classes: Float64Array;

  constructor(
    bound: Bound,
    field: Field,
    private readonly tables: Logarithms,
  ) {
    super(bound, field);
    this.classes = new Float64Array(tables.powers.length);
  }

  override load(situation: Situation): void {
    super.load(situation);
    const { classes } = this;
    const { values, least } = this.state;
    const { base } = this.field;
    const { powers } = this.tables;
    for (let i = 0; i < classes.length; i++) classes[i] = (base - 1) * (values[powers[i]] - least);
  }

  score(q: number, cutoff: number, slack: number): number {
    const { classes, r } = this;
    const { base } = this.field;
    const { mass } = this.state;
    const { logs } = this.tables;
    const rotation = logs[q];
    let sum = 0;
    for (let level = 0, first = 1; sum <= cutoff && r[level] * mass > slack * sum; level++, first *= base) {
      for (let start = first; start < 2 * first; start += SUM_BLOCK) {
        const end = Math.min(start + SUM_BLOCK, 2 * first);
        let block = 0;
        for (let l = start; l < end; l++) {
          const i = logs[l] + rotation;
          block += classes[i < classes.length ? i : i - classes.length];
        }
        sum += r[level] * block;
      }
      this.work += first;
    }
    return sum;
  }

  sieve(from: number, to: number, cutoff: number, survivors: Int32Array): number {
    const { classes, r } = this;
    const { logs } = this.tables;
    let count = 0;
    for (let q = from; q < to; q++) {
      survivors[count] = q;
      count += +(r[0] * classes[logs[q]] <= cutoff);
    }
    this.work += to - from;
    return count;
  }
}
