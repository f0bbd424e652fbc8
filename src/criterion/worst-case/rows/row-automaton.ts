// The automaton of r(k), arranged for reading one row at a time. It has one state fewer: U_(α−1) and P_(α−1,α−1) feed
// only the output, and with the same power of y, so their weighted sum serves for both.
import { powerOfTwo } from '../../../algebra/elementary.ts';
import { Automaton, FREE, START, TAIL_POSITIONS, type Edge, type OrderWeights } from '../automaton.ts';

/** The rows of every matrix. A double holds no more digits. */
export const ROWS = 53;

export class RowAutomaton {
  /** The last state. Every other one feeds it. */
  readonly output: number;
  /** By falling `to`, and then by rising `from`. They depend on α alone. */
  readonly edges: Edge[] = [];
  /** For each edge, its weight as a polynomial in y = 4^−(a+1), highest power first. */
  private readonly polynomials: number[][] = [];
  private readonly weights: number[][] = [];
  private total: number | undefined;

  constructor(alpha: number, orders?: OrderWeights) {
    const { transitions, output } = new Automaton(alpha, orders);
    const lastPair = output - 1;
    const lastRemainder = FREE + alpha - 1;
    const isMerged = (state: number): boolean => state === lastPair || state === lastRemainder;
    const share = (state: number): number => transitions.find(({ from }) => from === state)?.coefficient ?? 0;
    const renumbered = (state: number): number => {
      if (state === lastRemainder) return lastPair - 1;
      return state > lastRemainder ? state - 1 : state;
    };
    this.output = output - 1;

    const terms = transitions
      .filter(({ from }) => !isMerged(from))
      .map(({ from, to, coefficient, power }) => ({
        from: renumbered(from),
        to: renumbered(to),
        coefficient: isMerged(to) ? coefficient * share(to) : coefficient,
        power,
      }));
    terms.push({ from: this.output - 1, to: this.output, coefficient: 1, power: 1 });
    terms.sort((x, y) => y.to - x.to || x.from - y.from);
    for (const { from, to, coefficient, power } of terms) {
      const last = this.edges.at(-1);
      if (last?.from !== from || last.to !== to) {
        this.edges.push({ from, to });
        this.polynomials.push(new Array<number>(alpha + 1).fill(0));
      }
      this.polynomials[this.edges.length - 1][alpha - power] += coefficient;
    }
  }

  /** The weight of each edge on a digit 1 at this position. The first are those into the output, one for each state. */
  weightsAt(position: number): readonly number[] {
    const y = powerOfTwo(-2 * (position + 1));
    const valueOf = (polynomial: number[]): number => polynomial.reduce((sum, next) => sum * y + next, 0);
    return (this.weights[position] ??= this.polynomials.map(valueOf));
  }

  /** r(k) for the entry with digits at this position and the next. */
  pairWeight(position: number): number {
    const first = this.weightsAt(position);
    const second = this.weightsAt(position + 1);
    return this.edges.reduce(
      (sum, { from, to }, i) => (from === START && to < this.output ? sum + first[i] * second[to] : sum),
      0,
    );
  }

  /**
   * For each state, the output that one unit of it yields over all entries that go on at `first` or later. They are
   * parted by whether they have an even or an odd number of digits from there to the last row.
   */
  yieldsFrom(first: number): { even: number[]; odd: number[] } {
    const { edges, output } = this;
    const even = new Array<number>(output + 1).fill(0);
    const odd = even.slice();
    even[output] = 1;
    for (let position = ROWS + TAIL_POSITIONS; position >= first; position--) {
      const weights = this.weightsAt(position);
      const toEven = (position <= ROWS ? odd : even).slice();
      const toOdd = (position <= ROWS ? even : odd).slice();
      for (let i = 0; i < edges.length; i++) {
        const { from, to } = edges[i];
        even[from] += weights[i] * toEven[to];
        odd[from] += weights[i] * toOdd[to];
      }
    }
    return { even, odd };
  }

  /** Σ r(k) over all entries. */
  get mass(): number {
    if (this.total === undefined) {
      const { even, odd } = this.yieldsFrom(1);
      this.total = even[START] + odd[START];
    }
    return this.total;
  }

  /** For each position in turn, Σ r(k) over the entries whose last digit is there. */
  *rowMasses(): Generator<number> {
    const states = new Array<number>(this.output + 1).fill(0);
    states[START] = 1;
    for (let position = 1; position <= ROWS; position++) {
      const weights = this.weightsAt(position);
      const before = states.slice();
      states[this.output] = 0;
      this.edges.forEach(({ from, to }, i) => (states[to] += weights[i] * before[from]));
      yield states[this.output];
    }
  }
}
