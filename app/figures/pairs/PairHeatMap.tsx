import { useMemo, useState, type ReactNode } from 'react';
import type { Choices } from '../../link/choices.ts';
import { setLink, useLink } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { colourKey } from '../../plots/colour-key.ts';
import { Plot, type Place } from '../../plots/Plot.tsx';
import { quietTrace, type Drawing } from '../../plots/spec.ts';
import { emptySquares, Squares } from '../../plots/Squares.tsx';
import type { NetChoice } from '../../results/choice.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { costOf, higherOrderSeconds, judgingSeconds, pairTermSeconds } from '../../results/cost.ts';
import { hasQuantity } from '../../results/quantities.ts';
import { Segmented, type Options } from '../../ui/controls.tsx';
import { INKS, shades } from '../../ui/palette.ts';
import { useTask } from '../../work/task.ts';
import { Card } from '../card/Card.tsx';
import {
  describeCell,
  describeHeat,
  formatHeat,
  getHeat,
  heatTable,
  heatTitle,
  isTValue,
  quantityOf,
  symbolOf,
  type Heat,
  type HeatMeasure,
} from './heat.ts';
import { coordinateAxis, HEAT_COORDINATES, openPair } from './pairs.ts';

/** Shares are shaded over this many powers of ten below the largest. */
const DECADES = 6;
const SHARE_SHADES = 25;
const MAX_LABELLED = 12;

/** Each cell's shade, and what the faintest and the most solid stand for. */
function scaleOf(heat: Heat): { cells: Uint8Array; count: number; ends: [string, string] } {
  const most = Math.max(...heat.values);
  if (isTValue(heat.measure))
    return {
      cells: Uint8Array.from(heat.values),
      count: Math.max(most, 1) + 1,
      ends: [`${symbolOf(heat)} = 0`, String(Math.max(most, 1))],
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
    isTValue(measure) ? String(value) : value < 0.005 ? '' : `${Math.round(100 * value)}%`;
  return ({ theme, width }) => {
    const colours = shades(style[theme], count);
    const key = colourKey(colours, ends, width, 28);
    const numbers = quietTrace('text', {
      text: Array.from(values, label),
      x: Array.from(values, (_, i) => (i % side) + 0.5),
      y: Array.from(values, (_, i) => Math.floor(i / side) + 0.5),
      textfont: {
        size: 13,
        color: Array.from(cells, (cell) => INKS[theme][cell > 0.7 * (count - 1) ? 'paper' : 'text']),
      },
    });
    return {
      data: side <= MAX_LABELLED ? [numbers] : [],
      layout: {
        margin: { l: 52, r: 22, t: 46, b: 28 },
        xaxis: coordinateAxis(theme, coordinates, components),
        yaxis: { ...coordinateAxis(theme, coordinates, components), range: [side, 0] },
      },
      layers: (box) => [{ box, columns: side, cells, colours }, key.layer],
      labels: [
        { text: measure === 't' ? heat.label : heatTitle(heat), x: 52, y: 13, size: 13, width: width - 52 },
        ...key.labels,
      ],
    };
  };
}

/** One map. `onHover` gets the index of a cell. */
function HeatPlot({ heat, onHover }: { heat: Heat; onHover(cell: number | undefined): void }): ReactNode {
  const drawing = useMemo(() => draw(heat), [heat]);
  const { coordinates, components } = heat;
  const side = coordinates.length;
  const cellAt = ([across, up]: Place): number[] =>
    [across, 1 - up].map((share) => Math.min(side - 1, Math.floor(share * side)));
  const hover = (place: Place | undefined): void => {
    const [column, row] = place ? cellAt(place) : [];
    onHover(place && row * side + column);
  };
  const pick = (place: Place): void => {
    const [column, row] = cellAt(place);
    openPair(coordinates[column], coordinates[row], components);
  };
  return (
    <Plot
      shape="square"
      label="A heat map of the pairs of coordinates"
      drawing={drawing}
      onHover={hover}
      onPick={pick}
    />
  );
}

const measuresAt = (alpha: number): Options<Choices['heat']> => [
  ['t', '$t$-value'],
  ['order', `$t_${alpha}$`],
  ['share', 'Share of $B$'],
  ['error', 'of $e^2$'],
  ['both', 'Both'],
];

export function PairHeatMap({ net }: { net: NetChoice }): ReactNode {
  const { settings, choices } = useLink();
  const { s, d } = net.sizes;
  const options = measuresAt(settings.alpha).filter(
    ([value]) => hasQuantity(net.sizes, 'error') || (value !== 'error' && value !== 'both'),
  );
  const chosen = options.some(([value]) => value === choices.heat) ? choices.heat : 'share';
  useRangeNotice({ heat: chosen }, 'e² is computed in base 2 only');
  const measures: HeatMeasure[] = chosen === 'both' ? ['share', 'error'] : [chosen];

  const pairsOf = (count: number): number => Math.min(count, HEAT_COORDINATES) ** 2 / 2;
  const secondsOf = (measure: HeatMeasure): number => {
    if (measure === 't') return 0;
    if (measure !== 'order')
      return pairsOf(s) * pairTermSeconds(net.sizes) + judgingSeconds(settings, [net], quantityOf(measure));
    const staged = choices.stage === 'components' ? { ...net.sizes, s: s * d, d: 1 } : net.sizes;
    return pairsOf(staged.s) * higherOrderSeconds(staged, settings.alpha);
  };
  const seconds = measures.reduce((sum, measure) => sum + secondsOf(measure), 0);
  const task = useTask(
    [settings, net, measures, choices.stage, choices.from],
    (context) => Promise.all(measures.map((measure) => getHeat(context, settings, net, measure, choices))),
    costOf(settings, useNets().shown, seconds),
  );
  const heats = task.data;
  const [hovered, setHovered] = useState<{ heat: Heat; cell: number }>();
  const isHovered = hovered && heats?.includes(hovered.heat);
  const plots = heats?.map((heat, i) => (
    <HeatPlot
      key={i}
      heat={heat}
      onHover={(cell) => setHovered(cell === undefined ? undefined : { heat, cell })}
    />
  ));
  return (
    <Card
      name="heat-map"
      title="Heat map of pairs"
      className={chosen === 'both' ? 'full-width' : undefined}
      isFigure
      task={task}
      table={heats && (() => heatTable(heats))}
      caption={heats && (isHovered ? `${describeCell(hovered.heat, hovered.cell)}.` : describeHeat(heats))}
      controls={
        <Segmented
          label="Measure"
          value={chosen}
          options={options}
          onChange={(measure) => setLink({ heat: measure })}
        />
      }
    >
      {plots?.length === 2 ? <Squares isPair>{plots}</Squares> : (plots ?? emptySquares(1))}
    </Card>
  );
}
