// Sums over subsets, order by order, in base-2 logarithms. With x_{j,ν} given, e_k is the coefficient of t^k in
// Π_j (1 + Σ_ν x_{j,ν} t^ν): for POD weights, the k-th elementary symmetric polynomial.

/** log₂ x_{j,ν} at [j − 1][ν − 1]. */
export type LogFactors = number[][];

/** log₂(2^x + 2^y). */
export function logAdd(x: number, y: number): number {
  const high = Math.max(x, y);
  const low = Math.min(x, y);
  return high - low < 60 ? high + Math.log1p(Math.exp((low - high) * Math.LN2)) * Math.LOG2E : high;
}

/** log₂ e_k for every k, in O(s²) steps. */
export function logOrderSums(factors: LogFactors): Float64Array {
  const width = factors[0].length;
  const sums = new Float64Array(factors.length * width + 1).fill(-Infinity);
  sums[0] = 0;
  factors.forEach((row, j) => {
    for (let k = j * width; k >= 0; k--) {
      for (let nu = 1; nu <= width; nu++) sums[k + nu] = logAdd(sums[k + nu], sums[k] + row[nu - 1]);
    }
  });
  return sums;
}

/** The values of log₂ t at which the bound below is tried: close together near 0, where most weights need them. */
const LOG_T_GRID = Array.from({ length: 71 }, (_, i) => 4 * Math.sinh((i - 30) / 6));

/** An upper bound on each log₂ e_k, in O(s) steps: e_k·t^k is one term of the product, for any t > 0. */
export function logOrderSumBounds(factors: LogFactors): Float64Array {
  const bounds = new Float64Array(factors.length * factors[0].length + 1).fill(Infinity);
  for (const logT of LOG_T_GRID) {
    let logProduct = 0;
    for (const row of factors) logProduct += row.reduce((sum, x, nu) => logAdd(sum, x + (nu + 1) * logT), 0);
    for (let k = 0; k < bounds.length; k++) bounds[k] = Math.min(bounds[k], logProduct - k * logT);
  }
  // Factors of 0 put the highest orders out of reach, which no finite t shows.
  const highest = factors.reduce((sum, row) => sum + 1 + row.findLastIndex((x) => x > -Infinity), 0);
  return bounds.fill(-Infinity, highest + 1);
}
