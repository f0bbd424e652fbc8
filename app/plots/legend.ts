// Plotly's legend sets its entries in equal columns and needs margins that move. This one flows like text.
import type { Marker } from '../ui/palette.ts';
import type { Layer } from './layers.ts';
import { markerOutline } from './scatter.ts';
import { textWidth, type Label } from './spec.ts';

export const DASHES = { solid: [], dash: [6, 4], dot: [2, 3] } satisfies Record<string, number[]>;
export type Dash = keyof typeof DASHES;

interface LegendEntry {
  label: string;
  colour: string;
  dash: Dash;
  marker?: Marker;
}

interface Legend {
  height: number;
  labels: Label[];
  layers: Layer[];
}

/** In pixels: the height of a row, the length of a sample line, and the room after an entry and after the last row. */
const ROW = 19;
const SAMPLE = 22;
const GAP = 18;
const BELOW = 10;

/** A legend along the top of a plot that is `width` wide. */
export function legend(entries: LegendEntry[], width: number): Legend {
  let x = 0;
  let y = ROW / 2;
  const placed = entries.map((entry) => {
    const length = SAMPLE + 4 + textWidth(entry.label);
    if (x > 0 && x + length > width) {
      x = 0;
      y += ROW;
    }
    const place = { ...entry, x, y };
    x += length + GAP;
    return place;
  });
  const height = entries.length > 0 ? y + ROW / 2 + BELOW : 0;
  return {
    height,
    labels: placed.map((entry) => ({
      text: entry.label,
      x: entry.x + SAMPLE + 4,
      y: entry.y,
      isAside: !entry.marker,
    })),
    layers: placed.flatMap((entry): Layer[] => [
      {
        path: `M${entry.x} ${entry.y}h${SAMPLE}`,
        stroke: entry.colour,
        dashes: DASHES[entry.dash],
        thickness: 1.5,
      },
      ...(entry.marker
        ? [
            {
              outline: markerOutline(entry.marker, 3.7),
              places: [entry.x + SAMPLE / 2, entry.y],
              fill: entry.colour,
            },
          ]
        : []),
    ]),
  };
}
