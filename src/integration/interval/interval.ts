// The 99% interval round the mean of some replications, and what speaks against it. docs/error-bars.md
// explains it. Student's interval fails where every replication misses the same thing. Whatever n points have all
// missed has a probability below 4.6/n, so the interval is at least that times the height of what may be missed.
import { derive, uniform } from '../../points/hash.ts';
import type { Inquiry } from './inquiry.ts';
import { findJumps } from './jumps.ts';
import { halfWidthOf, summarise, type Estimate } from './student.ts';
import { fitTail, hasTop, meanExcess } from './tails.ts';
import { TAIL_LENGTH, type Place, type Tally } from './tally.ts';

/** Why an interval may be false however wide it is. */
export type Doubt = 'no-spread' | 'rare-values' | 'heavy-tails';

export interface Interval extends Estimate {
  rmse: number;
  /** The 99% interval is the estimate ± this. */
  halfWidth: number;
  doubt?: Doubt;
}

/** The values, and where they were taken. */
export interface Sample {
  tally: Tally;
  pointAt(place: Place): Float64Array;
}

/** −ln 0.01: an event that is expected this many times fails to occur once in a hundred. */
const UNSEEN = 4.6;
/** Where all values but fewer than this are the same, those few are no sample of what else there is. */
const LEAST_TELLING_VALUES = 32;
/** A tail is at most this share of the values. */
const TAIL_SHARE = 1 / 8;
/** A pole puts the gaps among the greatest values into the spread. A spread this far below them shows a smooth top. */
const RESOLVED = 1 / 8;
/** A fourth difference below this share of the values may be rounding error. */
const ROUNDING = 2 ** -40;

/** No interval is narrower than this, since rounding errors that all replications share leave no spread. */
export function roundingLimit(estimate: number): number {
  return 2 * Number.EPSILON * Math.abs(estimate);
}

function doubtOf({ tails, count }: Tally, hasSpread: boolean): Doubt | undefined {
  const [high, low] = tails.map((tail) => tail.values());
  // Where even the extremes differ among themselves, equal means are the end of convergence, and no chance.
  if (!hasSpread) return high[0] === high[1] || low[0] === low[1] ? 'no-spread' : undefined;
  const rank = Math.min(LEAST_TELLING_VALUES, Math.floor(count / 4));
  return high[rank] === -low[rank] && high[0] !== -low[0] ? 'rare-values' : undefined;
}

/** The interval that the spread of two or more replications gives. */
export function studentInterval(means: Float64Array): Interval {
  const summary = summarise(means);
  const { estimate } = summary;
  const rmse = means.some((mean) => mean !== means[0]) ? (summary.rmse ?? 0) : 0;
  const halfWidth = Math.max(halfWidthOf(means, { estimate, rmse }), roundingLimit(estimate));
  return { estimate, rmse, halfWidth };
}

/** That interval, with the doubts that take no further values. */
export function plainInterval(tally: Tally): Interval {
  const interval = studentInterval(tally.means());
  return { ...interval, doubt: doubtOf(tally, interval.rmse > 0) };
}

/** The interval, widened by what a tail with no top may hold beyond the values. */
export function* allowForTails(sample: Sample, interval: Interval): Inquiry<Interval> {
  const { tally } = sample;
  let widest = interval;
  for (const tail of tally.tails) {
    const values = tail.values().slice(0, Math.min(TAIL_LENGTH, Math.ceil(TAIL_SHARE * tally.count)));
    const gap = values[0] - values[Math.min(tally.replications, values.length - 1)];
    if (interval.rmse * tally.count < RESOLVED * gap) continue;
    const law = fitTail(values);
    if (!law) continue;
    const missed = (UNSEEN * meanExcess(law, UNSEEN)) / tally.count;
    const { mayDiverge } = law;
    if (missed <= widest.halfWidth && !mayDiverge) continue;
    if (yield* hasTop(sample.pointAt(tail.place), tail.sign, values)) continue;
    const halfWidth = Math.min(Math.max(widest.halfWidth, missed), Number.MAX_VALUE);
    widest = { ...widest, halfWidth, doubt: mayDiverge ? 'heavy-tails' : widest.doubt };
  }
  return widest;
}

export interface Scrutiny {
  /** How many paths are searched for jumps. Each takes at least 18 values. */
  paths: number;
  /** What would widen the interval to less than this is not looked for. */
  negligible: number;
}

/** The interval, widened by what the shifts may all have missed of a cell that a jump cuts in two. */
function* allowForJumps(
  sample: Sample,
  interval: Interval,
  { paths, negligible }: Scrutiny,
): Inquiry<Interval> {
  const { size, count, tails } = sample.tally;
  // A narrow step is met by a path through an extreme value, and by few others.
  const extremes = tails.map(({ place }) => sample.pointAt(place));
  const others = Array.from({ length: Math.max(0, paths - extremes.length) }, (_, path) =>
    extremes[0].map((_, j) => uniform(derive(derive(-1, path), j))),
  );
  const [high, low] = tails.map((tail) => tail.sign * tail.values()[0]);
  const magnitude = Math.max(high, -low);
  const least = Math.max((Math.max(interval.halfWidth, negligible) * count) / UNSEEN, ROUNDING * magnitude);
  const through = [...others, ...extremes].slice(0, paths);
  const height = yield* findJumps({ through, size, count, least, range: [low, high] });
  const missed = (UNSEEN * height) / count;
  return missed > interval.halfWidth ? { ...interval, halfWidth: missed } : interval;
}

/** The interval that can be relied on, unless it has a doubt. It asks for the integrand at some more points. */
export function* checkedInterval(sample: Sample, scrutiny: Scrutiny): Inquiry<Interval> {
  const interval = yield* allowForTails(sample, plainInterval(sample.tally));
  return interval.doubt === 'heavy-tails' ? interval : yield* allowForJumps(sample, interval, scrutiny);
}
