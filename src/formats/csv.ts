/** A block of whole points as lines of CSV. Each number is the shortest text that reads back exactly. */
export function pointsCsv(block: Float64Array, s: number): string {
  let text = '';
  for (let at = 0; at < block.length; at += s) text += `${block.subarray(at, at + s).join(',')}\n`;
  return text;
}
