import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { toPlainText, toPlotlyHtml } from '../text/markup.ts';
import { INKS, type Theme } from '../ui/palette.ts';
import type { Box, Layer } from './layers.ts';

/** Where a plot is drawn. Files are always light, to suit a paper. */
export interface Medium {
  theme: Theme;
  width: number;
  height: number;
  /** The most points to draw as markers. A file can afford more than a screen that has to keep up. */
  maxMarkers: number;
  /** A file leaves out what only marks the position of a control. */
  isFile?: boolean;
}

export type Axis = Partial<LayoutAxis>;

export interface Margin {
  l: number;
  r: number;
  t: number;
  b: number;
}

/** Text in markup, at pixels from the top left. On screen it is HTML: Plotly would redraw everything for it. */
export interface Label {
  text: string;
  x: number;
  /** Of its middle. */
  y: number;
  anchor?: 'right';
  size?: number;
  /** The room that it has on screen. */
  width?: number;
  /** On screen, it runs on to more lines, where others are cut short. */
  wraps?: boolean;
  /** On screen, it is in grey, and the glossary explains its terms. */
  isAside?: boolean;
}

export const LABEL_SIZE = 12;

/** What a colour means, or a scale of them. They are "#rrggbbaa". */
export interface KeyEntry {
  label: string;
  colours: string[];
}

/** The numbers behind a chart. */
export interface Curves {
  xTitle: string;
  lines: { label: string; x: number[]; y: (number | null | undefined)[] }[];
}

export interface PlotSpec {
  data?: Data[];
  /** Margins are fixed, so that the layers know where the plotting area is. */
  layout: Partial<Layout> & { margin: Margin };
  layers?(area: Box): Layer[];
  labels?: Label[];
  /** Colours that the page explains in a caption. A file has this key under its plots. */
  key?: KeyEntry[];
  /** For the figure's CSV. */
  curves?: Curves;
}

export type Drawing = (medium: Medium) => PlotSpec;

/** A trace that does not answer the pointer. */
export const quietTrace = (mode: 'markers' | 'lines' | 'text', trace: object): Data => ({
  type: 'scatter',
  mode,
  hoverinfo: 'skip',
  ...trace,
});

export const FONT = '"Inter Variable", Inter, Helvetica, Arial, sans-serif';

const textCanvas = new OffscreenCanvas(1, 1).getContext('2d');

export function textWidth(label: string, size = LABEL_SIZE): number {
  if (textCanvas) textCanvas.font = `${size}px ${FONT}`;
  return textCanvas?.measureText(toPlainText(label)).width ?? 0;
}

export function plotArea({ width, height }: Medium, { l, r, t, b }: Margin): Box {
  return { left: l, top: t, width: width - l - r, height: height - t - b };
}

export function axis(theme: Theme, title: string, options: Axis = {}): Axis {
  const { text, muted, grid, frame } = INKS[theme];
  return {
    title: { text: toPlotlyHtml(title), standoff: 6, font: { size: 13, color: text } },
    tickfont: { size: 12, color: muted },
    showline: true,
    linecolor: frame,
    gridcolor: grid,
    zeroline: false,
    ticks: 'outside',
    ticklen: 3,
    tickcolor: frame,
    exponentformat: 'power',
    fixedrange: true,
    automargin: false,
    ...options,
  };
}

/** A logarithmic axis round the positive values, with ticks at powers of ten. */
export function logAxis(theme: Theme, title: string, values: readonly number[]): Axis & { range: number[] } {
  const logs = values.filter((value) => value > 0 && value < Infinity).map(Math.log10);
  const [least, most] =
    logs.length > 0
      ? [logs.reduce((x, y) => Math.min(x, y)), logs.reduce((x, y) => Math.max(x, y))]
      : [-1, 0];
  // Values that differ only by rounding get a decade either side.
  const pad = most - least < 1e-9 ? 1 : Math.max(0.05 * (most - least), 0.002);
  const range = [least - pad, most + pad];
  const dtick = Math.ceil((range[1] - range[0]) / 8);
  const powers = Array.from({ length: 9 }, (_, i) => dtick * (Math.ceil(range[0] / dtick) + i)).filter(
    (power) => power <= range[1],
  );
  const ticks =
    powers.length < 2
      ? { nticks: 5, tickformat: '.4~g' }
      : {
          tickvals: powers.map((power) => 10 ** power),
          ticktext: powers.map((power) => `10<sup>${power}</sup>`.replace('-', '−')),
        };
  return { ...axis(theme, title, { type: 'log', ...ticks }), range };
}

export function fullLayout({ theme, width, height }: Medium, layout: PlotSpec['layout']): Partial<Layout> {
  const { text, paper, frame } = INKS[theme];
  return {
    width,
    height,
    showlegend: false,
    dragmode: false,
    paper_bgcolor: 'rgba(0,0,0,0)',
    plot_bgcolor: 'rgba(0,0,0,0)',
    font: { family: FONT, size: 12, color: text },
    hoverlabel: { bgcolor: paper, bordercolor: frame, font: { family: FONT, color: text } },
    ...layout,
    margin: { ...layout.margin, autoexpand: false } as Margin,
  };
}

/** Equal sums make the plotting area of a square plot square. */
export const SQUARE_MARGIN = { l: 50, r: 14, t: 26, b: 38 };

const TITLE_SIZE = 13;
const SMALLEST_TITLE_SIZE = 10;
/** The room that is kept between a title and the note beside it. */
const ASIDE_GAP = 14;

/** A title over a square plot, and a note at the other end. It is part of the figure, so that it is saved with it. */
export function heading(text: string, aside?: { text: string; width: number }): Label[] {
  const { l, r, t } = SQUARE_MARGIN;
  const title = { text, x: l, y: t - 13, size: TITLE_SIZE };
  if (!aside) return [title];
  // A long title moves into the margin, and then shrinks.
  const end = aside.width - r - textWidth(aside.text, TITLE_SIZE) - ASIDE_GAP;
  const length = textWidth(text, TITLE_SIZE) + 2;
  const x = Math.max(0, Math.min(l, end - length));
  const size = Math.max(SMALLEST_TITLE_SIZE, TITLE_SIZE * Math.min(1, end / length));
  return [
    { ...title, x, size, width: end - x + 4 },
    { ...title, text: aside.text, x: aside.width - r, anchor: 'right', isAside: true },
  ];
}
