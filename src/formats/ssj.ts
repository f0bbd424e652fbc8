// The Java library SSJ: the base b, the columns k, the rows, b^k and s. Then come the columns: each as a line of digits,
// or in base 2 as an integer that is aligned to the left of 31 bits.
import { InputError } from '../errors.ts';
import { interlace } from '../nets/interlace.ts';
import type { DigitalNet, NetShape } from '../nets/net.ts';
import { selectNet } from '../nets/select.ts';
import { annotate } from './common/annotations.ts';
import { readColumns, writeColumns, readDigitLines } from './common/columns.ts';
import { readBase, readDimension, readRows } from './common/header.ts';
import { errorAt, regroup, type Cursor } from './common/lines.ts';
import { dataFile, keepRows } from './common/text-output.ts';
import type { FileFormat, WriteRequest } from './format.ts';

const SSJ_BITS = 31;

function readAligned(cursor: Cursor, { m, s, rows }: NetShape): DigitalNet {
  if (rows > SSJ_BITS) throw errorAt(cursor.line, `columns of ${SSJ_BITS} bits cannot have ${rows} rows.`);
  // SSJ's own files have one column to a line.
  const isTall = cursor.peek()[0]?.words.length === 1;
  const lines = isTall ? cursor.body(s * m, 1, 'columns') : cursor.body(s, m, 'matrices');
  const misfit = lines.find(({ words }) =>
    words.some((word) => Number(word) % 2 ** (SSJ_BITS - rows) !== 0 || Number(word) >= 2 ** SSJ_BITS),
  );
  if (misfit) throw errorAt(misfit, `a column is not ${rows} bits aligned to the left of ${SSJ_BITS}.`);
  const matrices = regroup(lines, m);
  return selectNet(readColumns({ base: 2, m, s, d: 1, rows: SSJ_BITS }, matrices), { digits: rows });
}

function readSsj(cursor: Cursor): DigitalNet {
  const base = readBase(cursor);
  const m = cursor.value('k, the number of columns,', 1, SSJ_BITS);
  const rows = readRows(cursor);
  const size = BigInt(base) ** BigInt(m);
  if (cursor.big('the number of points') !== size)
    throw errorAt(cursor.line, `the number of points must be ${size}.`);
  const s = readDimension(cursor);
  const shape = { base, m, s, d: 1, rows };
  // An aligned column is at least 2, unless it is zero in all but the last of 31 rows.
  const body = cursor.peek();
  const hasDigits =
    body[0]?.words.length === rows && body.every(({ words }) => words.every((word) => Number(word) < 2));
  if (base === 2 && !hasDigits) return readAligned(cursor, shape);
  return readDigitLines(shape, cursor.body(s * m, rows, 'columns'), 'column');
}

function writeSsj(request: WriteRequest): string {
  const { base, m, s } = request.net;
  if (base !== 2) {
    throw new InputError(`The SSJ format is for base 2 only, not base ${base}. Use dnet.`, 'format');
  }
  if (m >= SSJ_BITS) {
    throw new InputError(`The SSJ format holds at most 2^30 points. Set m to 30 or less.`, 'm');
  }
  const matrices = keepRows(interlace(request.net), SSJ_BITS, request);
  const padded = interlace(matrices, SSJ_BITS);
  return dataFile(request, {
    declaration: 'SSJ',
    marker: '//',
    header: [
      [2, 'base'],
      [m, 'columns'],
      [matrices.rows, `rows, aligned to the left of ${SSJ_BITS} bits`],
      [2 ** m, 'points'],
      [s, 'dimensions'],
    ],
    lines: writeColumns(padded),
  });
}

export const SSJ = {
  name: 'SSJ',
  reader: {
    declaration: /^SSJ$/i,
    fits: (file) => file.hasHeaderOf(5),
    read: (file) => annotate(file, readSsj(file.cursor())),
  },
  writer: {
    body: 'interlaced',
    toolAdvice: (_, isForShiftsOnly) =>
      isForShiftsOnly ? ['In SSJ, use addRandomShift, and none of the scrambles.'] : [],
    write: writeSsj,
  },
  listing: {
    label: 'SSJ',
    ending: '_ssj.txt',
    help: 'The interlaced matrices in 31 bits, for the Java library SSJ.',
  },
} satisfies FileFormat;
