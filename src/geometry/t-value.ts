import { Echelon } from '../algebra/echelon.ts';
import { interlace } from '../nets/interlace.ts';
import { rowsOf, type DigitalNet } from '../nets/net.ts';

/** The first m rows of each coordinate's interlaced matrix: all that t-values depend on. Needs b^m < 2^31. */
export function leadingRows(net: DigitalNet): number[][] {
  const interlaced = interlace(net, net.m);
  return Array.from({ length: net.s }, (_, j) => rowsOf(interlaced, j));
}

/**
 * The exact t-value of the net with these `leadingRows`. Every elementary interval of shape (d₁, d₂, …) has its
 * fair share of points exactly when the first d_j rows of the matrices, together, are independent.
 */
export function tValue(base: number, matrices: number[][]): number {
  const m = matrices[0].length;
  const basis = new Echelon(base);
  let strength = m;
  const extend = (j: number): void => {
    const rank = basis.vectors.length;
    for (let taken = 0; ; taken++) {
      if (j + 1 < matrices.length) extend(j + 1);
      if (rank + taken >= strength) break;
      if (!basis.push(matrices[j][taken])) {
        strength = rank + taken;
        break;
      }
    }
    basis.truncate(rank);
  };
  extend(0);
  return m - strength;
}
