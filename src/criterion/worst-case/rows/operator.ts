import { powerOfTwo } from '../../../algebra/elementary.ts';
import type { Wide } from '../../../algebra/wide.ts';
import type { CoordinateOperator } from '../../criterion.ts';
import { State } from '../../state.ts';
import { START } from '../automaton.ts';
import { plainPass, type Pass } from './pass.ts';
import { RowAutomaton } from './row-automaton.ts';
import { simdPass } from './simd.ts';

/** A state is scaled up by 2^this, so that f does not underflow where the weights are tiny. */
export const LIFT = 512;

/** A matrix as this operator takes it: the last row, however often it is repeated, stands once. */
export function withoutRepeats(rows: readonly number[]): number[] {
  const last = rows[rows.length - 1];
  return rows.slice(0, rows.findLastIndex((row) => row !== last) + 2);
}

/**
 * M, applied one row at a time, so that a search can look at f before it gives the next row. When the search has read
 * a coordinate's rows, M W is there already.
 */
export class RowOperator implements CoordinateOperator {
  searchState!: State;
  /** For each candidate for the next row, what it adds to (M W)(0), in units of 2^exponent and without W's floor. */
  readonly f: Float64Array;
  leastF = 0;
  exponent = 0;
  /** The automaton of a coordinate that has none of its own. */
  readonly sobolev: RowAutomaton;
  readonly pass: Pass;
  private readonly q: State;
  /** The automaton that goes with each coordinate's rows. A flat state is rebuilt from the earlier coordinates. */
  private readonly automata = new Map<readonly number[], RowAutomaton>();
  private automaton!: RowAutomaton;
  private rows: readonly number[] = [];
  /** The state that the arrays were last started from. */
  private source: State | undefined;

  constructor(alpha: number, size: number, spareCount = 0) {
    this.sobolev = new RowAutomaton(alpha);
    this.pass = simdPass(alpha, this.sobolev, size, spareCount) ?? plainPass(this.sobolev, size, spareCount);
    this.f = this.pass.arrays[this.pass.arrays.length - 1];
    this.q = new State(size);
  }

  /** Starts the automaton on a state, with no row read. */
  start(source: State, automaton: RowAutomaton): void {
    const { f, pass } = this;
    const { values, least } = source;
    const start = pass.arrays[START];
    const lift = powerOfTwo(LIFT);
    const weight = automaton.weightsAt(1)[START];
    for (const array of pass.arrays.slice(1, -1)) array.fill(0);
    for (let k = 0; k < values.length; k++) {
      start[k] = (values[k] - least) * lift;
      f[k] = weight * start[k];
    }
    // The state less its least value is 0 somewhere.
    this.leastF = 0;
    this.exponent = source.exponent - LIFT;
    this.automaton = automaton;
    this.source = source;
  }

  read(position: number, row: number): void {
    const { automaton } = this;
    this.leastF = this.pass.read(row, automaton.weightsAt(position), automaton.weightsAt(position + 1));
  }

  /**
   * Reads the last of these rows, which fills the rest of the matrix, and the zero rows after that. The others must have
   * been read. Returns M·source, which lasts until the next call.
   */
  finish(rows: readonly number[]): State {
    const { automaton, f, pass, q } = this;
    const last = rows[rows.length - 1];
    const weights = automaton.weightsAt(rows.length);
    // An odd number of further digits shifts a state by the last row, and an even number leaves it in place.
    const { even, odd } = automaton.yieldsFrom(rows.length + 1);
    const noWeights = weights.map(() => 0);
    pass.read(last, weights, odd);
    pass.read(last, noWeights, even);
    const output = pass.arrays[automaton.output];
    const drop = powerOfTwo(-LIFT);
    for (let k = 0; k < f.length; k++) q.values[k] = (output[k] + f[k]) * drop;
    this.automata.set(rows, automaton);
    this.rows = rows;
    return q.describeImage(this.source as State, automaton.mass);
  }

  begin(w: State): void {
    this.searchState = w;
    this.source = undefined;
  }

  /** The last row fills the rest of the matrix. */
  addComponent(rows: readonly number[]): void {
    this.rows = rows;
  }

  get summed(): Wide {
    return this.apply(this.searchState).origin;
  }

  apply(source: State): State {
    if (source === this.source) return this.q;
    this.start(source, this.automata.get(this.rows) ?? this.sobolev);
    this.rows.slice(0, -1).forEach((row, a) => this.read(a + 1, row));
    return this.finish(this.rows);
  }
}
