// What `integrate` checks and says when it is given a tolerance.
import * as v from 'valibot';
import { grouped, InputError, type Warning } from '../errors.ts';
import { isBelowRounding, predictM, roundingLimit, type Level } from '../integration/tolerance.ts';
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

export function checkTolerance(tolerance: unknown): number {
  return checkValue('tolerance', 'The tolerance', positive, tolerance);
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

/** In trials, 4 replications met the tolerance as seldom as 85 times in 100, 8 did so 95 times, and 16 more. */
const ADVISED_REPLICATIONS = 16;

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

const brief = (x: number): string => x.toExponential(1);

function whyNotConverged(levels: Level[], { base, m }: DigitalNet, tolerance: number): string {
  const last = levels[levels.length - 1];
  if (isBelowRounding(last, tolerance)) {
    return `Rounding to double precision allows none below ${brief(roundingLimit(last.estimate))} for this integral.`;
  }
  const isAtLimit = m === largestM(base);
  const end = isAtLimit ? 'That is the most that can be used.' : 'The net has no more.';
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
export function outcomeWarnings(levels: Level[], net: DigitalNet, tolerance: number): Warning[] {
  const { converged, halfWidth, rmse, m } = levels[levels.length - 1];
  const points = `${grouped(net.base ** m)} points (m = ${m})`;
  if (!converged) {
    const message = `The tolerance ${tolerance.toExponential()} was not reached: the 99% interval is ±${brief(halfWidth)} with ${points}. ${whyNotConverged(levels, net, tolerance)}`;
    return [{ code: 'not-converged', field: 'tolerance', message }];
  }
  // A spread that has shrunk to nothing is the end of convergence. One that was never there is no evidence.
  if (rmse > 0 || levels.some((level) => level.rmse > 0 && level.halfWidth < 1e3 * halfWidth)) return [];
  const message = `Every replication gave the same mean with ${points}. Either that is exact, or all of them missed a narrow feature of the integrand, which no interval can show.`;
  return [{ code: 'no-spread', field: 'tolerance', message }];
}
