// CBC for equal product weights in the point domain, in plain doubles and without point 0. Each point's product is
// accurate however small it is, so this tells candidates apart in hundreds of dimensions, where they agree to more
// digits than the BigInt oracle has.
import { latticeComponent } from './oracle.ts';

/**
 * The most by which a component of a rule with d = 2 misses the best, as a share of the range of all candidates.
 * `term(components)` is a coordinate's weighted term at one point, from the digits of its components so far.
 */
export function largestShortfall({ base, m, modulus, generatingVector }, term) {
  const size = base ** m;
  const digits = Array.from({ length: size }, (_, q) => latticeComponent(base, m, modulus, q));
  const values = digits.map((points) => points.map((point) => point.reduce((x, y) => x * base + y)));
  const byValue = digits[1].toSorted((x, y) => x.join('').localeCompare(y.join('')));
  const single = byValue.map((x) => term([x]));
  const double = byValue.map((x) => byValue.map((y) => term([x, y])));

  const products = new Float64Array(size).fill(1, 1);
  let largest = 0;
  for (let r = 1; r < generatingVector.length; r++) {
    const previous = values[generatingVector[r - 1]];
    const termAt = (q, n) => (r % 2 === 0 ? single : double[previous[n]])[values[q][n]];
    const sums = [];
    for (let q = 1; q < size; q++) {
      let sum = 0;
      for (let n = 1; n < size; n++) sum += products[n] * termAt(q, n);
      sums.push(sum);
    }
    const least = Math.min(...sums);
    largest = Math.max(largest, (sums[generatingVector[r] - 1] - least) / (Math.max(...sums) - least));
    if (r % 2 === 1)
      products.forEach((product, n) => (products[n] = product * (1 + termAt(generatingVector[r], n))));
  }
  return largest;
}
