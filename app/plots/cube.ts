// Points in the unit cube, seen from any side. There is no perspective, so that planes of points line up.
import { fade, INKS, type SeriesStyle } from '../ui/palette.ts';
import type { Box, Layer } from './layers.ts';
import { scatterLayer } from './scatter.ts';
import { plotArea, type Label, type Margin, type Medium } from './spec.ts';

/** In degrees: round the upright axis, and then towards the viewer. */
export type Angles = readonly number[];

type Vector = readonly number[];

/** Half the diagonal: the cube stays within this distance of its centre. */
const REACH = Math.sqrt(3) / 2;
const RANGES = [-REACH, REACH, -REACH, REACH];
/** The least share of the plot that the cube covers: a face. */
const SPREAD = 1 / 3;
/** Of the far, middle and near points. */
const OPACITIES = [0.35, 0.65, 1];

/** The directions to the right, upwards and towards the viewer. At no angle, x runs right, y up and z away. */
function directions(angles: Angles): Vector[] {
  const [turn, tilt] = angles.map((degrees) => (degrees * Math.PI) / 180);
  const away = [-Math.sin(turn), 0, Math.cos(turn)];
  return [
    [Math.cos(turn), 0, Math.sin(turn)],
    [away[0] * Math.sin(tilt), Math.cos(tilt), away[2] * Math.sin(tilt)],
    [-away[0] * Math.cos(tilt), Math.sin(tilt), -away[2] * Math.cos(tilt)],
  ];
}

/** Each point's distance from the centre of the cube, in one direction. */
function along([x, y, z]: Float64Array[], [a, b, c]: Vector): Float64Array {
  const distances = new Float64Array(x.length);
  const centre = (a + b + c) / 2;
  for (let n = 0; n < x.length; n++) distances[n] = a * x[n] + b * y[n] + c * z[n] - centre;
  return distances;
}

function pointLayers(
  values: Float64Array[],
  [right, up, near]: Vector[],
  style: SeriesStyle,
  box: Box,
  { theme, maxMarkers }: Medium,
): Layer[] {
  const x = along(values, right);
  const y = along(values, up);
  const shared = { ranges: RANGES, box, marker: style.marker, maxMarkers, spread: SPREAD };
  if (x.length > maxMarkers) return [scatterLayer({ ...shared, x, y, colour: style[theme] })];
  const bands = along(values, near).map((depth) => (depth < -0.15 ? 0 : depth < 0.15 ? 1 : 2));
  return OPACITIES.map((opacity, band) => {
    const [ownX, ownY] = [x, y].map((all) => all.filter((_, n) => bands[n] === band));
    const ink = (0.05 * ownX.length) / x.length;
    return scatterLayer({ ...shared, x: ownX, y: ownY, ink, colour: fade(style[theme], opacity) });
  });
}

const CORNERS = Array.from({ length: 8 }, (_, i) => [i & 1, (i >> 1) & 1, i >> 2]);
const EDGES = CORNERS.flatMap((from) =>
  [0, 1, 2].flatMap((j) => (from[j] === 0 ? [{ j, from, to: from.with(j, 1) }] : [])),
);

/** How far a name stands from its edge, in pixels. */
const NAME_GAP = 13;

interface Cube {
  values: Float64Array[];
  /** Of the three axes, in markup. */
  names: string[];
  style: SeriesStyle;
  angles: Angles;
}

export function drawCube(
  { values, names, style, angles }: Cube,
  medium: Medium,
  margin: Margin,
): { layers(): Layer[]; labels: Label[] } {
  const area = plotArea(medium, margin);
  const side = Math.min(area.width, area.height);
  const box = {
    left: area.left + Math.round((area.width - side) / 2),
    top: area.top,
    width: side,
    height: side,
  };
  const view = directions(angles);
  const pixel = (point: Vector): number[] => {
    const [right, up] = view.map((direction) =>
      direction.reduce((sum, part, j) => sum + part * (point[j] - 0.5), 0),
    );
    return [box.left + (side / 2) * (1 + right / REACH), box.top + (side / 2) * (1 - up / REACH)];
  };
  const path = (edges: typeof EDGES): string =>
    edges.map(({ from, to }) => `M${pixel(from)}L${pixel(to)}`).join('');
  // An edge is hidden when both of its faces look away.
  const isHidden = ({ j, from }: (typeof EDGES)[number]): boolean =>
    from.every((end, k) => k === j || (end - 0.5) * view[2][k] < -1e-9);

  // A name goes beside the outermost edge along its axis, the lower or left one of two.
  const [centreX, centreY] = pixel([0.5, 0.5, 0.5]);
  const labels = names.flatMap((text, j): Label[] => {
    if (Math.abs(view[2][j]) > 0.98) return [];
    const [startX, startY] = pixel([0, 0, 0]);
    const [endX, endY] = pixel([0, 0, 0].with(j, 1));
    const angle = Math.atan2(endY - startY, endX - startX) + Math.PI / 2;
    const sign = Math.sin(angle) - 0.5 * Math.cos(angle) > 0 ? 1 : -1;
    const outX = sign * Math.cos(angle);
    const outY = sign * Math.sin(angle);
    const outwards = ([x, y]: number[]): number => (x - centreX) * outX + (y - centreY) * outY;
    const middles = EDGES.filter((edge) => edge.j === j).map(({ from }) => pixel(from.with(j, 0.5)));
    const [x, y] = middles.reduce((best, middle) => (outwards(middle) > outwards(best) ? middle : best));
    return [{ text, x: x + NAME_GAP * outX - 8, y: y + NAME_GAP * outY, size: 14 }];
  });

  const [originX, originY] = pixel([0, 0, 0]);
  const away = Math.atan2(originY - centreY, originX - centreX);
  labels.push({ text: '0', x: originX + 9 * Math.cos(away) - 4, y: originY + 9 * Math.sin(away) });

  const { frame, muted } = INKS[medium.theme];
  return {
    labels,
    layers: () => [
      { path: path(EDGES.filter(isHidden)), stroke: frame, dashes: [3, 3] },
      ...pointLayers(values, view, style, box, medium),
      { path: path(EDGES.filter((edge) => !isHidden(edge))), stroke: muted },
    ],
  };
}
