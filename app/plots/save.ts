import { escapeXml, toPlainText } from '../text/markup.ts';
import { INKS } from '../ui/palette.ts';
import { footer } from './footer.ts';
import { layersSvg, type Box } from './layers.ts';
import { magnificationOf } from './magnification.ts';
import { loadPlotly } from './plotly.ts';
import { fullLayout, plotArea, type Drawing, type Medium, type PlotSpec } from './spec.ts';
import { textSvg } from './svg-text.ts';

const FILE_MARKERS = 2 ** 16;
const PNG_SCALE = 3;
const PADDING = 8;
/** Narrower plots are drawn larger for a file, whose titles cannot be cut short as they are on screen. */
const LEAST_WIDTH = 340;

/** Where a plot is on the page, in the pixels that it is drawn in. A figure that fills the screen is magnified. */
function boxOf(element: HTMLElement, growth = 1): Box {
  const { left, top, width, height } = element.getBoundingClientRect();
  const scale = magnificationOf(element) / growth;
  return { left: left / scale, top: top / scale, width: width / scale, height: height / scale };
}

async function plotSvg(
  medium: Medium,
  { data = [], layout, layers, labels = [] }: PlotSpec,
): Promise<string> {
  const plotly = await loadPlotly();
  const address = await plotly.toImage(
    { data, layout: fullLayout(medium, layout) },
    { format: 'svg', width: medium.width, height: medium.height },
  );
  const axes = decodeURIComponent(address.slice(address.indexOf(',') + 1));
  const texts = labels.map((label) => textSvg(label, INKS[medium.theme].text));
  return layersSvg(layers?.(plotArea(medium, layout.margin)) ?? []) + axes + texts.join('');
}

/** The plots of a figure as one vector image, placed as they are on the page, over their colour key and `note`. */
export async function figureSvg(plots: Map<HTMLElement, Drawing>, note: string): Promise<Blob> {
  const narrowest = Math.min(...[...plots.keys()].map((element) => boxOf(element).width));
  const placed = [...plots].map(([element, drawing]) => {
    const box = boxOf(element, Math.max(1, LEAST_WIDTH / narrowest));
    const medium: Medium = {
      theme: 'light',
      width: Math.floor(box.width),
      height: Math.floor(box.height),
      maxMarkers: FILE_MARKERS,
      isFile: true,
    };
    return { box, medium, spec: drawing(medium) };
  });
  const boxes = placed.map(({ box }) => box);
  const left = Math.min(...boxes.map((box) => box.left)) - PADDING;
  const top = Math.min(...boxes.map((box) => box.top)) - PADDING;
  const width = Math.ceil(Math.max(...boxes.map((box) => box.left + box.width)) + PADDING - left);
  const bottom = Math.ceil(Math.max(...boxes.map((box) => box.top + box.height)) + PADDING - top);
  const at = (x: number, y: number, svg: string): string => `<g transform="translate(${x} ${y})">${svg}</g>`;
  const groups = await Promise.all(
    placed.map(async ({ box, medium, spec }) =>
      at(box.left - left, box.top - top, await plotSvg(medium, spec)),
    ),
  );
  const key = new Map(placed.flatMap(({ spec }) => spec.key ?? []).map((entry) => [entry.label, entry]));
  const below = footer([...key.values()], note, width - 2 * PADDING);
  const height = bottom + below.height + PADDING;
  const parts = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeXml(toPlainText(note))}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...groups,
    at(PADDING, bottom, below.svg),
    '</svg>\n',
  ];
  return new Blob(parts, { type: 'image/svg+xml' });
}

export async function toPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
