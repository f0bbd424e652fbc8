import { InputError } from '../errors.ts';

/** Takes the values at one or more points in a row, from the point `first` on, with `outputs` numbers to a point. */
export type Deliver = (first: number, values: Float64Array, outputs: number) => void;

/** Whatever `estimate` averages: a formula, a function, a program or a server. */
export interface Model {
  /**
   * Works the model out at `points`, which has s numbers to a point, and delivers every value once, as soon as it is
   * known to belong to its point, in any order. A value that is not finite is delivered as it is, unless the model has
   * something to say about it. It rejects with a `ModelError` that names the point if the model fails, and may be
   * called again after that, but never while an earlier call is running.
   */
  evaluate(points: Float64Array, s: number, deliver: Deliver, signal?: AbortSignal): Promise<void>;
}

/** The model has no value at some point. Any other error ends a run even where that point could be done without. */
export class ModelError extends InputError {}

const SHOWN_COORDINATES = 50;

/** With every digit, so that the point can be tried by hand. */
export function pointName(points: Float64Array, i: number, s: number): string {
  const shown = points.subarray(i * s, i * s + Math.min(s, SHOWN_COORDINATES));
  return `x = (${shown.join(', ')}${s > shown.length ? ', …' : ''})`;
}
