import { fade, type Marker } from '../ui/palette.ts';
import { CLEAR, type Box, type Layer } from './layers.ts';

/** The visible ranges: x from, x to, y from, y to. */
export type Ranges = readonly number[];

export const UNIT_SQUARE: Ranges = [0, 1, 0, 1];

/** Each marker as a regular polygon: its corners, and the angle of the first from the top, in turns. */
const POLYGONS: Record<Exclude<Marker, 'circle'>, [corners: number, turn: number]> = {
  square: [4, 1 / 8],
  diamond: [4, 0],
  'triangle-up': [3, 0],
  'triangle-right': [3, 1 / 4],
  'triangle-down': [3, 1 / 2],
  'triangle-left': [3, 3 / 4],
  pentagon: [5, 0],
  hexagon: [6, 0],
};

/** The path that draws a marker round the current point, with the area of a circle of this radius. */
export function markerOutline(marker: Marker, radius: number): string {
  const r = Number(radius.toFixed(2));
  if (marker === 'circle') return `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
  const [corners, turn] = POLYGONS[marker];
  const reach = radius * Math.sqrt((2 * Math.PI) / (corners * Math.sin((2 * Math.PI) / corners)));
  const steps = [];
  let last = { x: 0, y: 0 };
  for (let i = 0; i < corners; i++) {
    const angle = 2 * Math.PI * (turn + i / corners);
    const next = { x: reach * Math.sin(angle), y: -reach * Math.cos(angle) };
    steps.push(`${(next.x - last.x).toFixed(2)} ${(next.y - last.y).toFixed(2)}`);
    last = next;
  }
  return `m${steps.join('l')}z`;
}

export interface Scatter {
  x: Float64Array;
  y: Float64Array;
  ranges: Ranges;
  box: Box;
  colour: string;
  marker: Marker;
  /** More points than this in view are drawn as density. */
  maxMarkers: number;
  /** The share of the area that markers cover. */
  ink?: number;
  /** The share of the area that the points are spread over. */
  spread?: number;
}

export const INK = 0.13;

const MIN_RADIUS = 0.45;
const MAX_RADIUS = 4.5;
const DENSITY_LEVELS = 32;

function countVisible({ x, y, ranges }: Scatter): number {
  const [x0, x1, y0, y1] = ranges;
  let count = 0;
  for (let n = 0; n < x.length; n++) count += +(x[n] >= x0) & +(x[n] <= x1) & +(y[n] >= y0) & +(y[n] <= y1);
  return count;
}

function markers(
  { x, y, ranges: [x0, x1, y0, y1], box, colour, marker, ink = INK }: Scatter,
  visible: number,
): Layer {
  const radius = Math.sqrt((ink * box.width * box.height) / (Math.PI * Math.max(visible, 1)));
  const outline = markerOutline(marker, Math.min(MAX_RADIUS, Math.max(MIN_RADIUS, radius)));
  const places: number[] = [];
  for (let n = 0; n < x.length; n++) {
    if (x[n] < x0 || x[n] > x1 || y[n] < y0 || y[n] > y1) continue;
    const left = box.left + ((x[n] - x0) / (x1 - x0)) * box.width;
    const top = box.top + ((y1 - y[n]) / (y1 - y0)) * box.height;
    places.push(left, top);
  }
  return { outline, places, fill: colour };
}

/** Every point is counted in a cell about a pixel wide, and a cell's opacity grows with its count. */
function density({ x, y, ranges, box, colour, spread = 1 }: Scatter, visible: number): Layer {
  const [x0, x1, y0, y1] = ranges;
  const columns = Math.round(box.width);
  const rows = Math.round(box.height);
  const xScale = columns / (x1 - x0);
  const yScale = rows / (y1 - y0);
  const counts = new Uint32Array(columns * rows);
  for (let n = 0; n < x.length; n++) {
    const column = (x[n] - x0) * xScale;
    const row = (y[n] - y0) * yScale;
    if (column >= 0 && column < columns && row >= 0 && row < rows)
      counts[(rows - 1 - (row | 0)) * columns + (column | 0)]++;
  }
  // An even spread comes out half dark, and a lone point never fades away.
  const solid = Math.max(1, (2 * visible) / (spread * counts.length));
  const cells = new Uint8Array(counts.length);
  for (let i = 0; i < cells.length; i++) {
    if (counts[i] > 0) cells[i] = Math.min(DENSITY_LEVELS, Math.ceil((DENSITY_LEVELS * counts[i]) / solid));
  }
  const colours = Array.from({ length: DENSITY_LEVELS + 1 }, (_, level) =>
    level ? fade(colour, 0.15 + (0.85 * level) / DENSITY_LEVELS) : CLEAR,
  );
  return { box, columns, cells, colours };
}

export function scatterLayer(scatter: Scatter): Layer {
  const visible = countVisible(scatter);
  return visible <= scatter.maxMarkers ? markers(scatter, visible) : density(scatter, visible);
}

/** The index of the point nearest to a place in the plotting area, given as shares of its width and height. */
export function nearestPoint(
  x: Float64Array,
  y: Float64Array,
  [x0, x1, y0, y1]: Ranges,
  [across, up]: [number, number],
): number {
  const xScale = 1 / (x1 - x0);
  const yScale = 1 / (y1 - y0);
  let nearest = 0;
  let least = Infinity;
  for (let n = 0; n < x.length; n++) {
    const dx = (x[n] - x0) * xScale - across;
    const dy = (y[n] - y0) * yScale - up;
    if (dx * dx + dy * dy >= least) continue;
    nearest = n;
    least = dx * dx + dy * dy;
  }
  return nearest;
}
