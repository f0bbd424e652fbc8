// Points that are no digital net, such as Halton's or a Latin hypercube.
import { BELOW_ONE } from '../../algebra/elementary.ts';
import { grouped, InputError } from '../../errors.ts';
import { MAX_DIMENSION } from '../../nets/net.ts';
import { ask } from '../common/question.ts';
import type { ReadOptions } from '../format.ts';
import { whyNoNet } from './diagnosis.ts';
import { columnsOfTable, heightOf, transpose, type PointTable } from './table.ts';

export interface PointCloud {
  /** An array for each coordinate, in [0, 1) and in the order of the file. */
  coordinates: Float64Array[];
  /** Why the points are no net, and what would make them one. */
  reason: string;
}

/** With no net to tell which way round a table is, one with more columns than rows is in doubt. */
function layoutOf(table: PointTable): ReadOptions['pointsIn'] {
  const [height, width] = [heightOf(table), table.width].map(grouped);
  if (table.width <= heightOf(table)) return 'rows';
  if (heightOf(table) === 1) return 'columns';
  throw ask({
    field: 'pointsIn',
    message: 'The table has more columns than rows. Is each point a row or a column?',
    choices: [
      { value: 'columns', label: `A column: ${width} points with s = ${height}` },
      { value: 'rows', label: `A row: ${height} points with s = ${width}` },
    ],
  });
}

export function cloudOf(given: PointTable, pointsIn = layoutOf(given)): PointCloud {
  const table = pointsIn === 'columns' ? transpose(given) : given;
  if (table.width > MAX_DIMENSION) {
    throw new InputError(`The points have more than ${grouped(MAX_DIMENSION)} coordinates.`);
  }
  const reason = whyNoNet(table);
  if (heightOf(table) === 1) throw new InputError(reason);
  // A coordinate that was rounded to 1 belongs in the last box.
  const coordinates = columnsOfTable(table).map((values) => values.map((x) => Math.min(x, BELOW_ONE)));
  return { coordinates, reason };
}
