// The plots of errors that cancel. Those along x share their margins, so that each cell stands under itself.
import { cellOf } from '../../../src/geometry/boxes.ts';
import { cubicAt, WHOLE_INTERVAL, type Cubic, type Stretch } from '../../../src/geometry/cell-errors.ts';
import { filled, type Box, type Layer } from '../../plots/layers.ts';
import type { Series } from '../../plots/line-chart.ts';
import { scatterLayer, UNIT_SQUARE } from '../../plots/scatter.ts';
import { axis, type Drawing, type KeyEntry, type Medium } from '../../plots/spec.ts';
import { coordinateName } from '../../text/coordinates.ts';
import { toPlotlyHtml } from '../../text/markup.ts';
import { scientific } from '../../text/numbers.ts';
import { fade, INKS, type Marker } from '../../ui/palette.ts';
import { chartByM } from '../m-axis.ts';
import { describeRate, errorsOf } from './captions.ts';
import type { Cells } from './cells.ts';

export const STRIP_MARGIN = { l: 60, r: 14, t: 32, b: 20 };

/** Lines between cells that are narrower than this many pixels would hide what is in them. */
const MIN_CELL_WIDTH = 7;

const MAX_DOTS = 256;

interface Strip {
  title: string;
  range: [number, number];
  ticks: [value: number, text: string][];
  key?: KeyEntry[];
  /** `at` gives a place in a path, from a share of the width and a height. */
  layers(at: (x: number, y: number) => string, box: Box, medium: Medium): Layer[];
}

function strip({ cells, first, count }: Stretch, { title, range, ticks, key, layers }: Strip): Drawing {
  const decimals = Math.ceil(Math.log10(cells / count)) + 2;
  const ends = [first, first + count].map((edge) => (edge / cells).toFixed(decimals).replace(/\.?0+$/, ''));
  return (medium) => ({
    layout: {
      margin: STRIP_MARGIN,
      xaxis: axis(medium.theme, '', { range: [0, 1], showgrid: false, tickvals: [] }),
      yaxis: axis(medium.theme, '', {
        range,
        showgrid: false,
        tickvals: ticks.map(([value]) => value),
        ticktext: ticks.map(([, text]) => toPlotlyHtml(text)),
      }),
    },
    key,
    labels: [
      { text: title, x: 0, y: 15, size: 13, width: medium.width },
      { text: ends[0], x: STRIP_MARGIN.l - 3, y: medium.height - 10 },
      { text: ends[1], x: medium.width - STRIP_MARGIN.r + 4, y: medium.height - 10, anchor: 'right' },
    ],
    layers: (box) => {
      const at = (x: number, y: number): string =>
        `${(box.left + x * box.width).toFixed(2)} ${(box.top + (box.height * (range[1] - y)) / (range[1] - range[0])).toFixed(2)}`;
      const length = box.width < MIN_CELL_WIDTH * count ? 0 : count;
      const edges = Array.from({ length }, (_, i) => `M${at((i + 1) / count, range[1])}v${box.height}`);
      return [{ path: edges.join(''), stroke: INKS[medium.theme].grid }, ...layers(at, box, medium)];
    },
  });
}

const between = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps);

/** f, with the level that its points give each cell, and what that level has too much or too little. */
export function drawFunction(cells: Cells, f: Cubic): Drawing {
  const { x, stretch, style, label, coordinate } = cells;
  const isWhole = stretch.count === stretch.cells;
  const points = isWhole && x.length <= MAX_DOTS ? [...x] : [];
  const levels = new Array<number>(points.length > 0 ? stretch.cells : 0).fill(0);
  for (const point of points)
    levels[cellOf(point, levels.length)] += (cubicAt(f, point) * levels.length) / points.length;
  return strip(isWhole ? stretch : WHOLE_INTERVAL, {
    title: `$f$ on ${coordinateName(coordinate, false)} of ${label}`,
    range: [0, 1],
    ticks: [
      [0, '0'],
      [1, '1'],
    ],
    layers(at, box, { theme, maxMarkers }) {
      const { text, frame, tooMany, tooFew } = INKS[theme];
      const gaps = (clamp: (level: number, height: number) => number): string[] =>
        levels.map((height, cell) => {
          const along = between(cell / levels.length, (cell + 1) / levels.length, 12);
          const curve = along.map((u) => at(u, cubicAt(f, u)));
          const level = along.map((u) => at(u, clamp(height, cubicAt(f, u))));
          return `M${[...curve, ...level.reverse()].join('L')}z`;
        });
      const y = Float64Array.from(points, (point) => cubicAt(f, point));
      const dots = { x: Float64Array.from(points), y, ranges: UNIT_SQUARE, box, maxMarkers, ink: 0.012 };
      const band = {
        path: `M${at((stretch.first + stretch.count / 2) / stretch.cells, 1)}v${box.height}`,
        stroke: fade(style[theme], 0.2),
        thickness: Math.max(3, (box.width * stretch.count) / stretch.cells),
      };
      return [
        ...(isWhole ? [] : [band]),
        {
          path: `M${at(0, f[0])}L${at(1 / 3, f[1])}M${at(1, f[3])}L${at(2 / 3, f[2])}`,
          stroke: frame,
          dashes: [2, 3],
        },
        filled(gaps(Math.max).join(''), fade(tooMany, 0.8)),
        filled(gaps(Math.min).join(''), fade(tooFew, 0.8)),
        {
          path: `M${between(0, 1, 64)
            .map((u) => at(u, cubicAt(f, u)))
            .join('L')}`,
          stroke: text,
          thickness: 1.25,
        },
        scatterLayer({ ...dots, colour: style[theme], marker: style.marker }),
      ];
    },
  });
}

