// LDData's dnet: the base, s, the number of columns or of points, and the rows; then s matrices.
import { toDigits } from '../algebra/digits.ts';
import { interlace } from '../nets/interlace.ts';
import type { DigitalNet } from '../nets/net.ts';
import { exactDigits } from '../points/general-sampler.ts';
import { annotate } from './common/annotations.ts';
import { MAX_COLUMNS, readColumns, writeColumns, type BitOrder } from './common/columns.ts';
import { readBase, readDimension, readRows } from './common/header.ts';
import { errorAt, type Cursor } from './common/lines.ts';
import { dataFile, keepRows } from './common/text-output.ts';
import type { FileFormat, WriteRequest } from './format.ts';

function readDnet(cursor: Cursor, order: BitOrder): DigitalNet {
  const base = readBase(cursor);
  const s = readDimension(cursor);
  const size = cursor.big('the number of points');
  const sizeLine = cursor.line;
  const rows = readRows(cursor);
  // The specification has the number of columns here, and real files the number of points.
  const digits = toDigits(base, size);
  const isPower = digits.length > 1 && size === BigInt(base) ** BigInt(digits.length - 1);
  const m = isPower && Number(size) !== cursor.peek()[0]?.words.length ? digits.length - 1 : Number(size);
  if (m < 1 || m > MAX_COLUMNS) {
    throw errorAt(
      sizeLine,
      `expected a number of columns from 1 to ${MAX_COLUMNS}, or ${base} to that power.`,
    );
  }
  return readColumns({ base, m, s, d: 1, rows }, cursor.body(s, m, 'matrices'), order);
}

function writeDnet(request: WriteRequest): string {
  const { net, body } = request;
  const { base, m } = net;
  // With more digits than a double holds, QMCPy can round a coordinate to 1.
  const limit = request.maxDigits ?? exactDigits(base);
  const matrices = keepRows(body === 'interlaced' ? interlace(net) : net, limit, request);
  // The heading has to state the rows that the components are left with.
  const described = body === 'interlaced' ? request : { ...request, net: matrices };
  return dataFile(described, {
    declaration: 'dnet',
    marker: '#',
    header: [
      [base, 'base'],
      [matrices.s * matrices.d, 'matrices'],
      [BigInt(base) ** BigInt(m), `points, ${base}^${m}`],
      [matrices.rows, 'rows'],
    ],
    lines: writeColumns(matrices),
  });
}

/** QMCPy scrambles unless it is told not to, and interlaces by its `alpha`. */
function qmcpyAdvice(net: DigitalNet, alpha: number, isForShiftsOnly: boolean): string[] {
  if (net.base !== 2) return [];
  return isForShiftsOnly
    ? [`In QMCPy, pass alpha=${alpha} and randomize="DS". Its default, "LMS DS", scrambles.`]
    : [`In QMCPy, pass alpha=${alpha}, with any randomize.`];
}

export const DNET = {
  name: 'LDData dnet',
  reader: {
    knownAs: 'LDData',
    declaration: /^dnet$/i,
    fits: (file) => file.hasHeaderOf(4),
    read: (file) => annotate(file, readDnet(file.cursor(), 'msb')),
  },
  writer: {
    body: 'interlaced',
    takesMaxDigits: true,
    toolAdvice: (net, isForShiftsOnly) => qmcpyAdvice(net, 1, isForShiftsOnly),
    write: writeDnet,
  },
  listing: {
    label: 'LDData dnet, interlaced',
    ending: '_dnet.txt',
    help: 'The s interlaced matrices, for any digital net generator.',
  },
} satisfies FileFormat;

/** The same layout, which the same reader opens. */
export const DNET_COMPONENTS = {
  name: DNET.name,
  writer: {
    body: 'components',
    takesMaxDigits: true,
    toolAdvice: (net, isForShiftsOnly) => qmcpyAdvice(net, net.d, isForShiftsOnly),
    write: writeDnet,
  },
  listing: {
    label: 'LDData dnet, components',
    ending: '_components.txt',
    help: 'The d·s plain matrices, for tools that scramble before they interlace.',
  },
} satisfies FileFormat;

/** The same layout, but with the top row least significant. */
export const DNET_UP = {
  name: 'LDData dnetup',
  reader: {
    knownAs: 'LDData',
    declaration: /^dnetup$/i,
    read: (file) => annotate(file, readDnet(file.cursor(), 'lsb')),
  },
} satisfies FileFormat;
