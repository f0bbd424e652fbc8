// The fewest calls for a given tolerance: eight shifts of an embedded net, whose size doubles until they meet it.
// No point depends on the tolerance, so a run to a tighter one can use every value of an earlier run.
import { binaryExponent } from '../algebra/elementary.ts';
import type { Interval } from '../integration/interval/interval.ts';
import {
  isBelieved,
  isBelowRounding,
  LEAST_POINTS,
  NEGLIGIBLE_SHARE,
  predictM,
} from '../integration/tolerance.ts';
import { selectNet } from '../nets/select.ts';
import { tailorNet } from '../search/tailored/tailor.ts';
import { callsForPair, runPilot } from './pilot.ts';
import { recipeFor, type Recipe } from './recipe.ts';
import { LARGEST_M, OVERHEAD, type Outcome, type Run } from './run.ts';
import { Shifts } from './shifts.ts';

/** Either will do. One that was not given is 0. */
export interface Tolerances {
  absolute: number;
  relative: number;
}

export interface ToleranceOutcome extends Outcome {
  converged: boolean;
  /** About how many calls would have met the tolerance at the present rate. Infinite if none would. */
  needed: number;
}

const REPLICATIONS = 8;
const PAIRS = 8;
/** The net begins with this many columns, and gains a few whenever it runs out. Each time costs a whole search. */
const FIRST_NET = 12;
const ADDED_COLUMNS = 3;

export const allowance = ({ absolute, relative }: Tolerances, { estimate }: Interval): number =>
  Math.max(absolute, relative * Math.abs(estimate));

/** Whether no number of points can bring this output within the tolerances. */
export const isOutOfReach = (tolerances: Tolerances, interval: Interval): boolean =>
  isBelowRounding(interval, allowance(tolerances, interval));

/** The calls that one check of the intervals may take. */
const probesFor = (values: number): number => Math.min(192 + Math.floor(values / 32), 2 ** 13);

function areMet(intervals: Interval[], tolerances: Tolerances, size: number, isLast: boolean): boolean {
  // An output that never varies keeps its doubt, but does not hold up those that do.
  const varying = intervals.filter(({ doubt }) => doubt !== 'no-spread');
  return (
    intervals.every((interval) => interval.halfWidth <= allowance(tolerances, interval)) &&
    (varying.length > 0 ? varying : intervals).every((interval) => isBelieved(interval, size, isLast))
  );
}

interface Stage {
  recipe: Recipe;
  /** The most calls that the run may have made when this stage ends. */
  budget: number;
  /** Whether a doubt that lasts to its end has to be lived with. */
  isFinal: boolean;
}

async function grow(
  { recipe, budget, isFinal }: Stage,
  tolerances: Tolerances,
  run: Run,
): Promise<ToleranceOutcome> {
  const { calls, seed, memoryLimit, onProgress, onIntervals } = run;
  const before = calls.count;
  const fits = (values: number): boolean => calls.count + values <= budget;
  const first = Math.min(
    binaryExponent(LEAST_POINTS),
    binaryExponent(((1 - OVERHEAD) * (budget - before)) / REPLICATIONS),
  );
  const { net } = tailorNet({ ...recipe, m: FIRST_NET, embedded: first }, { memoryLimit });
  const shifts = new Shifts(calls, net, REPLICATIONS, seed);
  /** For each level, the widest interval in units of its tolerance. */
  const levels: { m: number; halfWidth: number }[] = [];

  for (let m = first; ; m++) {
    const size = 2 ** m;
    if (m > shifts.net.m) {
      const longer = {
        m: Math.min(LARGEST_M, shifts.net.m + ADDED_COLUMNS),
        embedded: first,
        extend: shifts.net,
      };
      shifts.net = tailorNet({ ...recipe, ...longer }, { memoryLimit }).net;
    }
    const expected =
      REPLICATIONS * 2 ** Math.min(LARGEST_M, levels.length > 0 ? predictM(levels, 1) : Infinity);
    const from = calls.count;
    const added = REPLICATIONS * (size - shifts.size);
    await shifts.extendTo(size, (_, share) =>
      onProgress?.((from + share * added) / Math.min(budget, before + 1.1 * expected)),
    );

    const values = REPLICATIONS * size;
    const isLast = (): boolean => m === LARGEST_M || !fits(values);
    let intervals = shifts.plainIntervals();
    const isHopeless = intervals.some((interval) => isOutOfReach(tolerances, interval));
    if ((isFinal && isLast()) || areMet(intervals, tolerances, size, false)) {
      const negligible = intervals.map((interval) => NEGLIGIBLE_SHARE * allowance(tolerances, interval));
      intervals = await shifts.checkedIntervals(
        Math.min(probesFor(values), budget - calls.count),
        negligible,
      );
    }
    const excesses = intervals.map((interval) => interval.halfWidth / allowance(tolerances, interval) || 0);
    levels.push({ m, halfWidth: Math.max(...excesses) });
    const converged = areMet(intervals, tolerances, size, isFinal && isLast());
    if (converged || isHopeless || isLast()) {
      const needed = before + REPLICATIONS * 2 ** predictM(levels, 1);
      return { intervals, replications: REPLICATIONS, net: selectNet(shifts.net, { m }), converged, needed };
    }
    onIntervals?.(intervals);
  }
}

export async function runToTolerance(
  tolerances: Tolerances,
  budget: number,
  run: Run,
): Promise<ToleranceOutcome> {
  const { calls, seed } = run;
  const { s } = calls.subject;
  const pairs = Math.min(PAIRS, Math.floor((OVERHEAD * budget) / callsForPair(s)));
  const pilotCalls = pairs * callsForPair(s);
  // In many dimensions a loose tolerance may cost less than the pilot, so fixed weights get a try first.
  if (pilotCalls / 2 >= REPLICATIONS * LEAST_POINTS + probesFor(REPLICATIONS * LEAST_POINTS)) {
    const stage = { recipe: recipeFor(s, undefined), budget: Math.floor(pilotCalls / 2), isFinal: false };
    const outcome = await grow(stage, tolerances, { ...run, onProgress: undefined });
    if (outcome.converged) return outcome;
  }
  const inputs = pairs > 0 ? await runPilot(calls, pairs, seed) : undefined;
  return grow({ recipe: recipeFor(s, inputs), budget, isFinal: true }, tolerances, run);
}
