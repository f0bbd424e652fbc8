import type { Layout } from 'plotly.js';
import { toPlotlyHtml } from '../text/markup.ts';

/** Where the key lies along the top of the plotting area, as shares of its width, and its height in pixels. */
const [START, END] = [0.42, 0.82];
const [BOTTOM, TOP] = [9, 19];

/** A strip of the colours above the plotting area, with what its two ends stand for. */
export function colourKey(colours: string[], ends: [string, string]): Pick<Layout, 'shapes' | 'annotations'> {
  const at = (i: number): number => START + ((END - START) * i) / colours.length;
  return {
    shapes: colours.map((fillcolor, i) => ({
      ...{ type: 'rect', xref: 'paper', x0: at(i), x1: at(i + 1), fillcolor, line: { width: 0 } },
      ...{ yref: 'paper', ysizemode: 'pixel', yanchor: 1, y0: BOTTOM, y1: TOP },
    })),
    annotations: ends.map((text, i) => ({
      ...{
        text: toPlotlyHtml(text),
        showarrow: false,
        xref: 'paper',
        x: i ? END : START,
        xanchor: i ? 'left' : 'right',
      },
      ...{ yref: 'paper', y: 1, yanchor: 'middle', yshift: (BOTTOM + TOP) / 2, borderpad: 4 },
    })),
  };
}
