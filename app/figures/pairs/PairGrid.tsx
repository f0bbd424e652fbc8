import { useMemo, type ReactNode } from 'react';
import { setLink, useLink } from '../../link/link.ts';
import type { Layer } from '../../plots/layers.ts';
import { Plot, type Place } from '../../plots/Plot.tsx';
import { scatterLayer, UNIT_SQUARE } from '../../plots/scatter.ts';
import type { Drawing } from '../../plots/spec.ts';
import { buildNet } from '../../results/build.ts';
import type { NetChoice } from '../../results/choice.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { costOf } from '../../results/cost.ts';
import { valuesOf, type CloudChoice } from '../../results/imported-clouds.ts';
import { INKS } from '../../ui/palette.ts';
import { compute, deferred } from '../../work/compute.ts';
import { useTask } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { aboutPoints } from '../points/about.ts';
import {
  coordinateAxis,
  describeWindow,
  GRID_COORDINATES,
  openPair,
  windowOf,
  type PairWindow,
} from './pairs.ts';

interface Grid extends PairWindow {
  values: Float64Array[];
}

const GAP = 6;
/** Fifteen panels are drawn on the page's own thread, which larger nets would hold up. */
const MAX_POINTS = 2 ** 20;

/** The lower triangle: column i against row j, for i < j, with the first row at the top. */
function draw({ coordinates, components, label, style, values }: Grid): Drawing {
  const side = coordinates.length - 1;
  return ({ theme, maxMarkers }) => ({
    layout: {
      margin: { l: 44, r: 14, t: 26, b: 32 },
      xaxis: coordinateAxis(theme, coordinates.slice(0, -1), components),
      yaxis: { ...coordinateAxis(theme, coordinates.slice(1), components), range: [side, 0] },
    },
    labels: [{ text: label, x: 44 + GAP / 2, y: 13, size: 13 }],
    layers: (area) =>
      values.slice(1).flatMap((y, row) =>
        values.slice(0, row + 1).flatMap((x, column): Layer[] => {
          const size = Math.floor(area.width / side) - GAP;
          const left = Math.round(area.left + (column * area.width) / side + GAP / 2);
          const top = Math.round(area.top + (row * area.height) / side + GAP / 2);
          const box = { left, top, width: size, height: size };
          return [
            {
              path: `M${left - 0.5} ${top - 0.5}h${size + 1}v${size + 1}h${-size - 1}z`,
              stroke: INKS[theme].grid,
            },
            scatterLayer({
              x,
              y,
              ranges: UNIT_SQUARE,
              box,
              colour: style[theme],
              marker: style.marker,
              maxMarkers: maxMarkers / side,
            }),
          ];
        }),
      ),
  });
}

function explain(grid: Grid): string {
  if (grid.count < 2) return 'One coordinate has no pairs. Raise $s$, or look before interlacing.';
  if (grid.values.length === 0)
    return 'The grid is drawn for up to $2^{20}$ points. A net’s heat map has no such limit.';
  return `${describeWindow(grid)}Stripes, bands and gaps mark a poor pair. Click one to open it above.`;
}

export function PairGrid({ net }: { net: NetChoice | CloudChoice }): ReactNode {
  const { settings, choices } = useLink();
  const { stage, from, randomize, seed } = choices;
  const task = useTask(
    [settings, net, stage, from, randomize, seed],
    async (context): Promise<Grid> => {
      if (net.kind === 'cloud') {
        const own = windowOf({ ...net, componentsLabel: net.label }, false, from, GRID_COORDINATES);
        return { ...own, values: net.size > MAX_POINTS ? [] : valuesOf(net, own.coordinates) };
      }
      const { base, m } = net.sizes;
      const shown = windowOf(net, stage === 'components', from, GRID_COORDINATES);
      const { coordinates, components } = shown;
      const request = { net: await buildNet(context, net), coordinates, components, randomize, seed };
      const values = base ** m > MAX_POINTS ? [] : await compute(deferred(context), 'sample', request);
      return { ...shown, values };
    },
    costOf(settings, useNets().shown),
  );
  const grid = task.data;
  const drawing = useMemo(() => grid && grid.values.length > 1 && draw(grid), [grid]);
  const pick = ([across, up]: Place): void => {
    const side = (grid?.coordinates.length ?? 0) - 1;
    const column = Math.floor(across * side);
    const row = Math.floor((1 - up) * side);
    if (!grid || column > row) return;
    const i = grid.coordinates[column];
    const j = grid.coordinates[row + 1];
    // A cloud may have more coordinates than the nets, which need this pair too.
    if (net.kind === 'cloud' && j >= settings.s) setLink({ s: j + 1 });
    openPair(i, j, grid.components);
  };
  return (
    <Card
      name="grid"
      title="Grid of pairs"
      about={net.kind === 'cloud' ? { settings: {} } : aboutPoints(choices)}
      isFigure={drawing !== false}
      task={{ ...task, error: undefined }}
      caption={grid && explain(grid)}
    >
      <Plot
        shape="square"
        label="The projection on each pair of coordinates"
        drawing={drawing || undefined}
        onPick={pick}
      />
    </Card>
  );
}
