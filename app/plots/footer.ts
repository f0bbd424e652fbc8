// What a saved figure has under its plots: the key to its colours, and a note on what it shows.
import { INKS } from '../ui/palette.ts';
import { layersSvg } from './layers.ts';
import type { KeyEntry } from './spec.ts';
import { textSvg, widthInFile, wrap } from './svg-text.ts';

const SIZE = 11;
const ROW = 16;
const SWATCH = 11;
const GAP = 14;

const lineSvg = (text: string, x: number, top: number): string =>
  textSvg({ text, x, y: top + ROW / 2, size: SIZE }, INKS.light.muted);

export function footer(key: KeyEntry[], note: string, width: number): { svg: string; height: number } {
  const parts: string[] = [];
  let x = 0;
  let y = 0;
  for (const { label, colours } of key) {
    const strip = SWATCH * Math.min(colours.length, 6);
    const length = strip + 4 + widthInFile(label, SIZE);
    if (x > 0 && x + length > width) {
      x = 0;
      y += ROW;
    }
    const box = { left: x, top: y + (ROW - SWATCH) / 2, width: strip, height: SWATCH };
    parts.push(
      layersSvg([{ box, columns: colours.length, cells: Uint8Array.from(colours.keys()), colours }]),
    );
    parts.push(lineSvg(label, x + strip + 4, y));
    x += length + GAP;
  }
  if (key.length > 0) y += ROW + 2;
  for (const line of wrap(note, width, SIZE)) {
    parts.push(lineSvg(line, 0, y));
    y += ROW;
  }
  return { svg: parts.join(''), height: y };
}
