// The overlay of elementary intervals.
import type { Data } from 'plotly.js';
import { boxCounts } from '../../../src/geometry/boxes.ts';
import { CLEAR, type Box, type Layer } from '../../plots/layers.ts';
import type { Ranges } from '../../plots/scatter.ts';
import { quietTrace, type KeyEntry } from '../../plots/spec.ts';
import type { Cloud } from '../../results/clouds.ts';
import { fade, INKS, type Theme } from '../../ui/palette.ts';

export interface Boxes {
  columns: number;
  rows: number;
  /** Row by row from the bottom. */
  counts: Int32Array;
  /** The number of points that each box should hold. Where that is not whole, both nearest counts are right. */
  fair: number;
  wrong: number;
}

const isFair = (count: number, fair: number): boolean => Math.abs(count - fair) < 1;

/** The digits d₁ and d₂, cut down until each box has a point. */
export function fitDigits([across, up]: readonly number[], m: number): [number, number] {
  const d1 = Math.min(across, m);
  return [d1, Math.min(up, m - d1)];
}

/** The cloud's boxes b^(−d₁) × b^(−d₂). They should share `total` points, though some may have been left out. */
export function countBoxes(
  { x, y, sizes: { base, m } }: Cloud,
  digits: readonly number[],
  total = x.length,
): Boxes {
  const [d1, d2] = fitDigits(digits, m);
  const counts = boxCounts(x, y, base, d1, d2);
  const fair = total / base ** (d1 + d2);
  return {
    columns: base ** d1,
    rows: base ** d2,
    counts,
    fair,
    wrong: counts.reduce((sum, count) => sum + +!isFair(count, fair), 0),
  };
}

/** The indices of the cells of width 1/count that meet a range. */
function visibleCells(count: number, from: number, to: number): { first: number; length: number } {
  const first = Math.floor(from * count);
  return { first, length: Math.min(count, Math.ceil(to * count)) - first };
}

const tintsOf = (theme: Theme): string[] => [fade(INKS[theme].tooMany, 0.25), fade(INKS[theme].tooFew, 0.25)];

export function boxKey({ wrong }: Boxes, theme: Theme): KeyEntry[] {
  if (wrong === 0) return [];
  const [tooMany, tooFew] = tintsOf(theme);
  return [
    { label: 'A box with too many points', colours: [tooMany] },
    { label: 'A box with too few', colours: [tooFew] },
  ];
}

/** Lines closer than this many pixels would hide the points. */
const MIN_LINE_GAP = 4;

export function boxLayers(
  { columns, rows, counts, fair }: Boxes,
  [x0, x1, y0, y1]: Ranges,
  box: Box,
  theme: Theme,
): Layer[] {
  const { frame } = INKS[theme];
  // Each pixel takes the state of the box under its centre.
  const width = Math.round(box.width);
  const height = Math.round(box.height);
  const cells = new Uint8Array(width * height);
  for (let top = 0; top < height; top++) {
    const row = Math.floor((y1 - ((top + 0.5) / height) * (y1 - y0)) * rows);
    for (let left = 0; left < width; left++) {
      const count = counts[row * columns + Math.floor((x0 + ((left + 0.5) / width) * (x1 - x0)) * columns)];
      cells[top * width + left] = isFair(count, fair) ? 0 : count > fair ? 1 : 2;
    }
  }
  const edges = (count: number, from: number, to: number, pixels: number): number[] => {
    const { first, length } = visibleCells(count, from, to);
    if (length * MIN_LINE_GAP > pixels) return [];
    return Array.from(
      { length: length - 1 },
      (_, i) => (((first + i + 1) / count - from) / (to - from)) * pixels,
    );
  };
  const path = [
    ...edges(columns, x0, x1, box.width).map((x) => `M${(box.left + x).toFixed(2)} ${box.top}v${box.height}`),
    ...edges(rows, y0, y1, box.height).map(
      (y) => `M${box.left} ${(box.top + box.height - y).toFixed(2)}h${box.width}`,
    ),
  ].join('');
  return [
    { box, columns: width, cells, colours: [CLEAR, ...tintsOf(theme)] },
    { path, stroke: fade(frame, 0.7) },
  ];
}

/** A count needs a box this many pixels wide and high. */
const MIN_LABEL_BOX = 17;

/** In smaller boxes than this, only wrong counts are written, so that the points stay in view. */
const ROOMY_BOX = 44;

/** Each box's count, where there is room to write it. */
export function boxLabels(
  { columns, rows, counts, fair }: Boxes,
  [x0, x1, y0, y1]: Ranges,
  pixels: number,
  theme: Theme,
): Data {
  const across = visibleCells(columns, x0, x1);
  const up = visibleCells(rows, y0, y1);
  const size = pixels / Math.max(across.length, up.length);
  const hasRoom = size >= MIN_LABEL_BOX;
  const all = Array.from({ length: hasRoom ? across.length * up.length : 0 }, (_, i) => [
    across.first + (i % across.length),
    up.first + Math.floor(i / across.length),
  ]);
  const cells = all.filter(
    ([column, row]) => size >= ROOMY_BOX || !isFair(counts[row * columns + column], fair),
  );
  return quietTrace('text', {
    x: cells.map(([column]) => (column + 0.5) / columns),
    y: cells.map(([, row]) => (row + 0.5) / rows),
    text: cells.map(([column, row]) => String(counts[row * columns + column])),
    textfont: {
      size: size < ROOMY_BOX ? 10 : 13,
      color: INKS[theme].text,
      weight: 600,
      // One shadow is too faint to clear the points under a count.
      shadow: Array(4).fill(`0 0 3px ${INKS[theme].paper}`).join(', '),
    },
  });
}
