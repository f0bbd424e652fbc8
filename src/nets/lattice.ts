import { toDigits } from '../algebra/digits.ts';
import { laurentDigits } from '../algebra/polynomial.ts';
import { InputError } from '../errors.ts';
import { createNet, type DigitalNet } from './net.ts';

/** An interlaced polynomial lattice: Definition 5 of the paper. */
export interface Lattice {
  base: number;
  d: number;
  modulus: number | bigint;
  generatingVector: readonly (number | bigint)[];
  /** For the modulus x^m: list the points so that the first b^k are the lattice (x^k, q mod x^k), good from this k on. */
  embedded?: number;
}

/** Its net, for any modulus. The paper keeps m digits of each component, which is the default. */
export function latticeNet(
  { base, d, modulus, generatingVector, embedded }: Lattice,
  digits?: number,
): DigitalNet {
  const p = toDigits(base, modulus);
  const m = p.length - 1;
  const rows = digits ?? m;
  const net = createNet({ base, m, s: generatingVector.length / d, d, rows }, (i, columns) => {
    // Column c belongs to n(x) = x^c, and x^c·q/p is the same series moved c places.
    const series = laurentDigits(base, toDigits(base, generatingVector[i]), p, rows + m - 1);
    // The embedded order reverses the digits of n, which makes each matrix upper triangular.
    const ordered = embedded ? columns.toReversed() : columns;
    ordered.forEach((column, c) => column.set(series.subarray(c, c + rows)));
  });
  const lattice = { modulus: BigInt(modulus), generatingVector: generatingVector.map(BigInt) };
  return { ...net, lattice: embedded ? { ...lattice, embedded } : lattice };
}

/** Whether the net is a lattice with the modulus x^m, which holds a smaller lattice for every degree below m. */
export function hasPowerModulus({ base, m, lattice }: DigitalNet): boolean {
  return lattice !== undefined && lattice.modulus % BigInt(base) ** BigInt(m) === 0n;
}

/** The lattice (x^k, q mod x^k) within (x^m, q). In natural order, its points are those whose index is a multiple of b^(m − k). */
export function embeddedLattice(
  { base, d, modulus, generatingVector, embedded }: Lattice,
  k: number,
): Lattice {
  const m = toDigits(base, modulus).length - 1;
  const size = BigInt(base) ** BigInt(k);
  return {
    base,
    d,
    modulus: BigInt(modulus) / BigInt(base) ** BigInt(m - k),
    generatingVector: generatingVector.map((q) => BigInt(q) % size),
    embedded: embedded && Math.min(embedded, k),
  };
}

/** The same lattice in the embedded order, said to be good from `level` on. Without a level, the net as it is. */
export function inEmbeddedOrder(net: DigitalNet, level: number | undefined): DigitalNet {
  if (level === undefined) return net;
  const { base, m, d, rows, lattice } = net;
  if (!lattice || !hasPowerModulus(net)) {
    throw new InputError('Only a polynomial lattice with the modulus x^m has embedded levels.', 'embedded');
  }
  if (level > m)
    throw new InputError(
      `The embedded levels end at m = ${m}, so they cannot start at ${level}.`,
      'embedded',
    );
  return latticeNet({ ...lattice, base, d, embedded: level }, rows);
}
