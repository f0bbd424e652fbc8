import type { ReactNode } from 'react';
import { range } from '../../text/range.ts';
import { clashingSets } from './columns.ts';

/** In the units of the drawing. */
const SIDE = 240;
const MARGIN = 18;
/** The last strips are narrower than their numbers, which step aside by at least this much. */
const LABEL_ROOM = 11;

const widthOf = (position: number): number => SIDE / 2 ** position;
const startOf = (position: number): number => MARGIN + SIDE - 2 * widthOf(position);
const middleOf = (position: number): number => startOf(position) + widthOf(position) / 2;

const labelAt = (position: number): number =>
  position === 1 ? middleOf(1) : Math.max(middleOf(position), labelAt(position - 1) + LABEL_ROOM);

/** x times x as a square. Each pair of positions is a rectangle, whose area is what the pair counts for. */
export function PairSquare({ columns, chosen }: { columns: number[]; chosen: number[] }): ReactNode {
  const positions = range(1, columns.length);
  const faulty = clashingSets(columns).filter((set) => set.length === 2);
  const rectangle = (a: number, b: number, className?: string): ReactNode => (
    <rect
      key={`${a} ${b}`}
      className={className}
      x={startOf(a)}
      y={startOf(b)}
      width={widthOf(a)}
      height={widthOf(b)}
    />
  );
  const mirrored = ([a, b]: number[], className: string): ReactNode[] => [
    rectangle(a, b, className),
    rectangle(b, a, className),
  ];
  const size = SIDE + MARGIN + LABEL_ROOM;
  return (
    <svg
      className="pair-square"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={`Every pair of positions as a rectangle. Equal columns: ${faulty.map((pair) => pair.join(' and ')).join('; ')}.`}
    >
      <g>
        {positions.flatMap((a) => positions.map((b) => rectangle(a, b, a === b ? 'diagonal' : undefined)))}
      </g>
      <g>{faulty.flatMap((pair) => mirrored(pair, 'equal'))}</g>
      <g>{mirrored(chosen, 'outlined')}</g>
      {positions.map((position) => (
        <g key={position}>
          <text x={labelAt(position)} y={MARGIN / 2}>
            {position}
          </text>
          <text x={MARGIN / 2} y={labelAt(position)}>
            {position}
          </text>
        </g>
      ))}
    </svg>
  );
}
