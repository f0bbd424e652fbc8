import type { Data } from 'plotly.js';
import { useCallback, type ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import type { Box, Layer } from '../../plots/layers.ts';
import { Plot, type Place } from '../../plots/Plot.tsx';
import {
  INK,
  nearestPoint,
  scatterLayer,
  UNIT_SQUARE,
  type Ranges,
  type Scatter,
} from '../../plots/scatter.ts';
import {
  axis,
  heading,
  SQUARE_MARGIN,
  textWidth,
  type Axis,
  type Drawing,
  type KeyEntry,
  type Label,
} from '../../plots/spec.ts';
import { Squares } from '../../plots/Squares.tsx';
import type { Cloud } from '../../results/clouds.ts';
import { isRandom } from '../../results/random-points.ts';
import { coordinateName } from '../../text/coordinates.ts';
import { toPlainText } from '../../text/markup.ts';
import { INKS, type Theme } from '../../ui/palette.ts';
import { boxKey, boxLabels, boxLayers, type Boxes } from './box-overlay.ts';

/** A layer behind the points. */
export type Backdrop = (box: Box, theme: Theme) => Layer;

interface Props {
  cloud: Cloud;
  zoom?: Ranges;
  boxes?: Boxes;
  backdrop?: Backdrop;
  /** What the backdrop's colours mean, in the light theme of a file. */
  colourKey?: KeyEntry[];
  /** The indices of the points that keep their colour. The others are grey. */
  selected?: Uint32Array;
  /** The index of a point to ring. */
  highlight?: number;
  onZoom?(ranges: Ranges | undefined): void;
  onHover?(n: number | undefined): void;
  onPick?(n: number): void;
}

/** Dragging on a touch screen has to scroll the page. */
const canDrag = matchMedia('(pointer: fine)').matches;

function pointLayers(scatter: Scatter, selected: Uint32Array | undefined, theme: Theme): Layer[] {
  if (!selected) return [scatterLayer(scatter)];
  const [x, y] = [scatter.x, scatter.y].map((values) => Float64Array.from(selected, (n) => values[n]));
  const share = selected.length / scatter.x.length;
  // Their markers come out as large as the others.
  const own = { ...scatter, x, y, ink: INK * share, maxMarkers: scatter.maxMarkers * share };
  return [scatterLayer({ ...scatter, colour: INKS[theme].frame }), scatterLayer(own)];
}

function tValuesOf({ t, order }: Cloud): string | undefined {
  return t === undefined ? undefined : `$t = ${t}$${order ? `, $t_${order.alpha} = ${order.t}$` : ''}`;
}

/** There is room for a marker on the edge. */
const BARE_MARGIN = { l: 5, r: 5, t: 24 };

function bareLabels(title: string, [pair, note = '']: [string, string?], width: number): Label[] {
  const { l, r, t } = BARE_MARGIN;
  const below = { y: t + width - l - r + 12, isAside: true };
  const size = Math.max(10, Math.min(13, (12.7 * (width - l)) / textWidth(title, 13)));
  return [
    { text: title, x: l, y: 11, width: width - l, size },
    { ...below, text: pair, x: l },
    { ...below, text: note, x: width - r, anchor: 'right' },
  ];
}

export function Projection({
  cloud,
  zoom = UNIT_SQUARE,
  boxes,
  backdrop,
  colourKey,
  selected,
  highlight,
  onZoom,
  onHover,
  onPick,
}: Props): ReactNode {
  const isZoomable = onZoom !== undefined && canDrag;
  const [xName, yName] = cloud.pair.map((j) => coordinateName(j, cloud.components));
  const drawing = useCallback<Drawing>(
    ({ theme, maxMarkers, width, height, isFile }) => {
      const { x, y, style, label } = cloud;
      const note = tValuesOf(cloud);
      // An upright plot gives its whole width to the points, and has its words above and below them.
      const isBare = height > width + 1 && !isFile;
      const sides = isBare ? BARE_MARGIN : SQUARE_MARGIN;
      const margin = { ...sides, b: height - width + sides.l + sides.r - sides.t };
      const side = (title: string, range: number[]): Axis => ({
        ...axis(theme, title, {
          range,
          showgrid: false,
          mirror: true,
          fixedrange: !isZoomable,
          exponentformat: 'none',
        }),
        ...(range[1] - range[0] === 1 ? { tickvals: [0, 0.5, 1], ticktext: ['0', '½', '1'] } : { nticks: 4 }),
        ...(isBare && { title: undefined, tickvals: [] }),
      });
      const data: Data[] = boxes ? [boxLabels(boxes, zoom, width, theme)] : [];
      return {
        data,
        layout: {
          margin,
          xaxis: side(xName, zoom.slice(0, 2)),
          yaxis: side(yName, zoom.slice(2)),
          dragmode: isZoomable && 'zoom',
          hovermode: false,
        },
        labels: isBare
          ? bareLabels(label, [isRandom(cloud) ? '' : `${xName}, ${yName}`, note], width)
          : heading(label, note === undefined ? undefined : { text: note, width }),
        key: [...(colourKey ?? []), ...(boxes ? boxKey(boxes, theme) : [])],
        layers: (box) => [
          ...(backdrop ? [backdrop(box, theme)] : []),
          ...(boxes ? boxLayers(boxes, zoom, box, theme) : []),
          ...pointLayers(
            { x, y, ranges: zoom, box, colour: style[theme], marker: style.marker, maxMarkers },
            selected,
            theme,
          ),
        ],
      };
    },
    [cloud, zoom, boxes, backdrop, colourKey, selected, isZoomable, xName, yName],
  );

  const pointAt = (place: Place): number => nearestPoint(cloud.x, cloud.y, zoom, place);
  const ring =
    highlight === undefined
      ? []
      : [cloud.x, cloud.y].map(
          (values, k) => (values[highlight] - zoom[2 * k]) / (zoom[2 * k + 1] - zoom[2 * k]),
        );
  const { l, r, t, b } = SQUARE_MARGIN;
  return (
    <div className="projection">
      <Plot
        shape="square"
        label={toPlainText(
          `${cloud.label}: ${grouped(cloud.x.length)} points, ${xName} against ${yName}${cloud.t === undefined ? '' : `, t = ${cloud.t}`}${cloud.order ? `, of order ${cloud.order.alpha}: ${cloud.order.t}` : ''}`,
        )}
        drawing={drawing}
        onZoom={onZoom}
        onHover={onHover && ((place) => onHover(place && pointAt(place)))}
        onPick={onPick && ((place) => onPick(pointAt(place)))}
      />
      {/* The ring follows the pointer, and is kept out of the plot so that a million points need no redrawing. */}
      {ring.length > 0 && ring.every((share) => share >= 0 && share <= 1) && (
        <div className="ring-area" style={{ inset: `${t}px ${r}px ${b}px ${l}px` }}>
          <span className="ring" style={{ left: `${100 * ring[0]}%`, bottom: `${100 * ring[1]}%` }} />
        </div>
      )}
    </div>
  );
}

interface RowProps extends Pick<Props, 'backdrop' | 'highlight' | 'onPick'> {
  clouds: Cloud[] | undefined;
  boxes?: Boxes[];
  /** How many to keep room for until they arrive. */
  count?: number;
}

/** Projections two to a row. */
export function Projections({ clouds, boxes, count, ...shared }: RowProps): ReactNode {
  return (
    <Squares isPair count={count}>
      {clouds?.map((cloud, i) => (
        <Projection key={i} cloud={cloud} boxes={boxes?.[i]} {...shared} />
      ))}
    </Squares>
  );
}
