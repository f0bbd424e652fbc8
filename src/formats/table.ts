import { BARE_MATRICES } from './bare-matrices.ts';
import { POINTS_CSV } from './csv.ts';
import { DIGIT_ROWS } from './digit-rows.ts';
import { DNET, DNET_COMPONENTS, DNET_UP } from './dnet.ts';
import type { FileFormat, Listing, PointWriter, Reader, Writer } from './format.ts';
import { INTERLACE_JSON } from './json.ts';
import { JULIA } from './julia.ts';
import { LATNET_MACHINE } from './latnet-machine.ts';
import { LATNET_LATTICE, LATNET_NET } from './latnet.ts';
import { MATLAB } from './matlab.ts';
import { POINTS_NPY } from './npy.ts';
import { PLATTICE } from './plattice.ts';
import { PYTHON } from './python.ts';
import { SOBOL, SOBOL_JK } from './sobol-jk.ts';
import { SSJ } from './ssj.ts';

/** Every format, in the order of menus and messages. The key of one that can be written is its `--format`. */
const TABLE = {
  json: INTERLACE_JSON,
  python: PYTHON,
  julia: JULIA,
  matlab: MATLAB,
  csv: POINTS_CSV,
  npy: POINTS_NPY,
  dnet: DNET,
  'dnet-components': DNET_COMPONENTS,
  dnetup: DNET_UP,
  plattice: PLATTICE,
  sobol: SOBOL,
  soboljk: SOBOL_JK,
  'latnet-lattice': LATNET_LATTICE,
  'latnet-net': LATNET_NET,
  'latnet-machine': LATNET_MACHINE,
  ssj: SSJ,
  col: BARE_MATRICES,
  digits: DIGIT_ROWS,
} satisfies Record<string, FileFormat>;

type Table = typeof TABLE;
type KeyWith<Part> = { [Key in keyof Table]: Table[Key] extends Part ? Key : never }[keyof Table];

/** A format that a net can be written in. */
export type Format = KeyWith<{ writer: object }>;
/** A format that points can be written in. */
export type PointFormat = KeyWith<{ pointWriter: object }>;
/** A format that the page can export: those, and the points themselves. */
export type ExportFormat = KeyWith<{ listing: object }>;

/** One part of each format that has it, by the format's key. */
function partsOf(part: keyof FileFormat): unknown {
  const formats = Object.entries<FileFormat>(TABLE).filter(([, format]) => format[part]);
  return Object.fromEntries(formats.map(([key, format]) => [key, format[part]]));
}

export const WRITERS = partsOf('writer') as Record<Format, Writer>;
export const LISTINGS = partsOf('listing') as Record<ExportFormat, Listing>;
export const FORMATS = Object.keys(WRITERS) as Format[];

export const POINT_WRITERS = partsOf('pointWriter') as Record<PointFormat, PointWriter>;
export const POINT_FORMATS = Object.keys(POINT_WRITERS) as PointFormat[];

export const isPointFormat = (format: string): format is PointFormat => format in POINT_WRITERS;

export type NamedReader = Reader & { key: string; name: string };

export const READERS = Object.entries<FileFormat>(TABLE).flatMap(([key, { name, reader }]): NamedReader[] =>
  reader ? [{ ...reader, key, name }] : [],
);

/** What can be opened, as a list for help. */
export const READABLE_NAMES = [...new Set(READERS.map(({ name, knownAs }) => knownAs ?? name))].join(', ');
