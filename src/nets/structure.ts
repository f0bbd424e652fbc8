// What the matrices of a net show about where they come from.
import { inverse } from '../algebra/digits.ts';
import { deinterlace } from './interlace.ts';
import { isLattice } from './lattice-part.ts';
import { columnsOf, project, type DigitalNet } from './net.ts';

/**
 * Gaussian elimination on the top `size` rows and columns of one matrix. Tells whether every pivot is found: anywhere
 * in its row if `mayExchange`, and otherwise on the diagonal.
 */
function hasPivots(net: DigitalNet, component: number, size: number, mayExchange: boolean): boolean {
  const { base } = net;
  const columns = columnsOf(net, component).map((column) => column.slice(0, size));
  for (let k = 0; k < size; k++) {
    const found = columns.findIndex((column, c) => c >= k && c < size && column[k] !== 0);
    if (found < 0 || (found > k && !mayExchange)) return false;
    const pivot = columns[found];
    columns[found] = columns[k];
    const scale = base - inverse(base, pivot[k]);
    for (let c = k + 1; c < size; c++) {
      const column = columns[c];
      const factor = (column[k] * scale) % base;
      if (factor !== 0) for (let a = k; a < size; a++) column[a] = (column[a] + factor * pivot[a]) % base;
    }
  }
  return true;
}

const componentsOf = ({ s, d }: DigitalNet): number[] => [...Array(s * d).keys()];

/** How many matrices are singular in their top m rows. Such a component does not put one point in each interval. */
export function countSingular(net: DigitalNet): number {
  return componentsOf(net).filter((i) => net.rows < net.m || !hasPivots(net, i, net.m, true)).length;
}

/**
 * Whether, for every k up to `size`, the first b^k points of each component have one point in each of b^k intervals.
 * So it is in the sequences of Sobol', Faure and Niederreiter, also when they are scrambled.
 */
export function isSequenceLike(net: DigitalNet, size = Math.min(net.m, net.rows)): boolean {
  return componentsOf(net).every((i) => hasPivots(net, i, size, false));
}

/** A pattern counts as evidence if random matrices would show it less than once in 2^14 times. */
const EVIDENCE_BITS = 14;
const COORDINATES_TESTED = 8;

/** The factor by which matrices seem to be interlaced already: split by it, they are a sequence or a lattice. */
export function apparentInterlacing(net: DigitalNet): number | undefined {
  const { base, m, rows } = net;
  const s = Math.min(net.s, COORDINATES_TESTED);
  const first = project(net, [...Array(s).keys()]);
  return [8, 7, 6, 5, 4, 3, 2].find((d) => {
    const split = deinterlace(first, d);
    const wholeRows = Math.floor(rows / d);
    const size = Math.min(m, wholeRows);
    const sequenceBits = s * d * size * Math.log2(base / (base - 1));
    const latticeBits = s * d * (m - 1) * (wholeRows - 2) * Math.log2(base);
    return (
      (size > 1 && sequenceBits >= EVIDENCE_BITS && isSequenceLike(split, size)) ||
      (latticeBits >= EVIDENCE_BITS && isLattice(split))
    );
  });
}
