import { escapeXml, parseMarkup } from '../text/markup.ts';
import { FONT, LABEL_SIZE, textWidth, type Label } from './spec.ts';

const VARIABLE = ' font-family="KaTeX_Math,Times,serif" font-style="italic"';
/** How far the baseline lies under the middle of a line, as a share of the type size. */
const BASELINE = 0.35;

/** The file names its fonts and does not carry them, and a reader's may be wider. */
export const widthInFile = (markup: string, size: number): number => 1.08 * textWidth(markup, size);

/** Lines break at spaces outside mathematics, and within a word only if it is very long. */
export function wrap(note: string, width: number, size: number): string[] {
  const lines = [''];
  for (const word of note.match(/(?:\$[^$]*\$|[^ $]){1,30} */gu) ?? []) {
    const last = lines.length - 1;
    if (lines[last] !== '' && widthInFile(lines[last] + word, size) > width) lines.push(word);
    else lines[last] += word;
  }
  return lines;
}

/** A label that would overrun its room is set smaller. */
function fittedSize({ text, size = LABEL_SIZE, width = Infinity }: Label): number {
  return size * Math.min(1, width / widthInFile(text, size));
}

/** A label as SVG. It is anchored at its end, so a reader's other font cannot push it into what stands before it. */
export function textSvg(label: Label, colour: string): string {
  const { text: markup, x, y, anchor } = label;
  const size = fittedSize(label);
  let lastRise = 0;
  const spans = parseMarkup(markup).map(({ text, isVariable, script }) => {
    const rise = script === undefined ? 0 : size * (script === 'sup' ? 0.4 : -0.2);
    const shift = rise === lastRise ? '' : ` dy="${(lastRise - rise).toFixed(2)}"`;
    lastRise = rise;
    const own = size * (script ? 0.75 : 1) * (isVariable ? 1.12 : 1);
    return `<tspan font-size="${own.toFixed(2)}"${isVariable ? VARIABLE : ''}${shift}>${escapeXml(text)}</tspan>`;
  });
  const place = `x="${x}" y="${(y + BASELINE * size).toFixed(2)}" text-anchor="${anchor ? 'end' : 'start'}"`;
  return `<text ${place} font-family="${escapeXml(FONT)}" fill="${colour}" xml:space="preserve">${spans.join('')}</text>`;
}
