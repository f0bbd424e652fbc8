// Names at the right ends of curves, which spare the eye its trips to a legend.

import { fade } from '../ui/palette.ts';
import type { Box, Layer } from './layers.ts';
import { LABEL_SIZE, type Label } from './spec.ts';
import { wrap } from './svg-text.ts';

export interface End {
  label: string;
  colour: string;
  /** A guide, or a curve that stands apart from the others. */
  isGuide: boolean;
  /** Where the curve ends, in pixels. */
  x: number;
  y: number;
}

/** In pixels: the width of a name, the room for the line that leads to it, and the height of a line of it. */
const WIDTH = 112;
const LEADER = 14;
const LINE = 14;
const GAP = 5;

export const END_ROOM = LEADER + WIDTH;

const heightOf = (label: string): number => LINE * wrap(label, WIDTH, LABEL_SIZE).length + GAP;

export const haveRoom = (labels: string[], height: number): boolean =>
  labels.reduce((sum, label) => sum + heightOf(label), 0) <= height;

/** The middles of boxes that keep their order and do not overlap, each as near to its wish as the others allow. */
export function spread(boxes: { wish: number; height: number }[], top: number, bottom: number): number[] {
  // Boxes that would overlap form a stack, which stands at the mean of where they want its top.
  const stacks: { wishes: number[]; offsets: number[]; height: number; top: number }[] = [];
  for (const { wish, height } of boxes) {
    let stack = { wishes: [wish], offsets: [height / 2], height, top };
    for (;;) {
      const { wishes, offsets } = stack;
      const mean = wishes.reduce((sum, own, i) => sum + own - offsets[i], 0) / wishes.length;
      stack.top = Math.max(top, Math.min(mean, bottom - stack.height));
      const above = stacks.at(-1);
      if (!above || above.top + above.height <= stack.top) break;
      stacks.pop();
      stack = {
        wishes: [...above.wishes, ...wishes],
        offsets: [...above.offsets, ...offsets.map((offset) => above.height + offset)],
        height: above.height + stack.height,
        top,
      };
    }
    stacks.push(stack);
  }
  return stacks.flatMap((stack) => stack.offsets.map((offset) => stack.top + offset));
}

export function endLabels(ends: End[], area: Box): { labels: Label[]; layers: Layer[] } {
  const sorted = ends.toSorted((a, b) => a.y - b.y);
  const boxes = sorted.map(({ label, y }) => ({ wish: y, height: heightOf(label) }));
  const middles = spread(boxes, area.top, area.top + area.height);
  const right = area.left + area.width;
  return {
    labels: sorted.map(({ label, isGuide }, i) => ({
      text: label,
      x: right + LEADER,
      y: middles[i],
      width: WIDTH,
      wraps: true,
      isAside: isGuide,
    })),
    layers: sorted.map(({ colour, isGuide, x, y }, i) => ({
      path: `M${x} ${y}H${right - 4}L${right + LEADER - 3} ${middles[i]}`,
      stroke: fade(colour, isGuide ? 0.3 : 0.6),
    })),
  };
}
