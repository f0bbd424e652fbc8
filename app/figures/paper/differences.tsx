// Our values beside the printed ones, and the notes on where they differ.
import type { ReactNode } from 'react';
import { DASH, fixed, scientific } from '../../text/numbers.ts';
import { numberCell, type Cell } from '../../text/table.ts';
import { CellText } from '../../ui/DataTable.tsx';
import { Rich } from '../../ui/Rich.tsx';
import {
  differenceOf,
  DIFFERENCES,
  meanDifferenceOf,
  meanRatio,
  type Column,
  type Difference,
} from './columns.ts';

export type Ours = (number | undefined)[][];

export const printedCell = ({ printed }: Column, row: number): Cell =>
  numberCell(printed[row], scientific) ?? '< $10^{−16}$';

const Mark = ({ mark }: { mark?: Difference }): ReactNode =>
  mark && <abbr title={`Differs from the print: see note ${mark}`}>{mark}</abbr>;

export function Comparison({ column, row, ours }: { column: Column; row: number; ours?: number }): ReactNode {
  const mark = differenceOf(column, row, ours);
  return (
    <td className={mark && 'differs'}>
      <span className="ours">
        <Mark mark={mark} />
        <CellText cell={numberCell(ours, scientific) ?? DASH} />
      </span>
      <span className="printed">
        <span className="visually-hidden">printed: </span>
        <CellText cell={printedCell(column, row)} />
      </span>
    </td>
  );
}

export function Notes({ columns, ours }: { columns: Column[]; ours: Ours }): ReactNode {
  const marks = columns.flatMap((column, i) => [
    ...(ours[i] ?? []).map((value, row) => differenceOf(column, row, value)),
    meanDifferenceOf(column, ours[i]),
  ]);
  const notes = Object.entries(DIFFERENCES).filter(([mark]) => marks.includes(mark as Difference));
  return (
    <dl className="notes">
      {notes.map(([mark, text]) => (
        <div key={mark}>
          <dt>{mark}</dt>
          <dd>
            <Rich>{text}</Rich>
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function MeanRatios({ columns, ours }: { columns: Column[]; ours: Ours }): ReactNode {
  return (
    <tfoot>
      <tr>
        <th scope="row">Mean ratio</th>
        {columns.map((column, i) => {
          const mark = meanDifferenceOf(column, ours[i]);
          return (
            <td key={i} className={mark && 'differs'}>
              <Mark mark={mark} />
              <CellText cell={numberCell(meanRatio(column, ours[i]), (x) => fixed(x, 2)) ?? DASH} />
            </td>
          );
        })}
      </tr>
    </tfoot>
  );
}
