// What a saved figure has under its plots: the key to its colours, and a note on what it shows.
import { INKS } from '../ui/palette.ts';
import { layersSvg } from './layers.ts';
import type { KeyEntry } from './spec.ts';
import { textSvg, widthInFile } from './svg-text.ts';

const SIZE = 11;
const ROW = 16;
const SWATCH = 11;
const GAP = 14;

const lineSvg = (text: string, x: number, top: number): string =>
  textSvg({ text, x, y: top + ROW / 2, size: SIZE }, INKS.light.muted);

const widthOf = (label: string): number => widthInFile(label, SIZE);

/** Lines break at spaces outside mathematics, and within a word only if it is very long. */
function wrap(note: string, width: number): string[] {
  const lines = [''];
  for (const word of note.match(/(?:\$[^$]*\$|[^ $]){1,30} */gu) ?? []) {
    const last = lines.length - 1;
    if (lines[last] !== '' && widthOf(lines[last] + word) > width) lines.push(word);
    else lines[last] += word;
  }
  return lines;
}

export function footer(key: KeyEntry[], note: string, width: number): { svg: string; height: number } {
  const parts: string[] = [];
  let x = 0;
  let y = 0;
  for (const { label, colours } of key) {
    const strip = SWATCH * Math.min(colours.length, 6);
    const length = strip + 4 + widthOf(label);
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
  for (const line of wrap(note, width)) {
    parts.push(lineSvg(line, 0, y));
    y += ROW;
  }
  return { svg: parts.join(''), height: y };
}
