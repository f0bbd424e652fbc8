import { readDimension } from './header.ts';
import type { Cursor } from './lines.ts';

/** The start of LatNet Builder's headers: s, and then d and d·s if it interlaces. */
export function readLatNetSizes(cursor: Cursor, isInterlaced: boolean): { s: number; d: number } {
  const s = readDimension(cursor);
  if (!isInterlaced) return { s, d: 1 };
  const d = cursor.value('the interlacing factor', 1, 8);
  cursor.value('the number of components', d * s, d * s);
  return { s, d };
}
