import type { Dash, Data, LayoutAxis } from 'plotly.js';
import { toPlainText, toPlotlyHtml } from '../text/markup.ts';
import { INKS, type NetStyle } from './palette.ts';
import { axis, logAxis, type Drawing } from './spec.ts';

export interface Series {
  label: string;
  x: number[];
  /** Values that a logarithmic axis cannot show leave a gap. */
  y: (number | null | undefined)[];
  /** A net's style. Without one it is a grey guide line. */
  style?: NetStyle;
  dash?: Dash;
}

export interface LineChart {
  series: Series[];
  xTitle: string;
  yTitle: string;
  xAxis?: Partial<LayoutAxis>;
  /** The y values are logarithms already, on a plain axis. */
  isLinear?: boolean;
  /** An x to mark, such as the chosen m. */
  marked?: number;
}

const MARGIN = { l: 60, r: 10, b: 42 };
const LEGEND_ROW = 20;

/** The axis for m, with whole-number ticks. */
export function mAxis(ms: number[]): Partial<LayoutAxis> {
  const [first, last] = [Math.min(...ms), Math.max(...ms)];
  return { range: [first - 0.4, last + 0.4], dtick: last - first > 12 ? 2 : 1, showgrid: false };
}

/** Values of m on an axis in another base, by their numbers of points. */
export function placeByPoints(ms: number[], base: number, axisBase: number): number[] {
  return base === axisBase ? ms : ms.map((m) => (m * Math.log(base)) / Math.log(axisBase));
}

export const mTitle = (base: number): string => `$m$, for $N = ${base}^m$ points`;

export function lineChart({ series, xTitle, yTitle, xAxis, isLinear, marked }: LineChart): Drawing {
  return ({ theme, width }) => {
    const { muted, grid } = INKS[theme];
    const shown = series.map(({ y }) =>
      y.map((value) => (typeof value === 'number' && value > 0 && value < 1e300 ? value : null)),
    );
    const data = series.map(({ label, x, style, dash }, i): Data => {
      const colour = style?.[theme] ?? muted;
      return {
        ...{
          type: 'scatter',
          x,
          y: shown[i],
          name: toPlotlyHtml(label),
          mode: style ? 'lines+markers' : 'lines',
        },
        line: { color: colour, width: style ? 2 : 1.25, dash: dash ?? 'solid' },
        marker: { color: colour, size: 7, symbol: style?.marker },
        hovertemplate: `%{fullData.name}<br>%{x}: %{y:${isLinear ? '' : '.3e'}}<extra></extra>`,
      };
    });
    // Plotly lays a legend out in equal columns. Its rows are counted here, since margins are fixed.
    const entryWidth = Math.min(
      width - 10,
      48 + 6.4 * Math.max(...series.map(({ label }) => toPlainText(label).length)),
    );
    const perRow = Math.max(1, Math.floor((width - 10) / entryWidth));
    const t = 10 + LEGEND_ROW * Math.ceil(series.length / perRow);
    const values = shown.flat().filter((value) => value !== null);
    return {
      data,
      layout: {
        margin: { ...MARGIN, t },
        xaxis: axis(theme, xTitle, xAxis),
        yaxis: isLinear ? axis(theme, yTitle, { rangemode: 'tozero' }) : logAxis(theme, yTitle, values),
        showlegend: true,
        legend: {
          orientation: 'h',
          xref: 'container',
          yref: 'container',
          x: 0,
          y: 1,
          yanchor: 'top',
          itemclick: false,
          itemdoubleclick: false,
          font: { size: 12 },
        },
        shapes:
          marked === undefined
            ? []
            : [
                {
                  type: 'line',
                  layer: 'below',
                  x0: marked,
                  x1: marked,
                  yref: 'paper',
                  y0: 0,
                  y1: 1,
                  line: { color: grid, width: 12 },
                },
              ],
      },
    };
  };
}
