import { integerPower } from '../../algebra/elementary.ts';
import type { Wide } from '../../algebra/wide.ts';
import type { CoordinateOperator, Criterion, Smoothness } from '../criterion.ts';
import type { EntryWeights } from './entry-weights.ts';
import { BoundOperator } from './operator.ts';
import type { Shape } from './shapes.ts';

/** The paper's B and its relatives. The weight of an entry is a product over the components of its coordinate. */
export class Bound implements Criterion, EntryWeights {
  readonly symbol = 'B';
  readonly seesAllDigits = false;
  readonly base: number;
  readonly decay: number;
  readonly coordinateFactor: Wide;
  readonly entryMass: number;
  readonly operatorArrays: number;
  readonly componentFactors: number[];
  readonly componentMass: number;

  constructor({ base, d }: Smoothness, { beta, c, D }: Shape) {
    this.base = base;
    this.decay = beta;
    this.coordinateFactor = D;
    this.componentFactors = Array.from({ length: d }, (_, l) => c(l + 1));
    this.componentMass = (base - 1) / (integerPower(base, beta) - base);
    // Π_l (1 + χ_l(0)) − 1, without the subtraction.
    this.entryMass = this.componentFactors.reduce(
      (sum, factor) => sum + factor * this.componentMass * (1 + sum),
      0,
    );
    const treeArrays = base === 2 ? 1 / 7 : 1.5 / (base - 1);
    this.operatorArrays = 2 + treeArrays;
  }

  /** b^(−βa) for a = 1..count, at index a − 1. */
  levelWeights(count: number): Float64Array {
    const ratio = integerPower(this.base, this.decay);
    const weights = new Float64Array(count);
    let weight = 1;
    for (let a = 0; a < count; a++) {
      weight /= ratio;
      weights[a] = weight;
    }
    return weights;
  }

  /** The entries of more than m digits reach every syndrome equally often. */
  logLeastShare(m: number): number {
    return -this.decay * m * Math.log2(this.base);
  }

  createOperator(size: number): CoordinateOperator {
    return new BoundOperator(this, size);
  }
}
