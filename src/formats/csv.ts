import type { FileFormat, PointStream } from './format.ts';
import { readPoints } from './points/read-points.ts';
import { looksLikePoints, parsePointTable } from './points/text-table.ts';

/** Points to a piece of text. Small pieces keep the heap small when s is large. */
const PIECE = 32;

/** Each number is the shortest text that reads back exactly. */
function* csvPieces({ s, blocks }: PointStream): Generator<string> {
  for (const block of blocks()) {
    for (let start = 0; start < block.length; start += PIECE * s) {
      const end = Math.min(start + PIECE * s, block.length);
      let text = '';
      for (let at = start; at < end; at += s) text += `${block.subarray(at, at + s).join(',')}\n`;
      yield text;
    }
  }
}

export const POINTS_CSV = {
  name: 'points as CSV',
  reader: {
    knownAs: 'points in text or .npy',
    hasSignature: (file) => looksLikePoints(file.text) && file.headerLength === undefined,
    read: (file, options) => readPoints(parsePointTable(file.text), options),
  },
  pointWriter: csvPieces,
  listing: {
    label: 'Points as CSV',
    ending: '.csv',
    help: 'One point to a line, from point 0, not randomized, with no header.',
  },
} satisfies FileFormat;
