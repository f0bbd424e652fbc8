// With equal weights in hundreds of dimensions a state is nearly constant, and the search lives on what is left.
// That is a sum of one wave for each point n ≠ 0, and their amplitudes spread over many orders of magnitude. Rounding
// in the dual domain gives every wave an error of 1e-16 of the largest. As the search damps the large waves, the
// errors come to the top, and it then chases a negative one for ever. With product weights each amplitude is a plain
// product in the point domain, accurate however small it is, so a flat state is made afresh from there.
import { binaryExponent, powerOfTwo } from '../algebra/elementary.ts';
import { evenTransform } from '../algebra/fourier.ts';
import * as wide from '../algebra/wide.ts';
import type { CoordinateOperator } from './criterion.ts';
import type { Problem } from './problem.ts';
import type { State } from './state.ts';

/** A state is flat when it varies by less than 2^this of its floor. Errors need far longer than that to surface. */
const LOG_FLAT = -40;

/** log₂ of the total weight below which a state does not become flat. */
const LOG_HEAVY = 20;

export function isFlat({ floor, height, exponent }: State): boolean {
  return !wide.isZero(floor) && Math.log2(height) + exponent < floor.exponent + LOG_FLAT;
}

/** Other weights sum products of both signs, which cancel in the point domain too. */
export function needsPointProducts({ weights, logTotal }: Problem): boolean {
  return weights.kind === 'factored' && !weights.orders && logTotal > LOG_HEAVY;
}

/** The amplitudes, and in an odd base the imaginary parts of a transform. */
export function pointProductsBytes(problem: Problem): number {
  const arrays = problem.criterion.base === 2 ? 1 : 2;
  return needsPointProducts(problem) ? 8 * problem.size * arrays : 0;
}

/** Corollary 1's product over the finished coordinates, for each point. It is computed only once it is needed. */
export class PointProducts {
  /** In units of 2^exponent. Point 0 belongs to the floor, and stays 0. */
  private amplitudes: Float64Array | undefined;
  private exponent = 0;
  /** The rows of each component so far. */
  private readonly components: (readonly number[])[] = [];
  /** The coordinates that the amplitudes have taken in. */
  private done = 0;

  constructor(
    private readonly problem: Problem,
    private readonly operator: CoordinateOperator,
  ) {}

  add(rows: readonly number[]): void {
    this.components.push(rows);
  }

  /** Overwrites all of the state but its floor. The operator must be between coordinates. */
  rebuild(state: State): void {
    const { floor } = state;
    const { size, d, criterion } = this.problem;
    this.amplitudes ??= new Float64Array(size).fill(1, 1);
    while (this.done < this.components.length / d) this.takeCoordinate(this.amplitudes, state.reset(1));
    state.values.set(this.amplitudes);
    evenTransform(criterion.base, state.values);
    state.adopt(wide.of(1 / size, this.exponent), floor);
  }

  /** Multiplies each amplitude by 1 + γ·D·θ(n), where θ is the transform of M δ. */
  private takeCoordinate(amplitudes: Float64Array, delta: State): void {
    const { operator } = this;
    const { d, criterion, plan } = this.problem;
    operator.begin(delta);
    for (let l = 0; l < d; l++) operator.addComponent(this.components[this.done * d + l]);
    const { values: theta, exponent } = operator.apply(delta);
    evenTransform(criterion.base, theta);

    const gamma = plan.step(this.done++).scale;
    const factor = wide.multiply(wide.multiply(gamma, criterion.coordinateFactor), wide.of(1, exponent));
    const shift = Math.max(factor.exponent, 0);
    const one = powerOfTwo(-shift);
    const scale = wide.toNumber(factor, -shift);
    let largest = 0;
    for (let n = 1; n < amplitudes.length; n++) {
      amplitudes[n] *= one + scale * theta[n];
      largest = Math.max(largest, Math.abs(amplitudes[n]));
    }
    const size = largest > 0 ? binaryExponent(largest) : 0;
    const unit = powerOfTwo(size);
    for (let n = 1; n < amplitudes.length; n++) amplitudes[n] /= unit;
    this.exponent += shift + size;
  }
}
