// Plotly draws one SVG element for each point, and its WebGL traces export as bitmaps. So clouds and matrices are
// layers of our own under its axes: on a canvas for the screen, and as vector paths for export.

/** In pixels, from the top left of the plotting area. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface PathLayer {
  path: string;
  fill?: string;
  stroke?: string;
}

/** A grid of coloured cells, row by row from the top. Each holds an index into `colours`, which are "#rrggbbaa". */
export interface CellLayer {
  box: Box;
  columns: number;
  cells: Uint8Array;
  colours: string[];
}

export type Layer = PathLayer | CellLayer;

export const CLEAR = '#00000000';

function paintCells(context: CanvasRenderingContext2D, { box, columns, cells, colours }: CellLayer): void {
  const bytes = Uint8Array.from(
    colours.flatMap((colour) => [1, 3, 5, 7].map((at) => parseInt(colour.slice(at, at + 2), 16))),
  );
  const palette = new Uint32Array(bytes.buffer);
  const image = new ImageData(columns, cells.length / columns);
  const pixels = new Uint32Array(image.data.buffer);
  for (let i = 0; i < cells.length; i++) pixels[i] = palette[cells[i]];
  const tile = new OffscreenCanvas(image.width, image.height);
  tile.getContext('2d')?.putImageData(image, 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(tile, box.left, box.top, box.width, box.height);
}

export function paintLayers(context: CanvasRenderingContext2D, layers: Layer[]): void {
  for (const layer of layers) {
    if ('cells' in layer) {
      paintCells(context, layer);
      continue;
    }
    const path = new Path2D(layer.path);
    context.fillStyle = layer.fill ?? CLEAR;
    context.strokeStyle = layer.stroke ?? CLEAR;
    if (layer.fill) context.fill(path);
    if (layer.stroke) context.stroke(path);
  }
}

/** Not every program that reads SVG knows "#rrggbbaa". */
function paint(name: 'fill' | 'stroke', colour: string | undefined): string {
  if (!colour) return `${name}="none"`;
  return `${name}="${colour.slice(0, 7)}" ${name}-opacity="${(parseInt(colour.slice(7) || 'ff', 16) / 255).toFixed(3)}"`;
}

function cellsSvg({ box, columns, cells, colours }: CellLayer): string {
  const paths = colours.map(() => '');
  for (let start = 0, end = 1; start < cells.length; start = end++) {
    while (end % columns !== 0 && cells[end] === cells[start]) end++;
    paths[cells[start]] +=
      `M${start % columns} ${Math.floor(start / columns)}h${end - start}v1h${start - end}z`;
  }
  const transform = `translate(${box.left} ${box.top}) scale(${box.width / columns} ${(box.height * columns) / cells.length})`;
  const elements = paths.map((path, i) =>
    path && colours[i] !== CLEAR ? `<path ${paint('fill', colours[i])} d="${path}"/>` : '',
  );
  return `<g transform="${transform}" shape-rendering="crispEdges">${elements.join('')}</g>`;
}

export function layersSvg(layers: Layer[]): string {
  return layers
    .map((layer) =>
      'cells' in layer
        ? cellsSvg(layer)
        : `<path ${paint('fill', layer.fill)} ${paint('stroke', layer.stroke)} d="${layer.path}"/>`,
    )
    .join('');
}
