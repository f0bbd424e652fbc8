import { InputError, type Warning } from '../errors.ts';
import { deinterlace } from '../nets/interlace.ts';
import { hasPowerModulus } from '../nets/lattice.ts';
import type { DigitalNet } from '../nets/net.ts';
import { selectNet } from '../nets/select.ts';
import type { Options } from '../options.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings.ts';
import { readAnnotations, type Annotations } from './common/annotations.ts';
import { readBareMatrices } from './bare-matrices.ts';
import type { BitOrder } from './common/columns.ts';
import { decode, type FileData } from './common/decode.ts';
import { readJson } from './json.ts';
import { Cursor, errorAt, splitDocument, type Document } from './common/lines.ts';
import {
  readDnet,
  readLatNetLattice,
  readLatNetNet,
  readPlattice,
  readSobolJk,
  readSsj,
} from './text-readers.ts';

export interface ReadOptions {
  /** The file's name. It is only a clue to the bit order of a file with no header: `.col` means `lsb`. */
  name?: string;
  /** For a file with no header. Needed when `read` throws an `InputError` whose field is `bitOrder`. */
  bitOrder?: BitOrder;
}

/** A net, with what its file says about it. */
export interface NetFile extends DigitalNet {
  /** The format's name, for people to read. */
  readonly format: string;
  /** The settings that the file states. They replace the defaults wherever the net is used. */
  readonly settings: Partial<Settings>;
  readonly warnings: Warning[];
}

interface TextFormat {
  name: string;
  /** A heading that declares the format. */
  declaration?: RegExp;
  /** The possible numbers of header lines, where a body of matrices follows. */
  headerLines?: number[];
  read(cursor: Cursor, options: Options<ReadOptions>): DigitalNet;
}

const SOBOL_JK: TextFormat = {
  name: "Sobol' direction numbers",
  declaration: /^soboljk$|^Parameters for Sobol|^d s a m_i/i,
  headerLines: [1],
  read: readSobolJk,
};
const BARE: TextFormat = { name: 'matrices with no header', headerLines: [0], read: readBareMatrices };
const PLATTICE: TextFormat = { name: 'LDData plattice', declaration: /^plattice$/i, read: readPlattice };

const FORMATS: TextFormat[] = [
  { name: 'LDData dnet', declaration: /^dnet$/i, headerLines: [4], read: readDnet },
  PLATTICE,
  SOBOL_JK,
  {
    name: 'LatNet Builder lattice',
    declaration: /^Parameters for a polynomial lattice rule/i,
    read: readLatNetLattice,
  },
  {
    name: 'LatNet Builder net',
    declaration: /^Parameters for a digital net/i,
    headerLines: [3, 5],
    read: readLatNetNet,
  },
  { name: 'SSJ', declaration: /^SSJ$/i, headerLines: [5], read: readSsj },
  BARE,
];

const ORDINARY_LATTICE =
  'This is an ordinary (rank-1) lattice rule, not a digital net or a polynomial lattice, so Interlace cannot use it.';

/** The formats that the document could be: the one that it declares, or else those that fit its shape. */
function plausibleFormats({ heading, lines }: Document): TextFormat[] {
  const titles = heading.map((comment) => comment.replace(/\s*(#|\/\/).*/, '').replace(/\s+/g, ' '));
  if (titles.some((title) => /^lattice$|^Parameters for an? (ordinary )?lattice rule/i.test(title)))
    throw new InputError(ORDINARY_LATTICE);
  const declared = FORMATS.filter(({ declaration }) => titles.some((title) => declaration?.test(title)));
  if (declared.length > 0) return declared;
  const headerLines = lines.findIndex(({ words }) => words.length > 1);
  if (headerLines < 0) return FORMATS.filter((format) => format !== BARE && format !== SOBOL_JK);
  if (headerLines === 0 && lines[0].words.join(' ') === '2 1 0 1') return [SOBOL_JK];
  return FORMATS.filter((format) => format.headerLines?.includes(headerLines));
}

function recognise(
  document: Document,
  options: Options<ReadOptions>,
): { format: TextFormat; net: DigitalNet } {
  const formats = plausibleFormats(document);
  const attempt = (format: TextFormat): DigitalNet => format.read(new Cursor(document.lines), options);
  if (formats.length === 1) return { format: formats[0], net: attempt(formats[0]) };

  const faults: string[] = [];
  const readings = formats.flatMap((format) => {
    try {
      return [{ format, net: attempt(format) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(`\n  As ${format.name}: ${error.message}`);
      return [];
    }
  });
  if (readings.length === 1) return readings[0];
  if (readings.length > 1) {
    const names = readings.map(({ format }) => format.name).join(' and as ');
    throw new InputError(
      `The file reads both as ${names}. Put back the comment that names its format, such as "# dnet".`,
    );
  }
  const { lines } = document;
  if (formats.length === 0) {
    const first = lines.find(({ words }) => words.length > 1) ?? lines[0];
    throw errorAt(first, `no known format has ${lines.indexOf(first)} header values before its matrices.`);
  }
  const hint =
    lines.length === Number(lines[0].words[0]) + 2
      ? ' It looks like an ordinary lattice rule, which is not a digital net.'
      : '';
  throw new InputError(`The file is in no known format, or is damaged.${hint}${faults.join('')}`);
}

/** Restores the interlacing that one of our own headers states. */
function annotate(
  net: DigitalNet,
  { d, layout, digits, lastNumber }: Annotations,
  { lines }: Document,
): DigitalNet {
  const lastLine = lines[lines.length - 1];
  const last = lastLine.words[lastLine.words.length - 1];
  if (lastNumber !== last && lastNumber?.startsWith(last)) {
    throw errorAt(
      lastLine,
      `the last number is ${last}, but the header says ${lastNumber}. Is the file cut short?`,
    );
  }
  if (d === undefined && layout === undefined) return net;
  if (d === undefined || layout === undefined)
    throw new InputError('The header has only one of its comments "interlacing factor:" and "body:".');
  if (layout === 'interlaced') return deinterlace(net, d);
  if (net.s % d !== 0)
    throw new InputError(`The header states the interlacing factor ${d}, but there are ${net.s} components.`);
  return selectNet(net, { d, digits });
}

/** Reads a net in any of the formats of docs/formats.md, which it recognises by content. */
export function readNet(data: FileData, options: Options<ReadOptions>): NetFile {
  const text = decode(data);
  if (/^[^\S\n]*\{/m.test(text)) {
    const { net, settings } = readJson(text);
    return { ...net, format: 'Interlace JSON', settings, warnings: [] };
  }
  const document = splitDocument(text);
  const { format, net } = recognise(document, options);
  const annotations = readAnnotations(document.heading);
  const warnings: Warning[] = [];
  // Division by a power of x ends after m digits.
  if (format === PLATTICE && annotations.digits === undefined && !hasPowerModulus(net)) {
    const message = `A plattice file means infinitely many digits. As in the paper, m = ${net.m} are kept unless you set the digits; B is the same either way.`;
    warnings.push({ code: 'digits-assumed', message });
  }
  // Direction numbers describe a sequence and state no m.
  const settings = format === SOBOL_JK ? { m: DEFAULT_SETTINGS.m } : annotations.settings;
  return { ...annotate(net, annotations, document), format: format.name, settings, warnings };
}
