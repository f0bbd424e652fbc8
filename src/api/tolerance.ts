// What `integrate` checks and says when it is given a tolerance.
import * as v from 'valibot';
import { grouped, InputError, type Warning } from '../errors.ts';
import { doubtWarnings } from '../integration/interval/doubts.ts';
import { roundingLimit, type Interval } from '../integration/interval/interval.ts';
import { isBelowRounding, predictM, type Growth } from '../integration/tolerance.ts';
import { inExtensibleOrder } from '../nets/extensible.ts';
import type { DigitalNet } from '../nets/net.ts';
import { selectNet } from '../nets/select.ts';
import { optionName } from '../options.ts';
import { largestM } from '../settings.ts';
import { checkValue } from '../validation.ts';

const positive = v.message(
  v.pipe(
    v.union([v.number(), v.string()]),
    v.check((value) => Number(value) > 0 && Number.isFinite(Number(value))),
    v.transform(Number),
  ),
  'a positive number, such as 1e-9',
);

export function checkTolerance(tolerance: unknown, field = 'tolerance', label = 'The tolerance'): number {
  return checkValue(field, label, positive, tolerance);
}

/** As many of the net's points as can be used, in the order in which N grows. */
export function growingNet(net: DigitalNet): DigitalNet {
  const ordered = inExtensibleOrder(net);
  if (ordered) return selectNet(ordered, { m: Math.min(net.m, largestM(net.base)) });
  throw new InputError(
    `${optionName('tolerance')} needs a net whose first points are a rule at every size, and this one is a rule only as a whole. ` +
      `Construct or tailor a rule in base 2 with ${optionName('embedded', 6)} and a large m, or use a sequence: sobol or niederreiter.`,
    'tolerance',
  );
}

/** The interval is measured to hold from this many up. */
const ADVISED_REPLICATIONS = 8;

export function replicationWarnings(replications: number): Warning[] {
  if (replications >= ADVISED_REPLICATIONS) return [];
  if (replications === 1) {
    throw new InputError(
      `One replication has no spread, so it cannot meet a tolerance. Use ${ADVISED_REPLICATIONS} or more.`,
      'replications',
    );
  }
  const message = `The spread of ${replications} replications can be small by chance, which stops the run too soon. Use ${ADVISED_REPLICATIONS} or more.`;
  return [{ code: 'few-replications', field: 'replications', message }];
}

export const brief = (x: number): string => x.toExponential(1);

export const describeWidth = ({ doubt, halfWidth }: Interval): string =>
  doubt === 'heavy-tails' ? 'has no bound' : `is ±${brief(halfWidth)}`;

function whyNotConverged({ levels, interval }: Growth, { base, m }: DigitalNet, tolerance: number): string {
  const last = levels[levels.length - 1];
  if (isBelowRounding(last, tolerance)) {
    return `Rounding to double precision allows none below ${brief(roundingLimit(last.estimate))} for this integral.`;
  }
  const isAtLimit = m === largestM(base);
  const end = isAtLimit ? 'That is the most that can be used.' : 'The net has no more.';
  if (interval.doubt === 'heavy-tails') return end;
  const needed = predictM(levels, tolerance);
  if (levels.length > 3 && needed === Infinity) {
    return `${end} The interval is not shrinking, so the integrand may have no finite variance.`;
  }
  if (!isAtLimit && needed <= largestM(base))
    return `${end} At this rate it needs one with about m = ${needed}.`;
  const larger = isAtLimit ? '' : 'a net with a larger m, ';
  return `${end} Use ${larger}more replications or a larger tolerance.`;
}

/** What must be said about the last level. */
export function outcomeWarnings(growth: Growth, net: DigitalNet, tolerance: number): Warning[] {
  const { converged, m } = growth.levels[growth.levels.length - 1];
  const doubts = doubtWarnings(growth.interval.doubt, 'tolerance');
  if (converged) return doubts;
  const message = `The tolerance ${tolerance.toExponential()} was not reached: the 99% interval ${describeWidth(growth.interval)} with ${grouped(net.base ** m)} points (m = ${m}). ${whyNotConverged(growth, net, tolerance)}`;
  return [{ code: 'not-converged', field: 'tolerance', message }, ...doubts];
}
