// LDData's plattice: the base, s, m and the modulus; then s polynomials.
import { InputError } from '../errors.ts';
import { hasPowerModulus } from '../nets/lattice.ts';
import { annotate, readAnnotations } from './common/annotations.ts';
import { readBase, readDimension, readLattice } from './common/header.ts';
import type { TextFile } from './common/text-file.ts';
import { dataFile } from './common/text-output.ts';
import type { FileFormat, Reading, WriteRequest } from './format.ts';

function readPlattice(file: TextFile): Reading {
  const cursor = file.cursor();
  const base = readBase(cursor);
  const s = readDimension(cursor);
  const net = readLattice(cursor, base, s, 1);
  const reading = annotate(file, net);
  // Division by a power of x ends after m digits, so nothing is assumed there.
  if (readAnnotations(file.heading).digits !== undefined || hasPowerModulus(net)) return reading;
  const message = `A plattice file means infinitely many digits. As in the paper, m = ${net.m} are kept unless you set the digits; B is the same either way.`;
  return { ...reading, warnings: [{ code: 'digits-assumed', message }] };
}

function writePlattice(request: WriteRequest): string {
  const { base, m, s, d, lattice } = request.net;
  if (!lattice) {
    throw new InputError(
      'Only a whole polynomial lattice can be written as plattice. Use dnet for this net.',
      'format',
    );
  }
  return dataFile(request, {
    declaration: 'plattice',
    marker: '#',
    header: [
      [base, 'base'],
      [s * d, 'polynomials'],
      [m, 'm, the degree of the modulus'],
      [lattice.modulus, 'modulus'],
    ],
    lines: lattice.generatingVector.map((q) => [String(q)]),
  });
}

export const PLATTICE = {
  name: 'LDData plattice',
  reader: {
    knownAs: 'LDData',
    declaration: /^plattice$/i,
    fits: (file) => file.headerLength === Infinity,
    read: readPlattice,
  },
  writer: { body: 'polynomials', write: writePlattice },
  listing: {
    label: 'LDData plattice',
    ending: '_plattice.txt',
    help: 'The modulus and the d·s polynomials.',
  },
} satisfies FileFormat;
