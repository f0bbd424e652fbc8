// What `estimate` has to say about its answer.
import { grouped, type Warning } from '../errors.ts';
import { LARGEST_M } from '../estimate/run.ts';
import { allowance, isOutOfReach, type ToleranceOutcome, type Tolerances } from '../estimate/to-tolerance.ts';
import { doubtWarnings } from '../integration/interval/doubts.ts';
import { roundingLimit, type Interval } from '../integration/interval/interval.ts';
import { optionName } from '../options.ts';
import { brief, describeWidth } from './tolerance.ts';

/** An eighth of this is just enough to close in on one jump. */
const LEAST_TO_CHECK = 512;
const MOST_NAMED = 8;
/** The rate of the last few levels does not hold for many times the calls that were made. */
const FARTHEST_FORECAST = 16;

export function budgetWarnings(budget: number): Warning[] {
  if (budget >= LEAST_TO_CHECK) return [];
  const message = `Fewer than ${LEAST_TO_CHECK} evaluations are too few to look for jumps, so the interval holds only if the model has none.`;
  return [{ code: 'few-evaluations', field: 'evaluations', message }];
}

/** One warning for each kind of doubt, which names its outputs if there are several. */
export function intervalWarnings(intervals: Interval[], probeFailure: Error | undefined): Warning[] {
  const doubts = new Set(intervals.map(({ doubt }) => doubt));
  const warnings = [...doubts]
    .flatMap((doubt) => doubtWarnings(doubt))
    .map(({ code, message }): Warning => {
      if (intervals.length === 1) return { code, message };
      const outputs = intervals.flatMap(({ doubt }, k) => (doubt === code ? [k + 1] : []));
      const names = outputs.slice(0, MOST_NAMED).join(', ') + (outputs.length > MOST_NAMED ? ', …' : '');
      return { code, message: `Output${outputs.length > 1 ? 's' : ''} ${names}: ${message}` };
    });
  if (!probeFailure || doubts.has('heavy-tails')) return warnings;
  const message = `The interval could not be fully checked for jumps and tails, since the model failed at a point that is no part of the mean. ${probeFailure.message}`;
  return [...warnings, { code: 'failed-probe', message }];
}

function cure(
  { needed, net }: ToleranceOutcome,
  tolerances: Tolerances,
  worst: Interval,
  spent: number,
): string {
  if (worst.doubt === 'heavy-tails') return '';
  if (isOutOfReach(tolerances, worst)) {
    return ` Rounding to double precision allows none below ${brief(roundingLimit(worst.estimate))}.`;
  }
  if (tolerances.absolute === 0 && Math.abs(worst.estimate) <= worst.halfWidth) {
    return ` The mean may be 0, and then no relative tolerance can be met. Give ${optionName('tolerance')} too.`;
  }
  if (net.m === LARGEST_M) return ' The net cannot grow further.';
  const rate =
    needed <= FARTHEST_FORECAST * spent
      ? ` At this rate it needs about ${grouped(Number(needed.toPrecision(2)))}.`
      : '';
  return `${rate} Raise ${optionName('evaluations')}.`;
}

/** Why a run did not converge. */
export function shortfallWarnings(
  outcome: ToleranceOutcome,
  tolerances: Tolerances,
  spent: number,
): Warning[] {
  const { intervals } = outcome;
  const excess = (interval: Interval): number =>
    interval.doubt === 'heavy-tails' || isOutOfReach(tolerances, interval)
      ? Infinity
      : interval.halfWidth / allowance(tolerances, interval);
  const worst = intervals.reduce((found, interval) => (excess(interval) > excess(found) ? interval : found));
  const whose = intervals.length > 1 ? ` of output ${intervals.indexOf(worst) + 1}` : '';
  const message = `The tolerance was not reached: the 99% interval${whose} ${describeWidth(worst)} after ${grouped(spent)} evaluations.${cure(outcome, tolerances, worst, spent)}`;
  return [{ code: 'not-converged', field: 'tolerance', message }];
}
