// Generating vectors found without CBC, to show what it buys.
import { multiplyMod } from '../algebra/polynomial.ts';
import { parseModulus } from '../algebra/modulus.ts';
import { evaluateNet } from '../criterion/evaluate.ts';
import type { WorkOptions } from '../criterion/memory.ts';
import { derive, seedKey, uniform } from '../points/hash.ts';
import { latticeNet } from '../nets/lattice.ts';
import type { DigitalNet } from '../nets/net.ts';
import type { Settings } from '../settings.ts';

/** Korobov's search tries this many generators, or all of them where there are no more. All N would cost N². */
export const KOROBOV_TRIES = 64;

const randomPolynomial = (key: number, size: number): number => 1 + Math.floor(uniform(key) * (size - 1));

/** q₁ = 1, and the rest drawn at random. */
export function randomLattice(settings: Settings, seed: number): DigitalNet {
  const { base, m, s, d } = settings;
  const draw = (i: number): number => (i === 0 ? 1 : randomPolynomial(derive(seedKey(seed), i), base ** m));
  const generatingVector = Array.from({ length: d * s }, (_, i) => draw(i));
  return latticeNet({ base, d, modulus: parseModulus(settings), generatingVector });
}

/** The vector (1, g, g², …) mod p with the least B among the generators tried. */
export function korobovLattice(settings: Settings, options: WorkOptions = {}): DigitalNet {
  const { base, m, s, d } = settings;
  const modulus = parseModulus(settings);
  const tries = Math.min(KOROBOV_TRIES, base ** m - 1);
  const netOf = (i: number): DigitalNet => {
    const g = tries < KOROBOV_TRIES ? i + 1 : randomPolynomial(derive(0, i), base ** m);
    const generatingVector = [1];
    for (let k = 1; k < d * s; k++)
      generatingVector.push(multiplyMod(base, generatingVector[k - 1], g, modulus));
    return latticeNet({ base, d, modulus, generatingVector });
  };
  const bounds = Array.from({ length: tries }, (_, i) => {
    options.onProgress?.(i / tries);
    return evaluateNet(netOf(i), settings);
  });
  return netOf(bounds.indexOf(Math.min(...bounds)));
}
