import { logarithms, monicCount, type Field, type Logarithms } from '../algebra/logarithms.ts';
import { levelWeights, totalEntryWeight, type Criterion } from '../criterion/criteria.ts';
import type { State } from '../criterion/state.ts';
import type { Settings } from '../settings.ts';
import { BinaryObjective } from './bound/binary-objective.ts';
import { FftSearch } from './bound/fft-search.ts';
import { LogarithmObjective } from './bound/logarithm-objective.ts';
import type { Contest, Objective } from './objective.ts';
import { candidateRuns, prune } from './prune.ts';
import { perfectSecondComponent } from './bound/second-component.ts';

export type Method = Settings['method'];

/** Candidates this close, relative to the least f, are tied. Changing it would change published vectors. */
const TIE = 1e-12;

/** H less its minimum has rounding errors of about this times the minimum, and a true tie has to survive them. */
const SUBTRACTION_ERROR = 2 ** -48;

/** Look-ups per candidate at which pruning costs about as much as the FFT. */
const PRUNING_BUDGET = 160;

/** Finds the next component for one modulus. It keeps the tables and plans that searches share. */
export class Chooser {
  readonly objective: Objective;
  /** How many choices the FFT has made. */
  fftCount = 0;
  private readonly r: Float64Array;
  private readonly runs: [number, number][];
  private tables: Logarithms | undefined;
  private fft: FftSearch | undefined;

  constructor(
    readonly field: Field,
    private readonly criterion: Criterion,
    private readonly method: Method,
  ) {
    this.r = Float64Array.of(...levelWeights(criterion, field.m), 0);
    this.runs = candidateRuns(field);
    this.objective =
      field.base === 2
        ? new BinaryObjective(field, this.r)
        : new LogarithmObjective(field.base, this.logarithms(), this.r);
  }

  /** The smallest minimiser of f among the monic polynomials not in `excluded`, of which there must be one. */
  choose(state: State, excluded: ReadonlySet<number>): number {
    const { field, objective } = this;
    const first = this.smallestAllowed(excluded);
    if (state.peak === 0 || field.m === 1) return first;

    const noise = SUBTRACTION_ERROR * state.removed * totalEntryWeight(this.criterion);
    const contest: Contest = {
      state,
      tiedWith: (f) => f * (1 + TIE) + noise,
      isAllowed: (q) => excluded.size === 0 || !excluded.has(q),
    };
    objective.load(state);
    const pruned =
      this.method === 'auto'
        ? prune(objective, contest, this.runs, PRUNING_BUDGET * monicCount(field))
        : undefined;
    if (pruned?.settled && pruned.q) return pruned.q;
    this.fftCount++;
    this.fft ??= new FftSearch(field.base, this.logarithms(), this.r);
    return this.fft.choose(objective, contest, pruned?.q ?? first);
  }

  /** As `choose`, for the component that follows q₁ = 1. */
  chooseSecond(state: State, excluded: ReadonlySet<number>): number {
    const perfect = this.method === 'auto' && state.peak > 0 ? perfectSecondComponent(this.field) : undefined;
    return perfect && !excluded.has(perfect) ? perfect : this.choose(state, excluded);
  }

  private smallestAllowed(excluded: ReadonlySet<number>): number {
    for (let first = 1; ; first *= this.field.base) {
      for (let q = first; q < 2 * first; q++) if (!excluded.has(q)) return q;
    }
  }

  private logarithms(): Logarithms {
    return (this.tables ??= logarithms(this.field));
  }
}
