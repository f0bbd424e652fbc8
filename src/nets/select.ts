import { grouped, InputError } from '../errors.ts';
import { embeddedLattice, hasPowerModulus, latticeNet } from './lattice.ts';
import { columnsOf, createNet, type DigitalNet } from './net.ts';

/** A part of a net. Whatever is left out stays as it is. */
export interface Selection {
  /** Keep the first b^m points. A lattice whose modulus is a power of x gives its lattice of this size instead. */
  m?: number;
  /** Keep the first s coordinates. Default: as many as the matrices allow. */
  s?: number;
  /** Interlace the matrices in groups of d. */
  d?: number;
  /** Keep this many rows of each matrix, before interlacing. A lattice has as many as are asked for. */
  digits?: number;
}

/** The rows that are in use in the first m columns. Cutting a triangular matrix leaves zero rows behind. */
function rowsInUse(net: DigitalNet, components: number, m: number): number {
  let rows = m;
  for (let i = 0; i < components && rows < net.rows; i++) {
    for (const column of columnsOf(net, i).slice(0, m))
      rows = Math.max(rows, column.findLastIndex(Boolean) + 1);
  }
  return Math.min(rows, net.rows);
}

function selectMatrices(net: DigitalNet, { m = net.m, d = net.d, s: wanted, digits }: Selection): DigitalNet {
  const { base, lattice } = net;
  const available = net.s * net.d;
  const s = wanted ?? Math.max(1, Math.floor(available / d));
  if (m > net.m)
    throw new InputError(`The net has ${base}^${net.m} points, so m can be at most ${net.m}, not ${m}.`, 'm');
  if (s * d > available) {
    throw new InputError(
      `s = ${s} with d = ${d} needs ${grouped(s * d)} matrices, but the net has ${grouped(available)}.`,
      wanted === undefined ? 'd' : 's',
    );
  }
  if (lattice) {
    const part = { ...lattice, base, d, generatingVector: lattice.generatingVector.slice(0, s * d) };
    if (m === net.m) return latticeNet(part, digits ?? net.rows);
    if (hasPowerModulus(net)) return latticeNet(embeddedLattice(part, m), digits ?? Math.min(net.rows, m));
    if ((digits ?? 0) > net.rows) return selectNet(latticeNet(part, digits), { m });
  }
  const rows = Math.min(digits ?? net.rows, m < net.m ? rowsInUse(net, s * d, m) : net.rows);
  if (m === net.m && s * d === available && rows === net.rows) return { ...net, s, d };
  return createNet({ base, m, s, d, rows }, (i, columns) => {
    const source = columnsOf(net, i);
    columns.forEach((column, c) => column.set(source[c].subarray(0, rows)));
  });
}

export function selectNet({ tailored, ...net }: DigitalNet, selection: Selection): DigitalNet {
  const part = selectMatrices(net, selection);
  // Matrices that are regrouped, or cut to a size that they were not made for, are no tailored net.
  const isTailored = tailored && part.d === 1 && part.m >= (tailored.embedded ?? net.m);
  return isTailored ? { ...part, tailored } : part;
}
