import { mix } from './hash.ts';
import type { RandomizedCoordinate } from './randomize.ts';
import type { Sampler } from './sampler.ts';

/** The digits that a double holds. They are kept in two words, of 26 and 27, that stay small integers. */
export const BINARY_DIGITS = 53;
const HIGH_DIGITS = 26;
const HIGH_UNIT = 2 ** -HIGH_DIGITS;
const LOW_UNIT = 2 ** -BINARY_DIGITS;

/** Points are stepped through with a 32-bit counter, so a run never crosses a multiple of this. */
const RUN = 2 ** 30;

function toWords(digit: (t: number) => number): [high: number, low: number] {
  let high = 0;
  let low = 0;
  for (let t = 0; t < HIGH_DIGITS; t++) high = (high << 1) | digit(t);
  for (let t = HIGH_DIGITS; t < BINARY_DIGITS; t++) low = (low << 1) | digit(t);
  return [high, low];
}

/** Owen's scrambling of each component, in place in the interlaced values that a sampler has written. */
function nestedScramble({ keys, depth }: NonNullable<RandomizedCoordinate['nested']>): Sampler {
  const d = keys.length;
  const tails = Int32Array.from(keys.flatMap((_, r) => toWords((t) => +(t >= depth && t % d === r))));
  const roots = Int32Array.from(keys);
  return (_, count, out, offset, stride) => {
    for (let at = offset; at < offset + count * stride; at += stride) {
      const high = (out[at] / HIGH_UNIT) | 0;
      const low = ((out[at] - high * HIGH_UNIT) / LOW_UNIT) | 0;
      let highFlips = 0;
      let lowFlips = 0;
      for (let r = 0; r < d; r++) {
        // One hash has a bit for each of the 31 nodes in five levels of the tree.
        let key = roots[r];
        let node = 1;
        for (let t = r; t < depth; t += d) {
          const flip = (key >> node) & 1;
          if (t < HIGH_DIGITS) {
            highFlips |= flip << (HIGH_DIGITS - 1 - t);
            node = (node << 1) | ((high >> (HIGH_DIGITS - 1 - t)) & 1);
          } else {
            lowFlips |= flip << (BINARY_DIGITS - 1 - t);
            node = (node << 1) | ((low >> (BINARY_DIGITS - 1 - t)) & 1);
          }
          if (node < 32) continue;
          key = descend(key, node);
          node = 1;
        }
        // Below the net's own digits the tree has one path, so its flips are plain random bits.
        key = descend(key, node);
        highFlips |= key & tails[2 * r];
        lowFlips |= mix(~key) & tails[2 * r + 1];
      }
      out[at] = (high ^ highFlips) * HIGH_UNIT + (low ^ lowFlips) * LOW_UNIT;
    }
  };
}

/** The key of the subtree under a node. */
const descend = (key: number, node: number): number => mix((key + Math.imul(node, 0x9e3779b1)) | 0);

export function binarySampler({ columns, shift, nested }: RandomizedCoordinate): Sampler {
  // From n − 1 to n, the index bits up to n's lowest 1 flip, so the point changes by the sum of their columns.
  const words = columns.map((column) => toWords((t) => column[t]));
  const steps = new Int32Array(2 * Math.max(32, columns.length + 1));
  words.forEach(([high, low], c) => {
    steps[2 * c] = high ^ (c > 0 ? steps[2 * c - 2] : 0);
    steps[2 * c + 1] = low ^ (c > 0 ? steps[2 * c - 1] : 0);
  });
  const origin = toWords((t) => shift[t]);
  const scramble = nested && nestedScramble(nested);

  const run: Sampler = (start, count, out, offset, stride) => {
    let high = origin[0] | 0;
    let low = origin[1] | 0;
    for (let c = 0, rest = start; rest > 0; c++, rest = Math.floor(rest / 2)) {
      if (rest % 2 === 0) continue;
      high ^= words[c][0];
      low ^= words[c][1];
    }
    const end = ((start % RUN) + count) | 0;
    for (let n = ((start % RUN) + 1) | 0, at = offset; n <= end; n++, at += stride) {
      out[at] = high * HIGH_UNIT + low * LOW_UNIT;
      const step = 62 - 2 * Math.clz32(n & -n);
      high ^= steps[step];
      low ^= steps[step + 1];
    }
  };
  return (start, count, out, offset, stride) => {
    for (let done = 0; done < count;) {
      const length = Math.min(count - done, RUN - ((start + done) % RUN));
      run(start + done, length, out, offset + done * stride, stride);
      done += length;
    }
    scramble?.(start, count, out, offset, stride);
  };
}
