import type { ReactNode } from 'react';
import { meanOf, POINT_COUNT, pointsOf, ROWS } from './columns.ts';

const percent = (share: number): string => `${100 * share}%`;

/** The points on a fixed axis, each at the height of its row of digits, and the gap from their mean to ½. */
export function PointLine({ columns }: { columns: number[] }): ReactNode {
  const points = pointsOf(columns);
  const mean = meanOf(points);
  const label = `Eight points between 0 and 1: ${points.join(', ')}. Their mean is ${mean}.`;
  return (
    <div className="point-line" role="img" aria-label={label}>
      <div className="point-line-ticks">
        <span>0</span>
        <span>½</span>
        <span>1</span>
      </div>
      <div className="point-line-cells">
        <span className="point-line-gap" style={{ left: percent(mean) }} />
        {ROWS.map((row) => (
          <span
            key={row}
            className="point-line-dot"
            style={{ left: percent(points[row]), top: percent((row + 0.5) / POINT_COUNT) }}
          />
        ))}
      </div>
      <div className="point-line-mean" style={{ marginLeft: percent(mean) }}>
        <span>mean</span>
      </div>
    </div>
  );
}
