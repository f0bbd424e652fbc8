// Our values beside the printed ones, and the notes on where they differ.
import type { ReactNode } from 'react';
import { DASH, fixed, scientific } from '../../text/numbers.ts';
import { numberCell, type Cell } from '../../text/table.ts';
import { CellText } from '../../ui/DataTable.tsx';
import { Rich } from '../../ui/Rich.tsx';
import { differenceOf, DIFFERENCES, isChance, isIntegration, meanRatio, type Column } from './columns.ts';

export type Ours = (number | undefined)[][];

export const printedCell = ({ printed }: Column, row: number): Cell =>
  numberCell(printed[row], scientific) ?? '< $10^{−16}$';

export function Comparison({
  column,
  row,
  ours,
}: {
  column: Column;
  row: number;
  ours: number | undefined;
}): ReactNode {
  const mark = ours === undefined ? undefined : differenceOf(column, row, ours);
  return (
    <td className={mark && 'differs'}>
      <span className="ours">
        {mark && <abbr title={`Differs from the print: see note ${mark}`}>{mark}</abbr>}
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
  const marks = new Set(
    columns.flatMap((column, i) =>
      ours[i]?.map((value, row) => (value === undefined ? undefined : differenceOf(column, row, value))),
    ),
  );
  const notes: [string, string][] = Object.entries(DIFFERENCES).filter(([mark]) =>
    marks.has(mark as keyof typeof DIFFERENCES),
  );
  if (
    isIntegration(columns[0]) &&
    columns.some((column, i) => !isChance(meanRatio(column, ours[i] ?? []) ?? 1))
  ) {
    notes.push([
      'd',
      'Down this column the printed errors differ from ours by more than chance explains. We do not know the cause.',
    ]);
  }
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
          const ratio = meanRatio(column, ours[i] ?? []);
          const differs = !isChance(ratio ?? 1);
          return (
            <td key={i} className={differs ? 'differs' : undefined}>
              {differs && <abbr title="Differs from the print: see note d">d</abbr>}
              <CellText cell={numberCell(ratio, (x) => fixed(x, 2)) ?? DASH} />
            </td>
          );
        })}
      </tr>
    </tfoot>
  );
}
