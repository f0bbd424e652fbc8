import type { Data } from 'plotly.js';
import { toPlotlyHtml } from '../text/markup.ts';
import { INKS, type SeriesStyle } from '../ui/palette.ts';
import type { Box, Layer } from './layers.ts';
import { DASHES, legend, type Dash } from './legend.ts';
import { axis, logAxis, type Axis, type Drawing } from './spec.ts';

export interface Series {
  label: string;
  x: number[];
  /** Values that a logarithmic axis cannot show leave a gap. */
  y: (number | null | undefined)[];
  /** Without a style it is a grey guide line. */
  style?: SeriesStyle;
  dash?: Dash;
  /** Left out of the legend, where series with no points explain its colour and its dashes. */
  isUnlisted?: boolean;
}

export interface LineChart {
  series: Series[];
  xTitle: string;
  yTitle: string;
  xAxis?: Axis;
  /** The y values are logarithms already, on a plain axis. */
  isLinear?: boolean;
  /** An x to mark on screen, within the range that `xAxis` gives. */
  marked?: number;
  /** Written in the bottom left corner. */
  note?: string;
}

const MARGIN = { l: 60, r: 10, b: 42 };

export function lineChart({ series, xTitle, yTitle, xAxis, isLinear, marked, note }: LineChart): Drawing {
  return ({ theme, width, height, isFile }) => {
    const { muted, grid } = INKS[theme];
    const shown = series.map(({ y }) =>
      y.map((value) => (typeof value === 'number' && value > 0 && value < 1e300 ? value : null)),
    );
    const looks = series.map(({ label, style, dash = 'solid' }) => ({
      label,
      dash,
      colour: style?.[theme] ?? muted,
      marker: style?.marker,
    }));
    const data = looks.map(({ label, dash, colour, marker }, i): Data => ({
      type: 'scatter',
      x: series[i].x,
      y: shown[i],
      name: toPlotlyHtml(label),
      mode: marker ? 'lines+markers' : 'lines',
      line: {
        color: colour,
        width: marker ? 2 : 1.25,
        dash: (DASHES[dash].map((length) => `${length}px`).join(',') || 'solid') as 'solid',
      },
      // Plotly draws a triangle with half the area of the other markers.
      marker: { color: colour, size: marker?.startsWith('triangle') ? 10 : 7, symbol: marker },
      hovertemplate: `%{fullData.name}<br>%{x}: %{y:${isLinear ? '' : '.3e'}}<extra></extra>`,
    }));
    const key = legend(
      looks.filter((_, i) => !series[i].isUnlisted),
      width,
    );
    const band = ({ left, top, width: across, height: down }: Box): Layer[] => {
      const [from, to] = (xAxis?.range ?? []) as number[];
      return marked === undefined || isFile
        ? []
        : [
            {
              path: `M${left + (across * (marked - from)) / (to - from)} ${top}v${down}`,
              stroke: grid,
              thickness: 12,
            },
          ];
    };
    const values = shown.flat().filter((value) => value !== null);
    return {
      data,
      curves: { xTitle, lines: series },
      layers: (area) => [...band(area), ...key.layers],
      labels: [...key.labels, ...(note ? [{ text: note, x: MARGIN.l + 6, y: height - MARGIN.b - 12 }] : [])],
      layout: {
        margin: { ...MARGIN, t: key.height },
        xaxis: axis(theme, xTitle, xAxis),
        yaxis: isLinear ? axis(theme, yTitle, { rangemode: 'tozero' }) : logAxis(theme, yTitle, values),
      },
    };
  };
}
