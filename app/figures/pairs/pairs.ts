import { setLink, useLink } from '../../link/link.ts';
import { axis, type Axis } from '../../plots/spec.ts';
import { coordinateName } from '../../text/coordinates.ts';
import { toPlotlyHtml } from '../../text/markup.ts';
import type { Theme } from '../../ui/palette.ts';

export const GRID_COORDINATES = 6;
export const HEAT_COORDINATES = 64;

/** Up to `most` consecutive coordinates of `count`, from 0, starting as near to `from` (from 1) as there is room. */
export function windowOf(count: number, from: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, i) => Math.min(from - 1, count - length) + i);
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
