// A rival: a rank-1 lattice with random shifts and the tent map, from the fast CBC search for product weights.
import type { IntegrandFunction } from '../src/integration/integrand.ts';
import { derive, seedKey, uniform } from '../src/points/hash.ts';
import { Correlator } from '../src/search/bound/correlator.ts';

/** As many replications as the other rivals get. */
const SHIFTS = 8;

function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return true;
}

/** The numbers from 1 to n − 1, as the powers of a generator modulo the prime n. */
function generatorPowers(n: number): number[] {
  for (let generator = 1; ; generator++) {
    const powers = [1];
    for (let x = generator; x !== 1; x = (x * generator) % n) powers.push(x);
    if (powers.length === n - 1) return powers;
  }
}

const bernoulli2 = (x: number): number => x * x - x + 1 / 6;

/** Each component minimises Σ_k Π_j (1 + γ_j·B₂({k·z_j/n})). In the order of the powers that is a correlation. */
export function latticeVector(n: number, weights: readonly number[]): number[] {
  const powers = generatorPowers(n);
  const kernel = Float64Array.from(powers, (k) => bernoulli2(k / n));
  const products = new Float64Array(n - 1).fill(1);
  const scores = new Float64Array(n - 1);
  const correlator = new Correlator(n - 1);
  const from = (values: Float64Array) => (start: number, block: Float64Array) =>
    block.set(values.subarray(start, start + block.length));
  return weights.map((weight) => {
    correlator.add(correlator.spectra(from(products)), from(kernel));
    correlator.finish(scores);
    const best = scores.indexOf(scores.reduce((x, y) => Math.min(x, y)));
    products.forEach((product, i) => (products[i] = product * (1 + weight * kernel[(i + best) % (n - 1)])));
    return powers[best];
  });
}

/** The mean of f, from at most `calls` values: 8 shifts of the largest lattice with a prime number of points. */
export function tentLattice(
  f: IntegrandFunction,
  s: number,
  calls: number,
  seed: number,
  weights: ArrayLike<number>,
): number {
  let n = Math.floor(calls / SHIFTS);
  if (n < 2) throw new RangeError(`A lattice needs at least ${2 * SHIFTS} calls.`);
  while (!isPrime(n)) n--;
  // The heaviest coordinates go first, as they do in a tailored net.
  const order = Array.from({ length: s }, (_, j) => j).sort((i, j) => weights[j] - weights[i]);
  // The tent map squares the rate that B₂ measures, so it gets the roots of the weights. They also give it less error.
  const roots = order.map((j) => Math.sqrt(weights[j]));
  const vector = latticeVector(n, roots);

  const x = new Float64Array(s);
  let total = 0;
  for (let replication = 0; replication < SHIFTS; replication++) {
    const shift = order.map((j) => uniform(derive(seedKey(seed, replication), j)));
    for (let k = 0; k < n; k++) {
      order.forEach((j, i) => {
        const u = (((k * vector[i]) % n) / n + shift[i]) % 1;
        x[j] = 1 - Math.abs(2 * u - 1);
      });
      total += Number(f(x));
    }
  }
  return total / (SHIFTS * n);
}
