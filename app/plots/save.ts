import type { Annotations } from 'plotly.js';
import { toPlotlyHtml } from '../text/markup.ts';
import { layersSvg } from './layers.ts';
import { loadPlotly } from './plotly.ts';
import {
  fullLayout,
  LABEL_SIZE,
  plotArea,
  type Drawing,
  type Label,
  type Margin,
  type Medium,
} from './spec.ts';

const FILE_MARKERS = 2 ** 16;
const PNG_SCALE = 3;
const PADDING = 8;

function annotation(
  { text, x, y, anchor, size = LABEL_SIZE }: Label,
  { l, t }: Margin,
): Partial<Annotations> {
  return {
    text: toPlotlyHtml(text),
    font: { size },
    showarrow: false,
    borderpad: 0,
    borderwidth: 0,
    xref: 'paper',
    yref: 'paper',
    x: 0,
    y: 1,
    xanchor: anchor ?? 'left',
    yanchor: 'middle',
    xshift: x - l,
    yshift: t - y,
  };
}

/** The plots of a figure as one vector image, placed as they are on the page. */
export async function figureSvg(plots: Map<HTMLElement, Drawing>): Promise<Blob> {
  const plotly = await loadPlotly();
  const placed = [...plots].map(([element, drawing]) => ({ drawing, rect: element.getBoundingClientRect() }));
  const rects = placed.map(({ rect }) => rect);
  const left = Math.min(...rects.map((rect) => rect.left)) - PADDING;
  const top = Math.min(...rects.map((rect) => rect.top)) - PADDING;
  const right = Math.max(...rects.map((rect) => rect.right)) + PADDING;
  const bottom = Math.max(...rects.map((rect) => rect.bottom)) + PADDING;
  const groups = await Promise.all(
    placed.map(async ({ drawing, rect }) => {
      const medium: Medium = {
        theme: 'light',
        width: Math.floor(rect.width),
        height: Math.floor(rect.height),
        maxMarkers: FILE_MARKERS,
      };
      const { data = [], layout, layers, labels = [] } = drawing(medium);
      const { width, height } = medium;
      const address = await plotly.toImage(
        {
          data,
          layout: fullLayout(medium, {
            ...layout,
            annotations: labels.map((label) => annotation(label, layout.margin)),
          }),
        },
        { format: 'svg', width, height },
      );
      const axes = decodeURIComponent(address.slice(address.indexOf(',') + 1));
      return `<g transform="translate(${rect.left - left} ${rect.top - top})">${layersSvg(layers?.(plotArea(medium, layout.margin)) ?? [])}${axes}</g>`;
    }),
  );
  const width = Math.ceil(right - left);
  const height = Math.ceil(bottom - top);
  const opening = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`;
  return new Blob([opening, '<rect width="100%" height="100%" fill="#fff"/>', ...groups, '</svg>\n'], {
    type: 'image/svg+xml',
  });
}

export async function toPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
