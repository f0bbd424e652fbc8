import { stripeCover, type FixedDigit } from '../../../src/geometry/regions.ts';
import { CLEAR, type Box, type Layer } from '../../plots/layers.ts';
import type { Ranges } from '../../plots/scatter.ts';
import { fade } from '../../ui/palette.ts';

const LEVELS = 12;
export const OPACITY = 0.24;

/** The region, shaded. A pixel is as dark as its share of the region, so stripes that are too fine blend evenly. */
export function stripeLayer(
  base: number,
  fixed: FixedDigit[],
  zoom: Ranges,
  box: Box,
  colour: string,
): Layer {
  const [across, up] = [box.width, box.height].map((pixels, j) => {
    const own = fixed.filter(({ coordinate }) => coordinate === j);
    const cover = stripeCover(base, own, zoom.slice(2 * j, 2 * j + 2), Math.round(pixels));
    // A thin region would be too faint to see.
    const most = Math.max(...cover);
    return most > 0 ? cover.map((share) => (share / most) * Math.max(most, 0.5)) : cover;
  });
  const cells = new Uint8Array(across.length * up.length);
  up.toReversed().forEach((share, row) => {
    across.forEach((other, column) => {
      cells[row * across.length + column] = Math.round(LEVELS * share * other);
    });
  });
  const colours = Array.from({ length: LEVELS + 1 }, (_, level) =>
    level ? fade(colour, (OPACITY * level) / LEVELS) : CLEAR,
  );
  return { box, columns: across.length, cells, colours };
}
