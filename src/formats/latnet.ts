// LatNet Builder's files, in base 2. Their matrices or polynomials are the components, not yet interlaced.
import type { DigitalNet } from '../nets/net.ts';
import { annotate } from './common/annotations.ts';
import { readColumns } from './common/columns.ts';
import { readLattice, readM, readRows } from './common/header.ts';
import { readLatNetSizes } from './common/latnet-sizes.ts';
import type { Cursor, Line } from './common/lines.ts';
import type { FileFormat } from './format.ts';

/** The third value is d·s in such a file. Where a plain file has that by chance, its length tells. */
function looksInterlaced(lines: Line[]): boolean {
  const [s, second, third] = lines.map(({ words }) => Number(words[0]));
  return third === s * second && second <= 8 && lines.length !== 3 + s;
}

function readLatNetLattice(cursor: Cursor): DigitalNet {
  const { s, d } = readLatNetSizes(cursor, looksInterlaced(cursor.peek()));
  return readLattice(cursor, 2, s, d);
}

function readLatNetNet(cursor: Cursor): DigitalNet {
  const { s, d } = readLatNetSizes(cursor, looksInterlaced(cursor.peek()));
  const m = readM(cursor);
  const rows = readRows(cursor);
  return readColumns({ base: 2, m, s, d, rows }, cursor.body(s * d, m, 'matrices'));
}

export const LATNET_LATTICE = {
  name: 'LatNet Builder lattice',
  reader: {
    declaration: /^Parameters for a polynomial lattice rule/i,
    fits: (file) => file.headerLength === Infinity,
    read: (file) => annotate(file, readLatNetLattice(file.cursor())),
  },
} satisfies FileFormat;

export const LATNET_NET = {
  name: 'LatNet Builder net',
  reader: {
    declaration: /^Parameters for a digital net/i,
    fits: (file) => file.hasHeaderOf(3, 5),
    read: (file) => ({ ...annotate(file, readLatNetNet(file.cursor())), body: 'components' }),
  },
} satisfies FileFormat;
