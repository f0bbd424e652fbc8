import type { FileFormat } from './format.ts';
import { wholeNumberTable } from './points/diagnosis.ts';
import { readPoints } from './points/read-points.ts';
import { looksLikePoints, parsePointTable } from './points/text-table.ts';

/** A block of whole points as lines of CSV. Each number is the shortest text that reads back exactly. */
export function pointsCsv(block: Float64Array, s: number): string {
  let text = '';
  for (let at = 0; at < block.length; at += s) text += `${block.subarray(at, at + s).join(',')}\n`;
  return text;
}

/** It has no writer, since points are streamed through `pointsCsv` and need not fit in one text. */
export const POINTS_CSV = {
  name: 'points as CSV',
  reader: {
    knownAs: 'a table of points',
    hasSignature: (file) => looksLikePoints(file.text) && file.headerLength === undefined,
    read: (file, options) => readPoints(parsePointTable(file.text), options),
    resemblance: wholeNumberTable,
  },
  listing: {
    label: 'Points as CSV',
    ending: '.csv',
    help: 'One point to a line, in natural order from point 0, not randomized, with no header.',
  },
} satisfies FileFormat;
