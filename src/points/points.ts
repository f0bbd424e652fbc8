import { toDigits } from '../algebra/digits.ts';
import { integerPower } from '../algebra/elementary.ts';
import { BINARY_DIGITS, binarySampler } from './binary-sampler.ts';
import { exactDigits, generalSampler } from './general-sampler.ts';
import { derive, uniform } from './hash.ts';
import { interlace } from '../nets/interlace.ts';
import { columnsOf, project, type DigitalNet } from '../nets/net.ts';
import { randomizeCoordinate, type Randomization } from './randomize.ts';
import type { Sampler } from './sampler.ts';

/** Points that can be sampled one coordinate at a time: a net, or independent random points. */
export interface PointSet {
  s: number;
  size: number;
  /** Coordinate j, from 0, under the randomization that `key` draws. */
  sampler(j: number, key: number): Sampler;
}

/** How many digits of a coordinate its double is made from. */
function sampledDigits(base: number): number {
  return base === 2 ? BINARY_DIGITS : exactDigits(base) + 2;
}

export function netPoints(net: DigitalNet, kind: Randomization): PointSet {
  const { base, m, s } = net;
  const create = base === 2 ? binarySampler : generalSampler;
  return {
    s,
    size: integerPower(base, m),
    sampler: (j, key) => create(randomizeCoordinate(net, j, sampledDigits(base), kind, key)),
  };
}

/** Plain Monte Carlo. */
export function randomPoints(s: number, size: number): PointSet {
  const sampler = (j: number, key: number): Sampler => {
    const coordinateKey = derive(key, j);
    return (start, count, out, offset, stride) => {
      for (let i = 0; i < count; i++) out[offset + i * stride] = uniform(derive(coordinateKey, start + i));
    };
  };
  return { s, size, sampler };
}

export function pointAt(points: PointSet, key: number, index: number): Float64Array {
  const [point] = pointBlocks(points, key, index, 1);
  return point;
}

/** A block of this many coordinates stays in the processor's cache while its columns are written. */
const BLOCK_COORDINATES = 2 ** 14;
const MIN_BLOCK_POINTS = 256;

/**
 * The points from `start` on, in blocks of whole points. They fill `all` if it is given, and otherwise each
 * overwrites the one before.
 */
export function* pointBlocks(
  points: PointSet,
  key: number,
  start: number,
  count: number,
  all?: Float64Array,
): Generator<Float64Array> {
  const { s } = points;
  const samplers = Array.from({ length: s }, (_, j) => points.sampler(j, key));
  const length = Math.min(count, Math.max(MIN_BLOCK_POINTS, Math.floor(BLOCK_COORDINATES / s)));
  const out = all ?? new Float64Array(length * s);
  for (let done = 0; done < count; done += length) {
    const size = Math.min(length, count - done);
    const offset = all ? done * s : 0;
    samplers.forEach((sample, j) => sample(start + done, size, out, offset + j, s));
    yield out.subarray(offset, offset + size * s);
  }
}

/** All d·rows digits of coordinate j of point n, exactly. Digit t comes from component t mod d. */
export function pointDigits(net: DigitalNet, n: number, j: number): number[] {
  const columns = columnsOf(interlace(project(net, [j])), 0);
  const index = toDigits(net.base, n);
  return Array.from(
    columns[0],
    (_, t) => index.reduce((sum, digit, c) => sum + digit * columns[c][t], 0) % net.base,
  );
}
