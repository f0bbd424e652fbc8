// From a table of points to the reading of their net.
import { grouped, InputError, type Warning } from '../../errors.ts';
import { isLattice } from '../../nets/lattice-part.ts';
import { MAX_DIMENSION, rowsOf, type DigitalNet } from '../../nets/net.ts';
import { recoverNet, type Recovery } from '../../nets/recovery/recover.ts';
import { isSequenceLike } from '../../nets/structure.ts';
import type { Options } from '../../options.ts';
import { checkValue, oneOf } from '../../validation.ts';
import { ask } from '../common/question.ts';
import type { Reading, ReadOptions } from '../format.ts';
import { checkUnitCube, whyNoNet } from './diagnosis.ts';
import { columnsOfTable, heightOf, isPowerOfTwo, transpose, type PointTable } from './table.ts';

const LAYOUTS = ['rows', 'columns'] as const;

/** Any two points are a shifted net, and four can be one by chance. */
const MIN_TELLING_POINTS = 8;

/** Sound points that are no net. They can still be looked at. */
export class NoNetError extends InputError {
  /** Private, so that a refusal that is printed does not print the file. */
  readonly #table: PointTable;

  constructor(message: string, table: PointTable) {
    super(message);
    this.#table = table;
  }

  get table(): PointTable {
    return this.#table;
  }
}

function recover(table: PointTable): Recovery | undefined {
  if (!isPowerOfTwo(heightOf(table)) || table.width > MAX_DIMENSION) return undefined;
  return recoverNet(columnsOfTable(table), table.rounding);
}

/** Whether a coordinate's first digit is the index's last. Sorting gives that, and it is still the order of a net. */
function isSorted(net: DigitalNet): boolean {
  return net.m > 2 && Array.from({ length: net.s }).some((_, j) => rowsOf(net, j)[0] === 2 ** (net.m - 1));
}

/** How the net differs from the file. */
function differences({ net, isShifted, knownDigits, keepsOrder }: Recovery, isUnordered: boolean): Warning[] {
  const warnings: Warning[] = [];
  if (isShifted) {
    const message =
      'The points are digitally shifted. The shift is taken off, so that the net starts at the origin.';
    warnings.push({ code: 'shift-removed', message });
  }
  if (knownDigits !== undefined) {
    const message = `The points are rounded, and fix only the first ${knownDigits} binary digits of the net. Any later ones are taken to be 0.`;
    warnings.push({ code: 'points-rounded', message });
  }
  if (!keepsOrder) {
    const parts = isUnordered
      ? ` Use all ${grouped(2 ** net.m)}: a first part of them need not be a rule.`
      : '';
    const message = `The points are not in the order of a digital net, so they get a new one.${parts}`;
    warnings.push({ code: 'order-lost', message });
  } else if (isUnordered) {
    const message = `The points are sorted by a coordinate. Use all ${grouped(2 ** net.m)}: a first part of them is no rule.`;
    warnings.push({ code: 'points-sorted', message });
  }
  return warnings;
}

function readingOf(recovery: Recovery, warnings: Warning[] = []): Reading {
  const { net, keepsOrder } = recovery;
  // A lattice is known as one wherever a part of it is taken.
  const isUnordered = keepsOrder ? isSorted(net) && !isLattice(net) : !isSequenceLike(net);
  return { net, settings: {}, isUnordered, warnings: [...warnings, ...differences(recovery, isUnordered)] };
}

const describe = ({ net }: Recovery): string => `${grouped(2 ** net.m)} points with s = ${grouped(net.s)}`;

export function readPoints(table: PointTable, options: Options<ReadOptions>): Reading {
  checkUnitCube(table);
  const { pointsIn } = options.take('pointsIn');
  if (pointsIn !== undefined) checkValue('pointsIn', 'The layout', oneOf(LAYOUTS), pointsIn);
  const byRows = pointsIn === 'columns' ? undefined : recover(table);
  // Julia's packages put a point in each column.
  const isWide = pointsIn ? pointsIn === 'columns' : table.width > heightOf(table);
  const isLastResort = pointsIn === undefined && !byRows && table.width >= MIN_TELLING_POINTS;
  const byColumns = isWide || isLastResort ? recover(transpose(table)) : undefined;
  if (byRows && byColumns) {
    throw ask({
      field: 'pointsIn',
      message: 'The table is a net either way round. Is each point a row or a column?',
      choices: [
        { value: 'rows', label: `A row: ${describe(byRows)}` },
        { value: 'columns', label: `A column: ${describe(byColumns)}` },
      ],
    });
  }
  if (byRows) return readingOf(byRows);
  if (byColumns) {
    const message = `Only the table's columns are a net, so they are the points: ${describe(byColumns)}.`;
    return readingOf(byColumns, pointsIn ? [] : [{ code: 'points-in-columns', field: 'pointsIn', message }]);
  }
  throw new NoNetError(whyNoNet(isWide && isPowerOfTwo(table.width) ? transpose(table) : table), table);
}
