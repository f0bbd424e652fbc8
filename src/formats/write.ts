import { InputError, type Warning } from '../errors.ts';
import { exactDigits } from '../points/general-sampler.ts';
import { interlace } from '../nets/interlace.ts';
import { isLattice } from '../nets/lattice-part.ts';
import type { DigitalNet } from '../nets/net.ts';
import { selectNet } from '../nets/select.ts';
import type { Settings } from '../settings.ts';
import { SIGNATURE, writeAnnotations } from './common/annotations.ts';
import { writeColumns } from './common/columns.ts';
import { conventions, firstPoints, type Body } from './common/conventions.ts';
import { weightsRecord, writeJson } from './json.ts';
import { juliaProgram, matlabProgram, pythonProgram } from './programs.ts';
import { SSJ_BITS } from './text-readers.ts';

export const FORMATS = [
  'json',
  'plattice',
  'dnet',
  'dnet-components',
  'ssj',
  'python',
  'julia',
  'matlab',
] as const;
export type Format = (typeof FORMATS)[number];

export interface Written {
  text: string;
  warnings: Warning[];
}

/** A net's bound, where it can be had, and the settings that a file may claim beside it. */
export interface Judgement {
  bound: number | undefined;
  settings: Settings;
}

export interface WriteRequest {
  net: DigitalNet;
  settings: Settings;
  /** Called only for the format that has a place for a bound, since that takes time. */
  judge(): Judgement;
  /** The most digits in a column of a `dnet` file. By default, as many as a double holds: QMCPy can round more to 1. */
  maxDigits?: number;
}

/** The comments that open every format but JSON. */
function heading({ net, settings }: WriteRequest, body: Body, marker: string, lastNumber?: string): string {
  const { base, m, s, d, rows } = net;
  const lines = [
    `${SIGNATURE}: a digital net in base ${base} with ${base}^${m} points in ${s} dimensions.`,
    ...conventions(net, body),
    ...firstPoints(net).map((point, n) => `Point ${n} starts ${point.slice(0, 4).join(', ')}`),
    ...writeAnnotations({
      d,
      layout: body === 'interlaced' ? body : 'components',
      digits: body === 'interlaced' ? undefined : rows,
      lastNumber,
      settings: { ...settings, weights: weightsRecord(settings).product },
    }),
  ];
  return lines.map((line) => `${marker} ${line}\n`).join('');
}

/** QMCPy's reader fails on blank lines, tabs, double spaces and comments beside a matrix, so there are none. */
function dataFile(
  request: WriteRequest,
  tag: string,
  body: Body,
  header: [number | bigint, string][],
  lines: string[][],
): string {
  const marker = tag === 'SSJ' ? '//' : '#';
  const values = header.map(([value, name]) => `${value} ${marker} ${name}\n`).join('');
  const data = lines.map((words) => `${words.join(' ')}\n`).join('');
  return `${marker} ${tag}\n${heading(request, body, marker, lines.at(-1)?.at(-1))}${values}${data}`;
}

function dnetFile(request: WriteRequest, body: Body, matrices: DigitalNet): string {
  const { base, m, s, d, rows } = matrices;
  const header: [number | bigint, string][] = [
    [base, 'base'],
    [s * d, 'matrices'],
    [BigInt(base) ** BigInt(m), `points, ${base}^${m}`],
    [rows, 'rows'],
  ];
  return dataFile(request, 'dnet', body, header, writeColumns(matrices));
}

function platticeFile(request: WriteRequest): string {
  const { base, m, s, d, lattice } = request.net;
  if (!lattice)
    throw new InputError(
      'Only a whole polynomial lattice can be written as plattice. Use dnet for this net.',
      'format',
    );
  const header: [number | bigint, string][] = [
    [base, 'base'],
    [s * d, 'polynomials'],
    [m, 'm, the degree of the modulus'],
    [lattice.modulus, 'modulus'],
  ];
  return dataFile(
    request,
    'plattice',
    'polynomials',
    header,
    lattice.generatingVector.map((q) => [String(q)]),
  );
}

function ssjFile(request: WriteRequest, matrices: DigitalNet): string {
  const { base, m, s, rows } = matrices;
  if (base !== 2)
    throw new InputError(`The SSJ format is for base 2 only, not base ${base}. Use dnet.`, 'format');
  if (m >= SSJ_BITS)
    throw new InputError(`The SSJ format holds at most 2^30 points. Set m to 30 or less.`, 'm');
  const header: [number, string][] = [
    [2, 'base'],
    [m, 'columns'],
    [rows, `rows, aligned to the left of ${SSJ_BITS} bits`],
    [2 ** m, 'points'],
    [s, 'dimensions'],
  ];
  return dataFile(request, 'SSJ', 'interlaced', header, writeColumns(interlace(matrices, SSJ_BITS)));
}

/** A warning if any digit that is not zero lies past the first `kept` rows. */
function droppedDigits({ rows, entries }: DigitalNet, kept: number, format: Format): Warning[] {
  if (kept >= rows || !entries.some((digit, i) => digit !== 0 && i % rows >= kept)) return [];
  const message = `The ${format} export keeps ${kept} of the ${rows} digits in each column. JSON keeps them all.`;
  return [{ code: 'digits-dropped', message }];
}

export function writeNet(request: WriteRequest, format: Format): Written {
  const { net } = request;
  if (format === 'json') {
    const { settings, bound } = request.judge();
    return { text: writeJson(net, settings, bound), warnings: [] };
  }
  if (format === 'plattice') return { text: platticeFile(request), warnings: [] };

  const whole = format === 'dnet-components' ? net : interlace(net);
  const limit =
    format === 'ssj'
      ? SSJ_BITS
      : ((format.startsWith('dnet') ? request.maxDigits : undefined) ?? exactDigits(net.base));
  const digits = Math.min(whole.rows, limit);
  const cut = selectNet(whole, { digits });
  const writers = {
    dnet: () => dnetFile(request, 'interlaced', cut),
    'dnet-components': () => dnetFile({ ...request, net: cut }, 'components', cut),
    ssj: () => ssjFile(request, cut),
    python: () =>
      `${heading(request, 'components', '#')}\n${pythonProgram(selectNet(net, { digits: Math.ceil(digits / net.d) }), digits, isLattice(net))}`,
    julia: () => `${heading(request, 'interlaced', '#')}\n${juliaProgram(cut, isLattice(net))}`,
    matlab: () => `${heading(request, 'interlaced', '%')}\n${matlabProgram(cut, isLattice(net))}`,
  };
  return { text: writers[format](), warnings: droppedDigits(whole, digits, format) };
}
