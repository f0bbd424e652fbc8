// Walsh functions and the dual net, by their definitions and in base 2, for small examples.
import { span } from '../algebra/digits.ts';
import { leadingRows } from './t-value.ts';
import type { DigitalNet } from '../nets/net.ts';

/** wal_k(x), which is ±1: Definition 1 of the paper. */
export function walsh(k: number, x: number): number {
  let parity = 0;
  for (; k > 0; k >>= 1) {
    x *= 2;
    parity ^= k & Math.floor(x);
  }
  return parity & 1 ? -1 : 1;
}

/** f̂(k), the integral of f·wal_k, from the means of f over more than k equal cells, a power of 2 in number. */
export function walshCoefficient(k: number, means: readonly number[]): number {
  return means.reduce((sum, mean, i) => sum + mean * walsh(k, i / means.length), 0) / means.length;
}

/** Σ f̂(k)·wal_k over k ≤ last, on each of the same cells. */
export function walshSum(last: number, means: readonly number[]): number[] {
  const coefficients = Array.from({ length: last + 1 }, (_, k) => walshCoefficient(k, means));
  return means.map((_, i) => coefficients.reduce((sum, c, k) => sum + c * walsh(k, i / means.length), 0));
}

/** The mean of wal_k over the points. By Lemma 1 it is 1 on the dual net, and 0 elsewhere. */
export function walshMean(k: [number, number], x: Float64Array, y: Float64Array): number {
  return x.reduce((sum, value, n) => sum + walsh(k[0], value) * walsh(k[1], y[n]), 0) / x.length;
}

/** The vectors k below N in the dual of a two-dimensional net with d = 1: those with C₁ᵀk₁ + C₂ᵀk₂ = 0. */
export function dualVectors(net: DigitalNet): [number, number][] {
  const indices = [...Array(2 ** net.m).keys()];
  const [first, second] = leadingRows(net).map((rows) => span(2, rows));
  return indices.flatMap((k1) =>
    indices.filter((k2) => first[k1] === second[k2]).map((k2): [number, number] => [k1, k2]),
  );
}
