// r(k), the diagonal Walsh coefficient of the kernel K_{1,α,(1)} in base 2, as an automaton with positive weights
// that reads the digits of k from the lowest up. docs/method.md has the formula that it evaluates.
import { powerOfTwo } from '../../algebra/elementary.ts';

export interface Edge {
  from: number;
  to: number;
}

/** On a digit 1 at position a, state `to` gains coefficient·y^power times state `from`, with y = 4^−(a+1). */
export interface Transition extends Edge {
  coefficient: number;
  power: number;
}

/** The same at a given position. */
export interface Step extends Edge {
  weight: number;
}

/** What each order counts for in one coordinate. Both lists have α weights, of which the first is for order 1. */
export interface OrderWeights {
  /** For the mean of the derivative of that order: the output P_ττ. */
  derivatives: readonly number[];
  /** For the remainder after that order: the output U_τ. */
  remainders: readonly number[];
}

/** The paper's Sobolev space counts every derivative alike, and only the last remainder. */
function sobolevOrders(alpha: number): OrderWeights {
  const derivatives = new Array<number>(alpha).fill(1);
  return { derivatives, remainders: derivatives.map((_, i) => (i === alpha - 1 ? 1 : 0)) };
}

/** No digit has been read. */
export const START = 0;
/** Some digits have been read, and all of them lie below the α that count. */
export const FREE = 1;

/** Products of weights below this are dropped. They are far below any sum, and subnormal numbers are slow. */
const NEGLIGIBLE = 2 ** -1000;

/** The terms of a sum over positions fall at least like 2^−a, so this many more reach the last bit. */
export const TAIL_POSITIONS = 64;

/** The Taylor coefficients of tan t and tan² t up to t^degree, from tan′ = 1 + tan². */
function tangentSeries(degree: number): { tan: number[]; tanSquared: number[] } {
  const tan = [0, 1];
  const tanSquared = [0];
  for (let n = 1; n <= degree; n++) {
    let sum = 0;
    for (let i = 1; i < n; i++) sum += tan[i] * tan[n - i];
    tanSquared.push(sum);
    tan.push(sum / (n + 1));
  }
  return { tan, tanSquared };
}

/** The pairs i ≤ j of powers of t that can still end as P_ττ, in an order in which each feeds only later ones. */
function usefulPairs(alpha: number): [number, number][] {
  const pairs: [number, number][] = [];
  for (let j = 1; j < alpha; j++) {
    for (let i = 2 - (j % 2); i <= j; i += 2) pairs.push([i, j]);
  }
  return pairs;
}

export class Automaton {
  /** Each transition goes to a later state, but for the one from FREE to itself. */
  readonly transitions: Transition[] = [];
  /** The last state, which holds r of the digits read so far. */
  readonly output: number;
  private readonly steps: Step[][] = [];

  constructor(
    readonly alpha: number,
    { derivatives, remainders }: OrderWeights = sobolevOrders(alpha),
  ) {
    const pairs = usefulPairs(alpha);
    this.output = FREE + alpha + pairs.length;
    this.add(START, FREE, 1, 0);
    this.add(FREE, FREE, 1, 0);
    for (let n = 1; n < alpha; n++) this.addDifferenceTerm(FREE + n, n, 1);
    this.addDifferenceTerm(this.output, alpha, remainders[alpha - 1]);
    this.addProductTerms(pairs, derivatives);
    for (let n = 1; n < alpha; n++) this.addDifferenceTerm(this.output, n, remainders[n - 1]);
  }

  /** Feeds `to` with a multiple of U_n, the share of B_2n(|x − y|). Below α, U_n is the state FREE + n. */
  private addDifferenceTerm(to: number, n: number, factor: number): void {
    const { tan, tanSquared } = tangentSeries(2 * n);
    this.add(START, to, factor * tan[2 * n + 1], n);
    this.add(FREE, to, factor * (tan[2 * n + 1] + tanSquared[2 * n]), n);
    for (let i = 1; i < n; i++) this.add(FREE + n - i, to, factor * tanSquared[2 * i], i);
  }

  /** P_ij, the share of the products B_τ(x)·B_τ(y). Every P_ττ is output, and those below α also go on. */
  private addProductTerms(pairs: [number, number][], derivatives: readonly number[]): void {
    const { alpha } = this;
    const { tan } = tangentSeries(alpha);
    const stateOf = (i: number, j: number): number | undefined => {
      if (i === 0 && j === 0) return START;
      const index = pairs.findIndex(([low, high]) => low === Math.min(i, j) && high === Math.max(i, j));
      return index < 0 ? undefined : FREE + alpha + index;
    };
    const feed = (to: number, i: number, j: number, factor = 1): void => {
      for (let p = 1; p <= i; p += 2) {
        for (let q = 1; q <= j; q += 2) {
          const from = stateOf(i - p, j - q);
          if (from !== undefined) this.add(from, to, factor * tan[p] * tan[q], (p + q) / 2);
        }
      }
    };
    pairs.forEach(([i, j], index) => feed(FREE + alpha + index, i, j));
    for (let tau = 1; tau <= alpha; tau++) feed(this.output, tau, tau, derivatives[tau - 1]);
  }

  private add(from: number, to: number, coefficient: number, power: number): void {
    const same = this.transitions.find((t) => t.from === from && t.to === to && t.power === power);
    if (same) same.coefficient += coefficient;
    else this.transitions.push({ from, to, coefficient, power });
  }

  /** What a digit 1 at this position does: one weight for each pair of states, by falling `to`. */
  step(position: number): Step[] {
    return (this.steps[position] ??= this.createStep(position));
  }

  private createStep(position: number): Step[] {
    const steps: Step[] = [];
    for (const { from, to, coefficient, power } of this.transitions) {
      const weight = coefficient * powerOfTwo(-2 * (position + 1) * power);
      if (weight < NEGLIGIBLE) continue;
      const same = steps.find((step) => step.from === from && step.to === to);
      if (same) same.weight += weight;
      else steps.push({ from, to, weight });
    }
    return steps.sort((x, y) => y.to - x.to || x.from - y.from);
  }

  /** Sets `after` to the states that follow `before` on a digit 1. */
  read(position: number, before: Float64Array, after: Float64Array): void {
    after.fill(0);
    for (const { from, to, weight } of this.step(position)) after[to] += weight * before[from];
  }

  /** The output that follows `before` on a last digit 1. */
  finish(position: number, before: Float64Array): number {
    let output = 0;
    for (const { from, to, weight } of this.step(position)) {
      if (to !== this.output) break;
      output += weight * before[from];
    }
    return output;
  }

  /** r(k), from the positions of the digits 1 of k, ascending. */
  weight(positions: readonly number[]): number {
    let states = new Float64Array(this.output + 1);
    states[START] = 1;
    for (const position of positions) {
      const after = new Float64Array(states.length);
      this.read(position, states, after);
      states = after;
    }
    return states[this.output];
  }

  /**
   * For each state, the output that one unit of it yields over all ways to go on from position `first`, with at least
   * one more digit. Only positions for which `isUsed` holds may have digits.
   */
  continuations(first: number, isUsed: (position: number) => boolean = () => true): Float64Array {
    const yields = new Float64Array(this.output + 1);
    for (let position = first + TAIL_POSITIONS; position >= first; position--) {
      if (!isUsed(position)) continue;
      const later = yields.slice();
      later[this.output] = 1;
      for (const { from, to, weight } of this.step(position)) yields[from] += weight * later[to];
    }
    return yields;
  }
}
