// All randomness is hashed from a seed and a place, so a value does not depend on what was computed before it.
// Links reproduce their points through these functions, which therefore have to stay as they are.

/** Mixes 32 bits, one to one. The constants are those of Chris Wellons's public-domain "triple32". */
export function mix(x: number): number {
  x = Math.imul(x ^ (x >>> 17), 0xed5ad4bb);
  x = Math.imul(x ^ (x >>> 11), 0xac4c1b51);
  x = Math.imul(x ^ (x >>> 15), 0x31848bab);
  return x ^ (x >>> 14);
}

/** The key of one of the things that `key` stands for. */
export function derive(key: number, index: number): number {
  return mix(key ^ mix(index + 0x9e3779b9));
}

export const DEFAULT_SEED = 1;

/** The key of a user's seed, which may have up to 53 bits, for one replication. */
export function seedKey(seed: number, replication = 0): number {
  return derive(derive(mix(Math.floor(seed / 2 ** 32)), seed | 0), replication);
}

/** A number in [0, 1) with 53 random bits. */
export function uniform(key: number): number {
  return ((derive(key, 0) >>> 0) * 2 ** 21 + (derive(key, 1) >>> 11)) / 2 ** 53;
}

/** A whole number below `count` ≤ 256, uniform to within 2^-24. */
export function below(key: number, count: number): number {
  return (key >>> 0) % count;
}
