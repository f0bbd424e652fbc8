// The best answer for a given number of calls: seven or more shifts of the largest net that fits.
import { binaryExponent } from '../algebra/elementary.ts';
import { studentInterval } from '../integration/interval/interval.ts';
import { tailorNet } from '../search/tailored/tailor.ts';
import { callsForPair, runPilot } from './pilot.ts';
import { recipeFor } from './recipe.ts';
import { LARGEST_M, OVERHEAD, type Outcome, type Run } from './run.ts';
import { Shifts } from './shifts.ts';

/** Fewer would give a smaller error, and an interval that is wider and less sure. */
const LEAST_REPLICATIONS = 7;
/** More pairs of samples make the net no better. */
const MOST_PAIRS = 64;
/** Refining takes a fifth off a smooth model's error. Up to this many coordinates of points, it takes under a second. */
const MOST_REFINED = 2 ** 18;
/** An interval from fewer replications is too wide to be worth showing. */
const LEAST_SHOWN = 3;

export interface Plan {
  m: number;
  replications: number;
  pairs: number;
}

/** What the plan leaves of the budget is for probes. */
export function planBudget(budget: number, s: number): Plan {
  const m = Math.min(LARGEST_M, binaryExponent(((1 - OVERHEAD) * budget) / LEAST_REPLICATIONS));
  const overhead = Math.floor(OVERHEAD * budget);
  const probes = Math.min(overhead, 64 + Math.ceil(budget / 64), 2 ** 13);
  const pairs = Math.min(MOST_PAIRS, Math.floor((overhead - probes) / callsForPair(s)));
  return { m, pairs, replications: Math.floor((budget - probes - pairs * callsForPair(s)) / 2 ** m) };
}

export async function runToBudget(budget: number, run: Run): Promise<Outcome> {
  const { calls, seed, memoryLimit, onProgress, onIntervals } = run;
  const { s } = calls.subject;
  const { m, replications, pairs } = planBudget(budget, s);
  const inputs = pairs > 0 ? await runPilot(calls, pairs, seed) : undefined;
  const refine = inputs !== undefined && s * 2 ** m <= MOST_REFINED;
  const { net } = tailorNet({ ...recipeFor(s, inputs), m, refine }, { memoryLimit });

  const shifts = new Shifts(calls, net, replications, seed);
  const size = 2 ** m;
  const before = calls.count;
  let shown = LEAST_SHOWN - 1;
  await shifts.extendTo(size, (finished, share) => {
    onProgress?.((before + share * replications * size) / budget);
    if (finished <= shown) return;
    shown = finished;
    onIntervals?.(shifts.tallies.map((tally) => studentInterval(tally.means(finished, size))));
  });
  return { intervals: await shifts.checkedIntervals(budget - calls.count), replications, net };
}
