// Whether an imported file's matrices are interlaced already, which the user can change after the import.
import { deinterlace, interlace } from '../../src/nets/interlace.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import type { StoredNet } from '../storage/stored-nets.ts';

/** The matrices as the file has them, without the rows of zeros that made the components equal in length. */
function joined(net: DigitalNet): DigitalNet {
  const whole = interlace(net);
  const isZero = (row: number): boolean =>
    whole.entries.every((digit, i) => digit === 0 || i % whole.rows !== row);
  let { rows } = whole;
  while (rows > whole.rows - net.d + 1 && isZero(rows - 1)) rows--;
  return interlace(whole, rows);
}

/** A file that states its interlacing leaves no choice, and neither do a lattice's polynomials. */
export function mayBeInterlaced({ net }: StoredNet): boolean {
  return net.interlacedBy !== undefined || (net.d === 1 && !net.lattice);
}

export function withInterlacedBy(stored: StoredNet, factor: number): StoredNet {
  const split = deinterlace(joined(stored.net), factor);
  return {
    ...stored,
    d: factor,
    net: { ...stored.net, ...split, interlacedBy: factor > 1 ? factor : undefined },
  };
}
