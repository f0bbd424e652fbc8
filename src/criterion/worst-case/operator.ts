import * as wide from '../../algebra/wide.ts';
import type { Wide } from '../../algebra/wide.ts';
import type { CoordinateOperator } from '../criterion.ts';
import { State } from '../state.ts';

/** For the rows of an interlaced matrix, a function that sets `out` to M·source. */
export type Convolution = (rows: readonly number[]) => (source: Float64Array, out: Float64Array) => void;

/**
 * Later rows count as zero. The entries that use them weigh 2^−512 in all, and with m ≤ 24 and α ≤ 8 some entry in the
 * first m + 1 rows is in the dual net and weighs over 2^−420.
 */
const MAX_ROWS = 256;

function interlacedRows(components: readonly (readonly number[])[]): number[] {
  const rows = components[0]
    .flatMap((_, a) => components.map((component) => component[a]))
    .slice(0, MAX_ROWS);
  return rows.slice(0, rows.findLastIndex((row) => row !== 0) + 1);
}

/** r does not split by component, so M is applied once the coordinate is whole. */
export class WorstCaseOperator implements CoordinateOperator {
  searchState!: State;
  private readonly q: State;
  /** The source less its minimum. */
  private readonly shifted: Float64Array;
  private components: (readonly number[])[] = [];
  private convolve: ReturnType<Convolution> | undefined;
  /** The state that Q was last made from. */
  private source: State | undefined;

  constructor(
    private readonly criterion: { d: number; entryMass: number },
    private readonly convolution: Convolution,
    size: number,
  ) {
    this.q = new State(size);
    this.shifted = new Float64Array(size);
  }

  begin(w: State): void {
    this.searchState = w;
    this.components = [];
    this.convolve = undefined;
    this.source = undefined;
  }

  addComponent(rows: readonly number[]): void {
    this.components.push(rows);
  }

  get summed(): Wide {
    return this.components.length < this.criterion.d ? wide.ZERO : this.apply(this.searchState).origin;
  }

  apply(source: State): State {
    const { q, shifted } = this;
    if (source === this.source) return q;
    this.source = source;
    const { values, least } = source;
    for (let k = 0; k < values.length; k++) shifted[k] = values[k] - least;
    this.convolve ??= this.convolution(interlacedRows(this.components));
    this.convolve(shifted, q.values);
    return q.describeImage(source, this.criterion.entryMass);
  }
}
