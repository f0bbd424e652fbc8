import type { Data } from 'plotly.js';
import { toPlotlyHtml } from '../text/markup.ts';
import { INKS, type SeriesStyle } from '../ui/palette.ts';
import { END_ROOM, endLabels, haveRoom, type End } from './end-labels.ts';
import type { Layer } from './layers.ts';
import { DASHES, legend, type Dash } from './legend.ts';
import { axis, logAxis, plotArea, type Axis, type Drawing } from './spec.ts';

export interface Series {
  label: string;
  x: number[];
  /** Values that a logarithmic axis cannot show leave a gap. */
  y: (number | null | undefined)[];
  /** Without a style it is a grey guide line. */
  style?: SeriesStyle;
  dash?: Dash;
  /** Its name in a table and on hover, where the label alone would not tell it from another. */
  column?: string;
  /** Said after its label in the figure. */
  remark?: string;
  /** It is not named. Other series, which may have no points, explain its colour and its dashes. */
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

const MARGIN = { l: 60, r: 10, t: 8, b: 42 };

/** A narrower chart needs all its width for the curves, and has a legend instead, as a file does. */
const LEAST_WIDTH_FOR_ENDS = 420;

/**
 * What the lowest chart has for the names. A chart's own height cannot decide: a legend makes it taller, the names would
 * then fit, and it would flicker between the two for ever.
 */
const HEIGHT_FOR_ENDS = 190;

/** Where a value lies along an axis, from 0 to 1. */
function shareOf(value: number, { type, range = [] }: Axis): number {
  const [from, to] = range as number[];
  return ((type === 'log' ? Math.log10(value) : value) - from) / (to - from);
}

export function lineChart({ series, xTitle, yTitle, xAxis, isLinear, marked, note }: LineChart): Drawing {
  return (medium) => {
    const { theme, width, height, isFile } = medium;
    const { muted, grid } = INKS[theme];
    const shown = series.map(({ y }) =>
      y.map((value) => (typeof value === 'number' && value > 0 && value < 1e300 ? value : null)),
    );
    const looks = series.map(({ label, remark, style, dash = 'solid' }) => ({
      label: remark ? `${label} (${remark})` : label,
      dash,
      colour: style?.[theme] ?? muted,
      marker: style?.marker,
    }));
    const data = looks.map(({ dash, colour, marker }, i): Data => ({
      type: 'scatter',
      x: series[i].x,
      y: shown[i],
      name: toPlotlyHtml(series[i].column ?? series[i].label),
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
    const values = shown.flat().filter((value) => value !== null);
    const xaxis = axis(theme, xTitle, xAxis);
    const yaxis = isLinear ? axis(theme, yTitle, { rangemode: 'tozero' }) : logAxis(theme, yTitle, values);

    const listed = [...series.keys()].filter((i) => !series[i].isUnlisted);
    const curves = listed.filter((i) => series[i].x.length > 0);
    const names = curves.map((i) => looks[i].label);
    const isRoomy = width >= LEAST_WIDTH_FOR_ENDS && haveRoom(names, HEIGHT_FOR_ENDS);
    const atEnds = isRoomy && !isFile && !isLinear ? curves : [];
    const key = legend(
      listed.filter((i) => !atEnds.includes(i)).map((i) => looks[i]),
      width,
    );
    const margin = {
      ...MARGIN,
      t: Math.max(MARGIN.t, key.height),
      r: atEnds.length > 0 ? END_ROOM : MARGIN.r,
    };
    const area = plotArea(medium, margin);
    const across = (x: number): number => area.left + area.width * shareOf(x, xaxis);
    const endOf = (i: number): End[] => {
      const last = shown[i].findLastIndex((value) => value !== null);
      if (last < 0) return [];
      const y = area.top + area.height * (1 - shareOf(shown[i][last] as number, yaxis));
      return [
        {
          ...looks[i],
          isGuide: !series[i].style || series[i].remark !== undefined,
          x: across(series[i].x[last]),
          y,
        },
      ];
    };
    const ends = endLabels(atEnds.flatMap(endOf), area);
    const band = (x: number): Layer => ({
      path: `M${across(x)} ${area.top}v${area.height}`,
      stroke: grid,
      thickness: 12,
    });
    return {
      data,
      curves: { xTitle, lines: series.map(({ label, column = label, x, y }) => ({ label: column, x, y })) },
      layers: () => [
        ...(marked === undefined || isFile ? [] : [band(marked)]),
        ...key.layers,
        ...ends.layers,
      ],
      labels: [
        ...key.labels,
        ...ends.labels,
        ...(note ? [{ text: note, x: MARGIN.l + 6, y: height - MARGIN.b - 12 }] : []),
      ],
      layout: { margin, xaxis, yaxis },
    };
  };
}
