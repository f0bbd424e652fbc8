import type { Data } from 'plotly.js';
import { useMemo, useState, type ReactNode } from 'react';
import { setLink, useLink } from '../../link/link.ts';
import { colourKey } from '../../plots/colour-key.ts';
import { Placeholder } from '../../plots/Placeholder.tsx';
import { Plot, type Place } from '../../plots/Plot.tsx';
import type { Drawing } from '../../plots/spec.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { costOf } from '../../results/cost.ts';
import type { NetChoice } from '../../results/nets.ts';
import { Segmented } from '../../ui/controls.tsx';
import { INKS, shades } from '../../ui/palette.ts';
import { useTask } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import { describeCell, describeHeat, formatHeat, getHeat, heatTable, type Heat } from './heat.ts';
import { coordinateAxis, HEAT_COORDINATES, openPair } from './pairs.ts';

/** Shares are shaded over this many powers of ten below the largest. */
const DECADES = 6;
const SHARE_SHADES = 25;
const MAX_LABELLED = 12;

/** Each cell's shade, and what the faintest and the most solid stand for. */
function scaleOf(heat: Heat): { cells: Uint8Array; count: number; ends: [string, string] } {
  const most = Math.max(...heat.values);
  if (heat.measure === 't')
    return {
      cells: Uint8Array.from(heat.values),
      count: Math.max(most, 1) + 1,
      ends: ['$t = 0$', String(Math.max(most, 1))],
    };
  const shade = (share: number): number =>
    Math.round((SHARE_SHADES - 1) * Math.max(0, 1 + Math.log10(share / most) / DECADES));
  return {
    cells: Uint8Array.from(heat.values, shade),
    count: SHARE_SHADES,
    ends: [`≤ ${formatHeat(heat, most / 10 ** DECADES)}`, formatHeat(heat, most)],
  };
}

function draw(heat: Heat): Drawing {
  const { coordinates, components, style, measure, values } = heat;
  const side = coordinates.length;
  const { cells, count, ends } = scaleOf(heat);
  const label = (value: number): string =>
    measure === 't' ? String(value) : value < 0.005 ? '' : `${Math.round(100 * value)}%`;
  return ({ theme, width }) => {
    const colours = shades(style[theme], count);
    const key = colourKey(colours, ends, width, 28);
    const numbers = {
      type: 'scatter',
      mode: 'text',
      hoverinfo: 'skip',
      text: Array.from(values, label),
      x: Array.from(values, (_, i) => (i % side) + 0.5),
      y: Array.from(values, (_, i) => Math.floor(i / side) + 0.5),
      textfont: {
        size: 13,
        color: Array.from(cells, (cell) => INKS[theme][cell > 0.7 * (count - 1) ? 'paper' : 'text']),
      },
    } as Data;
    return {
      data: side <= MAX_LABELLED ? [numbers] : [],
      layout: {
        margin: { l: 52, r: 22, t: 46, b: 28 },
        xaxis: coordinateAxis(theme, coordinates, components),
        yaxis: { ...coordinateAxis(theme, coordinates, components), range: [side, 0] },
      },
      layers: (box) => [{ box, columns: side, cells, colours }, key.layer],
      labels: [{ text: heat.label, x: 52, y: 13, size: 13 }, ...key.labels],
    };
  };
}

/** The time for one entry of one dot product. */
const DOT_SECONDS = 1.5e-9;

export function PairHeatMap({ net }: { net: NetChoice }): ReactNode {
  const { settings, choices } = useLink();
  const { base, m, s } = net.sizes;
  const dots =
    choices.heat === 'share' ? (Math.min(s, HEAT_COORDINATES) ** 2 / 2) * base ** m * DOT_SECONDS : 0;
  const task = useTask(
    [settings, net, choices.heat, choices.stage, choices.from],
    (context) => getHeat(context, settings, net, choices),
    costOf(settings, useNets().shown, dots),
  );
  const heat = task.data;
  const drawing = useMemo(() => heat && draw(heat), [heat]);
  const [hovered, setHovered] = useState<Place>();
  const side = heat?.coordinates.length ?? 0;
  const cellAt = ([across, up]: Place): number[] =>
    [across, 1 - up].map((share) => Math.min(side - 1, Math.floor(share * side)));
  const [column, row] = hovered ? cellAt(hovered) : [];
  return (
    <Card
      title="Heat map of pairs"
      isFigure
      task={task}
      table={heat && (() => heatTable(heat))}
      caption={heat && (hovered ? `${describeCell(heat, row * side + column)}.` : describeHeat(heat))}
      controls={
        <Segmented
          label="Measure"
          value={choices.heat}
          options={[
            ['t', '$t$-value'],
            ['share', 'Share of $B$'],
          ]}
          onChange={(measure) => setLink({ heat: measure })}
        />
      }
    >
      {heat && drawing ? (
        <Plot
          shape="square"
          label="A heat map of the pairs of coordinates"
          drawing={drawing}
          onHover={setHovered}
          onPick={(place) =>
            openPair(heat.coordinates[cellAt(place)[0]], heat.coordinates[cellAt(place)[1]], heat.components)
          }
        />
      ) : (
        <Placeholder shape="square" />
      )}
    </Card>
  );
}
