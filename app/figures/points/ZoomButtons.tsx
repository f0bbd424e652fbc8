import type { ReactNode } from 'react';
import { setLink, useChoice } from '../../link/link.ts';
import type { Ranges } from '../../plots/scatter.ts';
import { IconButton } from '../../ui/Icon.tsx';

/** Narrower than the gap between 2^24 points, and wide enough for the link's twelve decimals. */
const MIN_WIDTH = 2 ** -28;

/** Zooms every projection to the square round these ranges, kept within the unit square. */
export function setZoom(ranges: Ranges | undefined): void {
  const [x0, x1, y0, y1] = ranges ?? [0, 1, 0, 1];
  // Plotly keeps the whole of the other axis when a drag is nearly level or upright.
  const widths = [x1 - x0, y1 - y0];
  const width = Math.min(
    1,
    Math.max(MIN_WIDTH, Math.max(...widths) === 1 ? Math.min(...widths) : Math.max(...widths)),
  );
  const side = (from: number, to: number): number[] => {
    const start = Math.min(1 - width, Math.max(0, (from + to - width) / 2));
    return [start, start + width].map((edge) => Number(edge.toFixed(12)));
  };
  setLink({ zoom: width === 1 ? undefined : String([...side(x0, x1), ...side(y0, y1)]) });
}

/** Zooming and panning for the keyboard and for touch. */
export function ZoomButtons(): ReactNode {
  const [x0, x1, y0, y1] = useChoice('zoom');
  const width = x1 - x0;
  const move = (dx: number, dy: number, factor = 1): void => {
    const left = x0 + dx * width;
    const bottom = y0 + dy * width;
    setZoom([left, left + factor * width, bottom, bottom + factor * width]);
  };
  return (
    <span className="button-row">
      {width < 1 && (
        <>
          <IconButton name="left" label="Pan left" disabled={x0 === 0} onClick={() => move(-0.5, 0)} />
          <IconButton name="right" label="Pan right" disabled={x1 === 1} onClick={() => move(0.5, 0)} />
          <IconButton name="up" label="Pan up" disabled={y1 === 1} onClick={() => move(0, 0.5)} />
          <IconButton name="down" label="Pan down" disabled={y0 === 0} onClick={() => move(0, -0.5)} />
          <IconButton name="whole" label="Show the whole square" onClick={() => setZoom(undefined)} />
        </>
      )}
      <IconButton name="minus" label="Zoom out" disabled={width === 1} onClick={() => move(0, 0, 2)} />
      <IconButton name="plus" label="Zoom in" disabled={width <= MIN_WIDTH} onClick={() => move(0, 0, 0.5)} />
    </span>
  );
}
