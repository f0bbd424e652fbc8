import { integerPower, powerOfTwo } from '../../algebra/elementary.ts';
import { remembered } from '../../algebra/remembered.ts';
import * as wide from '../../algebra/wide.ts';
import type { EntryWeights } from './entry-weights.ts';
import type { Levels } from './levels.ts';
import { SingleStage, TripleStage, type Pass, type Stage } from './stage.ts';
import type { State } from '../state.ts';

/** n without its digit at `place`. */
const dropDigit = (base: number, n: number, place: number): number =>
  Math.floor(n / (place * base)) * place + (n % place);

/** Applies K in O(N): block sums go up a tree, and weighted sums of siblings come down it. */
export class Kernel {
  /** Scratch arrays by length. No two stages have the same. */
  private readonly sums = new Map<number, Float64Array>();
  private readonly tables = new Map<number, Int32Array>();

  constructor(private readonly bound: EntryWeights) {}

  /** Q = keep·Q + K H, for component `position` of a coordinate. With keep = 0, Q takes H's exponent. */
  apply(levels: Levels, position: number, h: State, keep: 0 | 1, q: State): void {
    if (keep === 0) q.describe(h.exponent, 0, wide.ZERO, 0, 0);
    const c = this.bound.componentFactors[position];
    const scale = h.height > 0 ? c * powerOfTwo(h.exponent - q.exponent) : 0;
    const weights = levels.siblings.map((weight) => weight * scale);
    const pass = { values: h.values, least: h.least, own: levels.own * scale, keep, out: q.values };
    this.applyStages(levels.vectors, levels.pivots, weights, pass);

    // K multiplies a constant, and at most multiplies a maximum, by χ(0).
    const total = this.bound.componentMass;
    q.floor = wide.add(q.floor, wide.multiply(h.floor, wide.of(c * total)));
    q.peak += h.height * scale * total;
  }

  /** The first stage, and within it all the later ones. */
  private applyStages(vectors: number[], pivots: number[], weights: number[], pass: Pass): void {
    const { values, least, own, keep, out } = pass;
    if (vectors.length === 0) {
      for (let k = 0; k < values.length; k++) out[k] = keep * out[k] + own * (values[k] - least);
      return;
    }
    const { base } = this.bound;
    const depth = base === 2 && vectors.length >= 3 ? 3 : 1;
    const size = values.length / integerPower(base, depth);
    const sums = remembered(this.sums, size, () => new Float64Array(size));
    const table = (): Int32Array => remembered(this.tables, size, () => new Int32Array(size));
    const stage: Stage =
      depth === 3
        ? new TripleStage(vectors, pivots[0] | pivots[1] | pivots[2], weights)
        : new SingleStage(base, vectors[0], pivots[0], weights[0], table());

    const removed = pivots.slice(0, depth).sort((x, y) => y - x);
    const inQuotient = (n: number): number =>
      removed.reduce((rest, place) => dropDigit(base, rest, place), n);
    stage.up(pass, sums);
    const rest = vectors.slice(depth).map(inQuotient);
    const restPivots = pivots.slice(depth).map(inQuotient);
    const inPlace = { values: sums, least: 0, own: 0, keep: 0, out: sums };
    this.applyStages(rest, restPivots, weights.slice(depth), inPlace);
    stage.down(pass, sums);
  }
}
