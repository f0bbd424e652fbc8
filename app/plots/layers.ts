// Plotly draws one SVG element for each point, and its WebGL traces export as bitmaps. So clouds and matrices are
// layers of our own under its axes: on a canvas for the screen, and as vector paths for export.

/** In pixels, from the top left of the plotting area. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

interface PathLayer {
  path: string;
  stroke: string;
  dashes?: number[];
  thickness?: number;
}

/** A grid of coloured cells, row by row from the top. Each holds an index into `colours`, which are "#rrggbbaa". */
interface CellLayer {
  box: Box;
  columns: number;
  cells: Uint8Array;
  colours: string[];
}

/** One outline, drawn round each of the places x₀, y₀, x₁, y₁, … */
interface MarkerLayer {
  outline: string;
  places: number[];
  fill: string;
}

export type Layer = PathLayer | CellLayer | MarkerLayer;

export const CLEAR = '#00000000';

/** The inside of a closed path. */
export const filled = (path: string, fill: string): Layer => ({ outline: path, places: [0, 0], fill });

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

/** Many small paths fill several times faster than one long one. */
function paintMarkers(context: CanvasRenderingContext2D, { outline, places, fill }: MarkerLayer): void {
  const path = new Path2D(`M0 0${outline}`);
  context.fillStyle = fill;
  for (let i = 0; i < places.length; i += 2) {
    context.translate(places[i] - (places[i - 2] ?? 0), places[i + 1] - (places[i - 1] ?? 0));
    context.fill(path);
  }
}

function paintPath(
  context: CanvasRenderingContext2D,
  { path, stroke, dashes = [], thickness = 1 }: PathLayer,
): void {
  context.strokeStyle = stroke;
  context.lineWidth = thickness;
  context.setLineDash(dashes);
  context.stroke(new Path2D(path));
}

export function paintLayers(context: CanvasRenderingContext2D, layers: Layer[]): void {
  for (const layer of layers) {
    context.save();
    if ('cells' in layer) paintCells(context, layer);
    else if ('places' in layer) paintMarkers(context, layer);
    else paintPath(context, layer);
    context.restore();
  }
}

/** Not every program that reads SVG knows "#rrggbbaa". */
function paint(name: 'fill' | 'stroke', colour: string): string {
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

function markersSvg({ outline, places, fill }: MarkerLayer): string {
  let path = '';
  for (let i = 0; i < places.length; i += 2)
    path += `M${places[i].toFixed(2)} ${places[i + 1].toFixed(2)}${outline}`;
  return `<path ${paint('fill', fill)} d="${path}"/>`;
}

function pathSvg({ path, stroke, dashes = [], thickness = 1 }: PathLayer): string {
  return `<path fill="none" ${paint('stroke', stroke)} stroke-width="${thickness}" stroke-dasharray="${dashes.join(' ') || 'none'}" d="${path}"/>`;
}

function layerSvg(layer: Layer): string {
  if ('cells' in layer) return cellsSvg(layer);
  return 'places' in layer ? markersSvg(layer) : pathSvg(layer);
}

export const layersSvg = (layers: Layer[]): string => layers.map(layerSvg).join('');
