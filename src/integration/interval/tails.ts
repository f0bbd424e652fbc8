// What lies beyond the greatest value that was seen.
import type { Inquiry } from './inquiry.ts';

/** A generalised Pareto law for the excess over a threshold: P(excess > y) = (1 + shape·y/scale)^(−1/shape). */
export interface TailLaw {
  /** From 1/2 the variance is infinite, and from 1 the mean. */
  shape: number;
  scale: number;
  /** How many values passed the threshold. */
  count: number;
  /** Whether the values leave room for a shape of 1. */
  mayDiverge: boolean;
}

const LEAST_EXCESSES = 16;
/** The fitted shape is raised by this many of its standard errors. */
const CAUTION = 2;
/** And by this many to rule out 1, since a run that goes on gets another chance at each level. */
const GREAT_CAUTION = 3;
/** shape/scale is sought among the powers of 2^(1/4), this many each way from 1 over the median excess. */
const STEPS = 24;

/**
 * The law of greatest likelihood for the last of these falling values as the threshold, with its shape raised to be on
 * the safe side. Undefined for a tail that falls exponentially, or faster.
 */
export function fitTail(values: number[]): TailLaw | undefined {
  const threshold = values[values.length - 1];
  const excesses = values.map((value) => value - threshold).filter((excess) => excess > 0);
  const count = excesses.length;
  if (count < LEAST_EXCESSES) return undefined;
  const median = excesses[count >> 1];
  let best = { step: -STEPS, shape: 0, ratio: 0, likelihood: -Infinity };
  for (let step = -STEPS; step <= STEPS; step++) {
    const ratio = 2 ** (step / 4);
    const shape = excesses.reduce((sum, excess) => sum + Math.log1p((ratio * excess) / median), 0) / count;
    const likelihood = Math.log(ratio / shape) - shape;
    if (likelihood > best.likelihood) best = { step, shape, ratio, likelihood };
  }
  if (best.step === -STEPS) return undefined;
  const error = (1 + best.shape) / Math.sqrt(count);
  return {
    shape: best.shape + CAUTION * error,
    scale: (median * best.shape) / best.ratio,
    count,
    mayDiverge: best.shape + GREAT_CAUTION * error >= 1,
  };
}

/** A larger shape is taken as this, so that an interval stays finite. */
const GREATEST_SHAPE = 0.99;

/** How far the integrand lies, on average, above the level that this many of the values are expected to pass. */
export function meanExcess({ shape: fitted, scale, count }: TailLaw, passing: number): number {
  const shape = Math.min(fitted, GREATEST_SHAPE);
  return (scale * (count / passing) ** shape) / (1 - shape);
}

/** A step that would leave the cube comes this much nearer to the face instead. */
const APPROACH = 2 ** -10;
const FIRST_STEP = 1 / 8;
/** No smooth integrand gains `NOTICEABLE` of its height over a distance this short. */
const SHORT = 2 ** -20;
const NOTICEABLE = 1e-3;
/** The coordinates that are moved: those nearest to a face. */
const MOST_MOVED = 16;

/**
 * Whether sign·f has a top, which is found by climbing from the point of its greatest value. A smooth peak and a
 * singularity give the same values until the points have resolved them, so only this can tell the two apart.
 */
export function* hasTop(start: Float64Array, sign: number, tail: number[]): Inquiry<boolean> {
  const toFace = (j: number): number => Math.min(start[j], 1 - start[j]);
  const moved = [...start.keys()].sort((i, j) => toFace(i) - toFace(j)).slice(0, MOST_MOVED);
  const foot = tail[tail.length - 1];
  let point = start;
  let value = tail[0];
  let step = FIRST_STEP;
  for (;;) {
    const moves = moved.flatMap((j) => [
      { j, to: Math.max(point[j] - step, point[j] * APPROACH) },
      { j, to: Math.min(point[j] + step, 1 - (1 - point[j]) * APPROACH) },
    ]);
    const neighbours = moves.map(({ j, to }) => point.with(j, to));
    const gains = (yield neighbours).map((neighbour) => sign * neighbour - value);
    if (!gains.every(Number.isFinite)) return false;
    const noticeable = NOTICEABLE * (value - foot);
    const changes = moves.filter((_, i) => Math.abs(gains[i]) > noticeable);
    if (changes.length === 0) return true;
    if (changes.some(({ j, to }) => Math.abs(to - point[j]) < SHORT)) return false;
    const gain = Math.max(...gains);
    if (gain > noticeable) {
      point = neighbours[gains.indexOf(gain)];
      value += gain;
    } else {
      step /= 4;
    }
  }
}
