import type { DigitalNet } from '../nets/net.ts';
import { digitRows, lightestBelow, lightestDependence } from './dependence.ts';

/** The first m rows of each coordinate's interlaced matrix: all that t-values depend on. Needs b^m < 2^31. */
export function leadingRows(net: DigitalNet): number[][] {
  return digitRows(net, net.m);
}

/**
 * The exact t-value of the net with these `leadingRows`. Every elementary interval of shape (d₁, d₂, …) has its
 * fair share of points exactly when the first d_j rows of the matrices, together, are independent.
 */
export function tValue(base: number, matrices: number[][]): number {
  const m = matrices[0].length;
  const lightest = lightestBelow(base, matrices, 1, m + 1);
  return lightest ? m + 1 - lightest.weight : 0;
}

/** The t-value of order α: the least t ≥ 0 such that every non-zero dual vector has μ_α > α·m − t. */
export function higherOrderTValue(net: DigitalNet, alpha: number): number {
  return Math.max(0, alpha * net.m + 1 - lightestDependence(net, alpha).weight);
}

/** The t-value of three coordinates together, and the largest of their three pairs. */
export function tripleTValues(base: number, [x, y, z]: number[][]): { t: number; ofPairs: number } {
  const ofPairs = Math.max(tValue(base, [x, y]), tValue(base, [x, z]), tValue(base, [y, z]));
  return { t: tValue(base, [x, y, z]), ofPairs };
}

/** The first triple whose t-value is furthest above those of its pairs, of three or more `leadingRows`. */
export function mostHiddenTriple(base: number, matrices: number[][]): number[] {
  let best = { triple: [0, 1, 2], excess: 0 };
  for (let k = 2; k < matrices.length; k++) {
    for (let j = 1; j < k; j++) {
      for (let i = 0; i < j; i++) {
        const { t, ofPairs } = tripleTValues(base, [matrices[i], matrices[j], matrices[k]]);
        if (t - ofPairs > best.excess) best = { triple: [i, j, k], excess: t - ofPairs };
      }
    }
  }
  return best.triple;
}
