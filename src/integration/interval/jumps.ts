// Looks for jumps along paths across the cube. Halving a stretch of a path cuts its fourth difference by 16 where the
// integrand is smooth, by 2 at a kink, and not at all at a jump. What is still rough between neighbouring values, such
// as a kink or a steep ramp, can be missed just as a jump can.
import { below, derive } from '../../points/hash.ts';
import type { Inquiry } from './inquiry.ts';

export interface JumpSearch {
  /** A path runs through each of these points, between two opposite corners. So it crosses every plane x_j = c. */
  through: Float64Array[];
  /** The points of one replication, each of which has a cell of its own along every axis. */
  size: number;
  /** The points of all of them. */
  count: number;
  /** Lower jumps do not matter. */
  least: number;
  /** The least and the greatest of the values. */
  range: [number, number];
}

/** A straight part of a path, with the values at its ends and at three places between. */
interface Stretch {
  path: number;
  from: Float64Array;
  to: Float64Array;
  /** As a share of the path. */
  width: number;
  values: number[];
  /** The stretch of `GAP_WIDTH` that it is a part of. */
  gap?: Stretch;
}

// These widths are in units of the distance between the values along an axis, 1/count.
/** All the values may miss a stretch this wide. */
const GAP_WIDTH = 4.6;
/** Paths stay this far from the faces, where many integrands are infinite. */
const MARGIN = 1 / 64;
/** What is still rough at this width is a jump. Near a singular face it has become smooth. */
const JUMP_WIDTH = MARGIN / 16;

/** A jump this near the edge of a cell is on it, like that of x < 1/2, and then no shift can miss a part of the cell. */
const EDGE_WIDTH = 2 ** -48;
/** Each half of a path is halved at least once, whatever it looks like. */
const WIDEST = 1 / 4;
/** A step has this share of a stretch's whole rise between two neighbouring values. */
const STEP_SHARE = 0.85;
/** On each path. More at once would spread the calls over all the steps of a staircase, and settle none. */
const HALVED_AT_ONCE = 4;

const between = (from: Float64Array, to: Float64Array, share: number): Float64Array =>
  from.map((start, j) => start + share * (to[j] - start));

/** A jump of height J gives J or 3J. */
const roughness = ({ values: [a, b, c, d, e] }: Stretch): number => Math.abs(a - 4 * b + 6 * c - 4 * d + e);

const height = (stretch: Stretch): number =>
  Math.min(roughness(stretch), Math.max(...stretch.values) - Math.min(...stretch.values));

/** When the calls run out, this is all there is to go by. */
const isStepLike = ({ width, values }: Stretch): boolean =>
  width < WIDEST / 2 &&
  values
    .slice(1)
    .some(
      (value, i) => Math.abs(value - values[i]) > STEP_SHARE * (Math.max(...values) - Math.min(...values)),
    );

/** It grows as a jump is closed in on, so that one is followed to its end before the next. */
const urgency = (stretch: Stretch): number => roughness(stretch) / Math.sqrt(stretch.width);

function* firstStretches({ through, count }: JumpSearch): Inquiry<Stretch[]> {
  const margin = MARGIN / count;
  const halves = through.flatMap((middle, path) =>
    [0, 1].map((side) => {
      const to = middle.map((_, j) => (below(derive(path, j), 2) === side ? margin : 1 - margin));
      return { path, from: middle, to, width: 1 / 2 };
    }),
  );
  const shares = [0, 1 / 4, 1 / 2, 3 / 4, 1];
  const values = yield halves.flatMap(({ from, to }) => shares.map((share) => between(from, to, share)));
  return halves.map((half, i) => ({ ...half, values: values.slice(5 * i, 5 * i + 5) }));
}

function* halve(stretches: Stretch[]): Inquiry<[Stretch, Stretch][]> {
  const shares = [1 / 8, 3 / 8, 5 / 8, 7 / 8];
  const added = yield stretches.flatMap(({ from, to }) => shares.map((share) => between(from, to, share)));
  return stretches.map(({ path, from, to, width, gap, values: [a, b, c, d, e] }, i) => {
    const [ab, bc, cd, de] = added.slice(4 * i, 4 * i + 4);
    const middle = between(from, to, 1 / 2);
    return [
      { path, from, to: middle, width: width / 2, gap, values: [a, ab, b, bc, c] },
      { path, from: middle, to, width: width / 2, gap, values: [c, cd, d, de, e] },
    ];
  });
}

function holdsEdge({ from, to }: Stretch, size: number): boolean {
  const holds = (low: number, high: number): boolean =>
    Math.ceil((low - EDGE_WIDTH) * size) <= (high + EDGE_WIDTH) * size;
  return from.some((start, j) => holds(Math.min(start, to[j]), Math.max(start, to[j])));
}

/** The heights of the jumps on one path, added up, since all the steps of a staircase can be missed together. */
function totalHeight(rough: Stretch[], count: number): number {
  // Stretches that could not be followed to the end count only where one has got between the values.
  if (!rough.some(({ width }) => width * count < 1)) return 0;
  return rough.reduce((sum, stretch) => sum + height(stretch), 0);
}

/** What happens at a face, or far beyond the values, is a matter of the tails. */
function isInTail({ to, values }: Stretch, { count, range: [low, high] }: JumpSearch): boolean {
  const isAtCorner = to.every((x) => Math.min(x, 1 - x) * count < 2 * MARGIN);
  return isAtCorner || values.some((value) => Math.abs(value - (low + high) / 2) > high - low);
}

/** The most that the integrand jumps along one of the paths, or bends between the values: 0 if it is smooth there. */
export function* findJumps(search: JumpSearch): Inquiry<number> {
  const { through, size, count, least } = search;
  const rough = through.map((): Stretch[] => []);
  const open = through.map((): Stretch[] => []);
  const gaps = new Set<Stretch>();

  function sort(stretch: Stretch): void {
    const { path, width } = stretch;
    const matters = width > WIDEST || roughness(stretch) > least;
    if (!matters) return;
    if (!stretch.gap && width * count < GAP_WIDTH) gaps.add((stretch.gap = stretch));
    if (width < EDGE_WIDTH) {
      if (stretch.gap) gaps.delete(stretch.gap);
      return;
    }
    const isSettled = width * count < JUMP_WIDTH && !holdsEdge(stretch, size);
    (isSettled ? rough : open)[path].push(stretch);
  }

  (yield* firstStretches(search)).forEach(sort);
  while (open.some((stretches) => stretches.length > 0)) {
    const chosen = open.flatMap((stretches) =>
      stretches.sort((x, y) => urgency(y) - urgency(x)).splice(0, HALVED_AT_ONCE),
    );
    (yield* halve(chosen)).forEach((halves, i) => {
      const whole = chosen[i];
      const isStuck = roughness(whole) > least && halves.some((half) => Number.isNaN(roughness(half)));
      if (!isStuck) return halves.forEach(sort);
      rough[whole.path].push(whole);
      if (isStepLike(whole)) gaps.add(whole);
    });
  }
  const bends = [...gaps].filter((gap) => !isInTail(gap, search)).map(height);
  return Math.max(0, ...bends, ...rough.map((stretches) => totalHeight(stretches, count)));
}
