// A screenshot in 256 colours takes a third of the bytes, and a page of plots has hardly more.
import { crc32, deflateSync } from 'node:zlib';

const channels = (colour) => [colour >> 16, (colour >> 8) & 255, colour & 255];

/** The commonest colour of each of the 256 fullest cells of the colour cube. */
function paletteOf(counts) {
  const cells = new Map();
  for (const [colour, count] of [...counts].sort((x, y) => y[1] - x[1])) {
    // Large flat areas keep their very colour.
    const key = count > 1000 ? -1 - colour : colour & 0xf0f0f0;
    if (!cells.has(key)) cells.set(key, { colour, count: 0 });
    cells.get(key).count += count;
  }
  const fullest = [...cells.values()].sort((x, y) => y.count - x.count).slice(0, 256);
  return fullest.map(({ colour }) => channels(colour));
}

function nearest(palette, colour) {
  const [red, green, blue] = channels(colour);
  const distances = palette.map(([r, g, b]) => (r - red) ** 2 + (g - green) ** 2 + (b - blue) ** 2);
  return distances.indexOf(Math.min(...distances));
}

function word(value) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

/** A PNG file, from pixels of four bytes each, as a canvas has them. */
export function palettePng(rgba, width) {
  const colours = Array.from({ length: rgba.length / 4 }, (_, i) => rgba.readUIntBE(4 * i, 3));
  const counts = new Map();
  for (const colour of colours) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const palette = paletteOf(counts);
  const indices = new Map([...counts.keys()].map((colour) => [colour, nearest(palette, colour)]));
  const height = colours.length / width;
  // Each row starts with a 0, for no filter.
  const rows = Buffer.alloc((width + 1) * height);
  colours.forEach((colour, i) => (rows[i + 1 + Math.floor(i / width)] = indices.get(colour)));
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    // 8 bits to an index, and a palette.
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.of(8, 3, 0, 0, 0)])),
    chunk('PLTE', Buffer.from(palette.flat())),
    chunk('IDAT', deflateSync(rows, { level: 9 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