/** An axis from −top to top that holds the values, where top has one digit. */
function signedScale(values: number[]): Pick<Strip, 'range' | 'ticks'> {
  const most = Math.max(...values.map(Math.abs));
  if (most === 0) return { range: [-1, 1], ticks: [[0, '0']] };
  const unit = 10 ** Math.floor(Math.log10(most));
  const top = Math.ceil(most / unit) * unit;
  return {
    range: [-top, top],
    ticks: [-top, 0, top].map((value) => [value, scientific(value, 1).replace(' × ', '×')]),
  };
}

/** The axis also holds the errors of a `rival`. */
export function drawErrors(cells: Cells, errors: number[], rival: number[]): Drawing {
  return strip(cells.stretch, {
    title: 'The error of each cell',
    key: [
      { label: 'A cell takes too much', colours: [fade(INKS.light.tooMany, 1)] },
      { label: 'Too little', colours: [fade(INKS.light.tooFew, 1)] },
    ],
    ...signedScale([...errors, ...rival]),
    layers(at, _, { theme }) {
      const bars = (sign: number): string[] =>
        errors.map((error, i) => {
          const left = (i + 0.1) / errors.length;
          const right = (i + 0.9) / errors.length;
          return sign * error > 0
            ? `M${at(left, 0)}L${at(left, error)}L${at(right, error)}L${at(right, 0)}z`
            : '';
        });
      const { frame, tooMany, tooFew } = INKS[theme];
      return [
        filled(bars(1).join(''), tooMany),
        filled(bars(-1).join(''), tooFew),
        { path: `M${at(0, 0)}L${at(1, 0)}`, stroke: frame },
      ];
    },
  });
}

function runningSums(errors: number[]): number[] {
  const sums = [0];
  for (const error of errors) sums.push(sums[sums.length - 1] + error);
  return sums;
}

/** On the scale of the bars, unless it outgrows them, or the sum of a `rival` does. */
export function drawRunningSum(cells: Cells, errors: number[], rival: number[]): Drawing {
  const sums = runningSums(errors);
  return strip(cells.stretch, {
    title: 'Their running sum',
    ...signedScale([...errors, ...sums, ...runningSums(rival)]),
    layers(at, _, { theme }) {
      const line = `M${sums.map((sum, i) => at(i / errors.length, sum)).join('L')}`;
      return [
        filled(`${line}L${at(1, 0)}z`, fade(cells.style[theme], 0.15)),
        { path: `M${at(0, 0)}L${at(1, 0)}`, stroke: INKS[theme].frame },
        { path: line, stroke: cells.style[theme], thickness: 2 },
      ];
    },
  });
}

export function drawOffsets(cells: Cells): Drawing {
  const { x, offsets, style, stretch } = cells;
  const shown = [stretch.first, stretch.first + stretch.count].map((edge) => edge / stretch.cells);
  // Room for the points at the very left of their cells.
  const range: [number, number] = [-0.06, 1.06];
  return strip(cells.stretch, {
    title: 'Where each point sits in its cell',
    range,
    ticks: [
      [0, 'left'],
      [0.5, 'middle'],
      [1, 'right'],
    ],
    layers: (at, box, { theme, maxMarkers }) => [
      { path: `M${at(0, 0.5)}L${at(1, 0.5)}`, stroke: INKS[theme].frame, dashes: [2, 3] },
      scatterLayer({
        x,
        y: offsets,
        ranges: [...shown, ...range],
        box,
        colour: style[theme],
        marker: style.marker,
        maxMarkers,
        ink: 0.05,
      }),
    ],
  });
}

const RATE_MARKERS: Marker[] = ['triangle-up', 'square', 'diamond', 'pentagon'];

/** The net's own d is in its colour, and the others are grey. */
export function drawRates({ base, m, d, style, rates }: Cells, f: Cubic): Drawing {
  const series = rates.map((rate, i): Series => ({
    label: `$d = ${rate.d}$`,
    remark: describeRate(base, rate, f),
    x: rate.ms,
    y: errorsOf(rate, f),
    style: {
      ...(rate.d === d ? style : { light: INKS.light.frame, dark: INKS.dark.frame }),
      marker: RATE_MARKERS[i],
    },
  }));
  const ms = rates.flatMap((rate) => rate.ms);
  const note = series.some(({ y }) => y.some(Boolean)) ? undefined : 'No error is above rounding.';
  const chart = { series, yTitle: 'Error of the whole rule', note, marked: ms.includes(m) ? m : undefined };
  return chartByM(base, chart, ms.length > 0 ? ms : [m]);
}
