// LatNet Builder's older outputMachine.txt: the columns, the rows, 2^columns, d·s, d and the construction's name; then
// its parameters; then the components as rows of digits; and last the merit and the time.
import { latticeNet } from '../nets/lattice.ts';
import type { DigitalNet } from '../nets/net.ts';
import { readDigitLines } from './common/columns.ts';
import { polynomialOf, readDimension, readM, readRows } from './common/header.ts';
import { errorAt, type Line } from './common/lines.ts';
import { TextFile } from './common/text-file.ts';
import type { FileFormat, Reading } from './format.ts';

const CONSTRUCTION = /^[^\S\n]*(Polynomial|Sobol|Explicit)[^\S\n]*(?:(?:\/\/|#).*)?$/m;
const HEADER_LENGTH = 5;

/** The merit and the time, where they are not whole. */
const DECIMAL = /^[^\S\n]*(?:-?\d+[.,e][-+\de]*|inf)(?=[^\S\n]*(?:\/\/|#|$))/gm;

function hasConstructionName({ text }: TextFile): boolean {
  const found = CONSTRUCTION.exec(text);
  if (!found) return false;
  const header = new TextFile(text.slice(0, found.index));
  return header.headerLength === Infinity && header.lines().length === HEADER_LENGTH;
}

/** The net as the lattice that its parameters state, if they give the same matrices. */
function asLattice(net: DigitalNet, parameters: Line[]): DigitalNet {
  const [modulus, ...generatingVector] = parameters.map(polynomialOf);
  if (modulus >> BigInt(net.m) !== 1n || generatingVector.some((q) => q >> BigInt(net.m) > 0n)) return net;
  const lattice = latticeNet({ base: 2, d: net.d, modulus, generatingVector }, net.rows);
  return lattice.entries.every((digit, i) => digit === net.entries[i]) ? lattice : net;
}

function readMachine({ text }: TextFile): Reading {
  const construction = CONSTRUCTION.exec(text)?.[1];
  // What is no whole number gives way to one that fits nowhere else, and the lines keep their numbers.
  const cursor = new TextFile(text.replace(CONSTRUCTION, '').replace(DECIMAL, '2')).cursor();
  const m = readM(cursor);
  const rows = readRows(cursor);
  cursor.value('the number of points', 2 ** m, 2 ** m);
  const components = readDimension(cursor);
  const d = cursor.value('the interlacing factor', 1, 8);
  if (components % d !== 0)
    throw errorAt(cursor.line, `${components} components cannot be interlaced by ${d}.`);

  // A lattice has a modulus besides one line for each component.
  const hasModulus = construction === 'Polynomial';
  const parameters = cursor.skip(construction === 'Explicit' ? 0 : components + Number(hasModulus));
  const digits = cursor.take(components * rows, m, 'rows of digits');
  cursor.body(2, 1, 'last values, the merit and the time');
  const net = readDigitLines({ base: 2, m, s: components / d, d, rows }, digits, 'row');
  return { net: hasModulus ? asLattice(net, parameters) : net, settings: {}, body: 'components' };
}

export const LATNET_MACHINE = {
  name: 'LatNet Builder outputMachine',
  reader: { knownAs: 'LatNet Builder', hasSignature: hasConstructionName, read: readMachine },
} satisfies FileFormat;
