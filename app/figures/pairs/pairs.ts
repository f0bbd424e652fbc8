import { setLink, useLink } from '../../link/link.ts';
import { axis, type Axis } from '../../plots/spec.ts';
import { labelAt, type Common, type NetChoice } from '../../results/choice.ts';
import { coordinateName, countOf } from '../../text/coordinates.ts';
import { toPlotlyHtml } from '../../text/markup.ts';
import { range } from '../../text/range.ts';
import type { Theme } from '../../ui/palette.ts';

export const GRID_COORDINATES = 6;
export const HEAT_COORDINATES = 64;

/** Some consecutive coordinates of a net, from 0, out of `count`. */
export interface PairWindow extends Pick<NetChoice, 'label' | 'style'> {
  coordinates: number[];
  count: number;
  components: boolean;
}

/** Up to `most` coordinates, starting as near to `from` (from 1) as there is room. */
export function windowOf(
  net: Omit<Common, 'settings'>,
  components: boolean,
  from: number,
  most: number,
): PairWindow {
  const count = countOf(net.sizes, components);
  const length = Math.min(count, most);
  const first = Math.min(from - 1, count - length);
  const coordinates = range(first, first + length - 1);
  return { coordinates, count, components, label: labelAt(net, components), style: net.style };
}

export function describeWindow({ coordinates, count }: PairWindow): string {
  if (coordinates.length === count) return '';
  return `Coordinates ${coordinates[0] + 1} to ${coordinates[0] + coordinates.length} of ${count}. `;
}

export function openPair(i: number, j: number, components: boolean): void {
  // The projection takes the place of a card that fills the screen.
  const full = useLink.getState().choices.full && 'projection';
  setLink({ x: i + 1, y: j + 1, stage: components ? 'components' : undefined, full });
  scrollTo({ top: 0 });
}

/** An axis with one unit for each coordinate. */
export function coordinateAxis(theme: Theme, coordinates: number[], components: boolean): Axis {
  const every = Math.ceil(coordinates.length / 10);
  const ticks = coordinates.flatMap((j, i) =>
    i % every === 0 ? { at: i + 0.5, name: toPlotlyHtml(coordinateName(j, components)) } : [],
  );
  return axis(theme, '', {
    range: [0, coordinates.length],
    showgrid: false,
    showline: false,
    ticklen: 0,
    tickvals: ticks.map(({ at }) => at),
    ticktext: ticks.map(({ name }) => name),
    tickfont: { size: 14 },
  });
}
