import type { ReactNode } from 'react';
import { toPlainText } from '../text/markup.ts';
import { textOf, type Cell, type Table } from '../text/table.ts';
import { Rich } from './Rich.tsx';
import { Explained } from './Term.tsx';

/** Scrolls sideways by itself on a narrow screen, by keyboard too. */
export function Scroller({
  label,
  className = '',
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={`scroller ${className}`} role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

/** A number as it is shown, with all its digits on hover. */
export function CellText({ cell }: { cell: Cell }): ReactNode {
  const text = <Rich>{textOf(cell)}</Rich>;
  return typeof cell === 'object' ? (
    <data value={cell.value} title={String(cell.value)}>
      {text}
    </data>
  ) : (
    text
  );
}

export function DataTable({
  label,
  table,
  current,
  isStacked,
}: {
  label: string;
  table: Table;
  current?: number;
  /** On a phone, each row becomes a block of named values, so that none is out of sight. */
  isStacked?: boolean;
}): ReactNode {
  return (
    <Scroller label={label}>
      <table className={isStacked ? 'stacked' : undefined}>
        <thead>
          <tr>
            {table.columns.map((column, i) => (
              <th
                key={i}
                scope="col"
                className={typeof table.rows[0]?.[i] === 'string' && i === 0 ? 'text' : undefined}
              >
                <Explained>{column}</Explained>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map(([first, ...rest], i) => (
            <tr key={i} aria-current={i === current || undefined}>
              <th scope="row" className={typeof first === 'string' ? 'text' : undefined}>
                <CellText cell={first} />
              </th>
              {rest.map((cell, k) => (
                <td key={k} data-column={isStacked ? toPlainText(table.columns[k + 1]) : undefined}>
                  <CellText cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
