import type * as Plotly from 'plotly.js';

export type PlotlyModule = typeof Plotly;

let loading: Promise<PlotlyModule> | undefined;

/** Plotly's core, which has the scatter trace: a quarter of the whole library. Text is measured, so fonts go first. */
export function loadPlotly(): Promise<PlotlyModule> {
  const fonts = (): Promise<unknown> =>
    Promise.allSettled(
      ['12px "Inter Variable"', 'italic 12px KaTeX_Math'].map((font) => document.fonts.load(font)),
    );
  loading ??= Promise.all([import('plotly.js/lib/core'), fonts()]).then(
    ([module]) => module.default as unknown as PlotlyModule,
  );
  return loading;
}
