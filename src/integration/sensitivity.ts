// How much an integrand depends on each coordinate, by finite differences at pairs of random points x and y.
import { derive, seedKey, uniform } from '../points/hash.ts';
import { BLOCK } from './block.ts';
import type { Integrand } from './integrand.ts';

/** A root mean square that cannot overflow. */
class RootMeanSquare {
  private largest = 0;
  /** The sum of squares, in units of the largest. */
  private squares = 0;
  private count = 0;

  add(value: number): void {
    const size = Math.abs(value);
    this.count++;
    if (size > this.largest) {
      this.squares = 1 + this.squares * (this.largest / size) ** 2;
      this.largest = size;
    } else if (size > 0) {
      this.squares += (size / this.largest) ** 2;
    }
  }

  get value(): number {
    return this.largest * Math.sqrt(this.squares / this.count);
  }

  /** The share of the sum of squares that the largest term has. */
  get concentration(): number {
    return this.largest > 0 ? 1 / this.squares : 0;
  }
}

/** The samples are dealt into this many groups, whose spread shows how far an estimate can be trusted. */
const GROUPS = 16;

const createGroups = (): RootMeanSquare[] => Array.from({ length: GROUPS }, () => new RootMeanSquare());

/** Each is of differences of f/8, so that no sum of four of them overflows. */
export interface Differences {
  /** Of f itself. */
  size: RootMeanSquare;
  /** f(x) − f(y): its mean square is twice the variance of f. */
  whole: RootMeanSquare;
  wholeByGroup: RootMeanSquare[];
  coordinates: {
    /** With x_j alone taken from y: twice the variance of all the effects in which j takes part (Jansen's estimator). */
    first: RootMeanSquare;
    firstByGroup: RootMeanSquare[];
    /** Over three values of x_j that are 1/3 apart: a ninth of ∂²f/∂x_j², and finite at kinks and jumps too. */
    second: RootMeanSquare;
    /** The first difference at x less that at y: four times the variance of j's interactions. */
    mixed: RootMeanSquare;
  }[];
}

const SCALE = 1 / 8;

/** Values of f for each pair of points. */
export const evaluationsPerSample = (s: number): number => 4 * s + 2;

export function measureDifferences(
  f: Integrand,
  { samples, seed }: { samples: number; seed: number },
  onProgress?: (fraction: number) => void,
): Differences {
  const { s } = f;
  const differences: Differences = {
    size: new RootMeanSquare(),
    whole: new RootMeanSquare(),
    wholeByGroup: createGroups(),
    coordinates: Array.from({ length: s }, () => ({
      first: new RootMeanSquare(),
      firstByGroup: createGroups(),
      second: new RootMeanSquare(),
      mixed: new RootMeanSquare(),
    })),
  };
  const length = Math.min(samples, BLOCK);
  for (let start = 0; start < samples; start += length) {
    const count = Math.min(length, samples - start);
    const draw = (which: number): Float64Array[] =>
      Array.from({ length: s }, (_, j) => {
        const key = derive(seedKey(seed, which), j);
        return Float64Array.from({ length }, (_, i) => uniform(derive(key, start + i)));
      });
    /** f at the points, with coordinate j replaced. */
    const at = (points: Float64Array[], j = -1, replacement = points[0]): Float64Array => {
      const column = (i: number): Float64Array => (i === j ? replacement : points[i]);
      const values = f.evaluate({ start, count, column }).subarray(0, count);
      return values.map((value) => SCALE * value);
    };
    const x = draw(0);
    const y = draw(1);
    const atX = at(x);
    const atY = at(y);
    atX.forEach((value, i) => {
      differences.size.add(value);
      differences.whole.add(value - atY[i]);
      differences.wholeByGroup[i % GROUPS].add(value - atY[i]);
    });

    differences.coordinates.forEach(({ first, firstByGroup, second, mixed }, j) => {
      const movedX = at(x, j, y[j]);
      const movedY = at(y, j, x[j]);
      const turned = (by: number): Float64Array => x[j].map((u) => (u + by) % 1);
      const thirds = [atX, at(x, j, turned(1 / 3)), at(x, j, turned(2 / 3))];
      for (let i = 0; i < count; i++) {
        first.add(atX[i] - movedX[i]);
        firstByGroup[i % GROUPS].add(atX[i] - movedX[i]);
        mixed.add(atX[i] - movedX[i] + (atY[i] - movedY[i]));
        // The one of the three that lies in the middle third.
        const middle = (4 - Math.floor(3 * x[j][i])) % 3;
        second.add(thirds[(middle + 1) % 3][i] + thirds[(middle + 2) % 3][i] - 2 * thirds[middle][i]);
      }
      onProgress?.((start + (count * (j + 1)) / s) / samples);
    });
  }
  return differences;
}
