import type { Layer } from './layers.ts';
import type { Label } from './spec.ts';

/** A strip of the colours, `top` pixels down a plot that is `width` wide, with what its two ends stand for. */
export function colourKey(
  colours: string[],
  [low, high]: [string, string],
  width: number,
  top: number,
): { layer: Layer; labels: Label[] } {
  const box = { left: Math.round(0.45 * width), top, width: Math.round(0.35 * width), height: 10 };
  const y = box.top + box.height / 2;
  return {
    layer: { box, columns: colours.length, cells: Uint8Array.from(colours.keys()), colours },
    labels: [
      { text: low, x: box.left - 6, y, anchor: 'right' },
      { text: high, x: box.left + box.width + 6, y },
    ],
  };
}
