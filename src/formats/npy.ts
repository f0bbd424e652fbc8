// NumPy's binary format: a magic string, a version, the length of a header that is a Python dictionary, and the array.
import { InputError, quote } from '../errors.ts';
import { startsWith } from './common/decode.ts';
import type { FileFormat, PointStream } from './format.ts';
import { DOUBLE_PRECISION, transpose, type PointTable } from './points/table.ts';

const MAGIC = '\x93NUMPY';
const PREAMBLE = MAGIC.length + 4;

/** The array starts at a multiple of this. */
const ALIGNMENT = 64;

const BYTE_ORDER = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? '<' : '>';

function* npyPieces({ s, count, blocks }: PointStream): Generator<Uint8Array<ArrayBuffer>> {
  const dictionary = `{'descr': '${BYTE_ORDER}f8', 'fortran_order': False, 'shape': (${count}, ${s}), }`;
  const length = Math.ceil((PREAMBLE + dictionary.length + 1) / ALIGNMENT) * ALIGNMENT - PREAMBLE;
  const header = `${MAGIC}${String.fromCharCode(1, 0, length % 256, length >> 8)}${dictionary.padEnd(length - 1)}\n`;
  yield Uint8Array.from(header, (character) => character.charCodeAt(0));
  // A copy, since the next block overwrites this one, perhaps before it is written.
  for (const block of blocks()) yield new Uint8Array(block.slice().buffer);
}

export const isNpy = (bytes: Uint8Array): boolean => startsWith(bytes, MAGIC);

export function parseNpy(bytes: Uint8Array): PointTable {
  const cutShort = new InputError('The NumPy file does not have the length that it states. Is it cut short?');
  if (bytes.length < PREAMBLE + 2) throw cutShort;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // From version 2, the header's length takes four bytes.
  const start =
    bytes[MAGIC.length] === 1 ? PREAMBLE + view.getUint16(8, true) : PREAMBLE + 2 + view.getUint32(8, true);
  if (start > bytes.length) throw cutShort;
  const header = new TextDecoder().decode(bytes.subarray(PREAMBLE, Math.min(start, 2 ** 12)));
  const type = /'descr': *'([^']*)'/.exec(header)?.[1] ?? '';
  if (!/^[<>]f[48]$/.test(type)) {
    throw new InputError(
      `The NumPy array has the type ${quote(type)}, where points have float64 or float32. Save matrices as text, with numpy.savetxt and fmt="%d".`,
    );
  }
  const shape = /'shape': *\(([1-9]\d*), *([1-9]\d*)?\)/.exec(header);
  if (!shape) throw new InputError('The NumPy array is no table of points: it must have one or two axes.');
  const height = Number(shape[1]);
  const width = Number(shape[2] ?? 1);
  const size = Number(type[2]);
  if (bytes.length !== start + size * height * width) throw cutShort;

  const valueAt = (size === 8 ? view.getFloat64 : view.getFloat32).bind(view);
  const values = new Float64Array(height * width).map((_, i) => valueAt(start + size * i, type[0] === '<'));
  const table = { values, width, rounding: DOUBLE_PRECISION };
  return /'fortran_order': *True/.test(header) ? transpose({ ...table, width: height }) : table;
}

export const POINTS_NPY = {
  name: 'points as a NumPy array',
  pointWriter: npyPieces,
  listing: {
    label: 'Points as NumPy .npy',
    ending: '.npy',
    help: 'An array of float64 for numpy.load, one point to a row, not randomized.',
  },
} satisfies FileFormat;
