// The longest pass at α = 2: two weighted sums of the same shifts of one array.
//
// It works on copies, a tile at a time. A shift moves a tile whole, by its high bits, and reorders it by its low bits.
// The copy reads memory in order, and the reordering happens in the cache. With that, and with arrays that the compiler
// knows, the pass is 1.3 times as fast as a direct one at m = 18, and 1.8 times at m = 20.
import type { Shifts } from './shifts.ts';

const TILE = 4096;
const GROUP = 6;

const tiles = new Float64Array(GROUP * TILE);
const firstSums = new Float64Array(TILE);
const secondSums = new Float64Array(TILE);

interface Weighted {
  shift: number;
  first: number;
  second: number;
}

/** For the weights of the shifts in each sum, a function that sets `first` and `second` to the sums. */
export function twoSums(
  firstShifts: Shifts,
  secondShifts: Shifts,
): (source: Float64Array, first: Float64Array, second: Float64Array) => void {
  const shifts = new Set([...firstShifts.keys(), ...secondShifts.keys()]);
  const terms = Array.from(shifts, (shift) => ({
    shift,
    first: firstShifts.get(shift) ?? 0,
    second: secondShifts.get(shift) ?? 0,
  }));
  while (terms.length % GROUP !== 0) terms.push({ shift: 0, first: 0, second: 0 });

  return (source, first, second) => {
    const length = Math.min(TILE, source.length);
    for (let start = 0; start < source.length; start += length) {
      firstSums.fill(0, 0, length);
      secondSums.fill(0, 0, length);
      for (let done = 0; done < terms.length; done += GROUP) {
        const group = terms.slice(done, done + GROUP);
        group.forEach(({ shift }, i) => {
          const from = (start ^ shift) & -length;
          tiles.set(source.subarray(from, from + length), i * TILE);
        });
        addGroup(group, length);
      }
      first.set(firstSums.subarray(0, length), start);
      second.set(secondSums.subarray(0, length), start);
    }
  };
}

function addGroup(group: readonly Weighted[], length: number): void {
  // XOR with this takes an offset to its place in the i-th tile.
  const place = (i: number): number => (i * TILE) | (group[i].shift & (length - 1));
  const c0 = place(0);
  const c1 = place(1);
  const c2 = place(2);
  const c3 = place(3);
  const c4 = place(4);
  const c5 = place(5);
  const { first: u0, second: v0 } = group[0];
  const { first: u1, second: v1 } = group[1];
  const { first: u2, second: v2 } = group[2];
  const { first: u3, second: v3 } = group[3];
  const { first: u4, second: v4 } = group[4];
  const { first: u5, second: v5 } = group[5];
  for (let k = 0; k < length; k++) {
    const x0 = tiles[k ^ c0];
    const x1 = tiles[k ^ c1];
    const x2 = tiles[k ^ c2];
    const x3 = tiles[k ^ c3];
    const x4 = tiles[k ^ c4];
    const x5 = tiles[k ^ c5];
    firstSums[k] += u0 * x0 + u1 * x1 + u2 * x2 + (u3 * x3 + u4 * x4 + u5 * x5);
    secondSums[k] += v0 * x0 + v1 * x1 + v2 * x2 + (v3 * x3 + v4 * x4 + v5 * x5);
  }
}
