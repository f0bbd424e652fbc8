import type { ReactNode } from 'react';
import { numberCell, type Table } from '../../text/table.ts';
import { Rich } from '../../ui/Rich.tsx';
import './columns.css';
import { digitOf, pointsOf, ROWS } from './columns.ts';

export function Bit({ digit }: { digit: number }): ReactNode {
  return <span className={digit === 1 ? 'bit bit-one' : 'bit'}>{digit}</span>;
}

/** The table, to save. */
export function digitTable(columns: number[]): Table {
  return {
    columns: [...columns.map((_, i) => `Digit ${i + 1}`), '$x$'],
    rows: pointsOf(columns).map((x, row) =>
      [...columns.map((column) => digitOf(column, row)), x].map((value) => numberCell(value)),
    ),
  };
}

interface Props {
  columns: number[];
  /** The positions on show. Those past the last column have zeros. */
  length?: number;
  /** The positions that stand out. */
  chosen?: number[];
  /** The chosen columns do harm together. */
  isFaulty?: boolean;
  /** One more column, worked out from the chosen ones. */
  result?: { label: string; digits: number[] };
  /** Makes a button of each position. */
  onPress?(position: number): void;
}

/** Eight points, one to a row, with the number of ones under each column. */
export function DigitTable({
  columns,
  length = columns.length,
  chosen = [],
  isFaulty,
  result,
  onPress,
}: Props): ReactNode {
  const shown = Array.from({ length }, (_, i) => ({
    position: i + 1,
    digits: ROWS.map((row) => digitOf(columns[i] ?? 0, row)),
    className: chosen.includes(i + 1) ? 'chosen' : i >= columns.length ? 'absent' : undefined,
  }));
  const all = result ? [...shown, { digits: result.digits, className: 'chosen result' }] : shown;
  return (
    <table
      className={isFaulty ? 'digit-table faulty' : 'digit-table'}
      aria-label="The digits of eight points"
    >
      <thead>
        <tr>
          <th scope="row">Position</th>
          {shown.map(({ position }) => (
            <th key={position} scope="col">
              {onPress ? (
                <button
                  type="button"
                  aria-label={`Column ${position}`}
                  aria-pressed={chosen.includes(position)}
                  onClick={() => onPress(position)}
                >
                  {position}
                </button>
              ) : (
                position
              )}
            </th>
          ))}
          {result && (
            <th scope="col" className="result">
              {result.label}
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {ROWS.map((row) => (
          <tr key={row}>
            <th scope="row">
              <Rich>$x$ = 0.</Rich>
            </th>
            {all.map(({ digits, className }, i) => (
              <td key={i} className={className}>
                <Bit digit={digits[row]} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Ones</th>
          {all.map(({ digits }, i) => (
            <td key={i}>{digits.filter(Boolean).length}</td>
          ))}
        </tr>
      </tfoot>
    </table>
  );
}
