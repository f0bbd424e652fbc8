import { InputError } from '../errors.ts';
import { DEFAULT_REPLICATIONS, integratePoints, MAX_REPLICATIONS } from '../integration/integrate.ts';
import {
  compileIntegrand,
  NotFiniteError,
  type Integrand,
  type IntegrandFunction,
} from '../integration/integrand.ts';
import { doubtWarnings } from '../integration/interval/doubts.ts';
import type { Estimate } from '../integration/interval/student.ts';
import { TEST_FUNCTIONS } from '../integration/test-functions.ts';
import { integrateToTolerance, type Level } from '../integration/tolerance.ts';
import { netPoints } from '../points/points.ts';
import { optionName } from '../options.ts';
import { checkValue, wholeNumber } from '../validation.ts';
import type { NetSource } from './source.ts';
import { Call, type Work } from './call.ts';
import { atFullLength } from './standard-net.ts';
import {
  checkNetSize,
  checkNoIntegrandLost,
  NOT_RANDOMIZED,
  randomizationWarnings,
  takeNet,
  takeRandomization,
  type RandomOptions,
} from './take.ts';
import { checkTolerance, growingNet, outcomeWarnings, replicationWarnings } from './tolerance.ts';

export interface IntegrateOptions extends RandomOptions {
  /**
   * A formula in x[1] to x[s], or a function of an array x[0] to x[s − 1]. Default: the paper's,
   * `1/(1 + sum(x[j]/j^2))`.
   */
  integrand?: string | IntegrandFunction;
  /** The number of independent randomizations. Default 50. Points that are not randomized are used once. */
  replications?: number | string;
  /**
   * For a sequence or an embedded rule: N grows until the 99% interval is the estimate ± this, or narrower. `m` is then
   * the most that it may grow to.
   */
  tolerance?: number | string;
}

function takeReplications(call: Call<IntegrateOptions>, isRandomized: boolean): number {
  const { replications = DEFAULT_REPLICATIONS } = call.take('replications');
  const schema = wholeNumber(1, MAX_REPLICATIONS);
  const count = checkValue('replications', 'The number of replications', schema, replications);
  if (isRandomized || count === 1) return count;
  call.ignore('replications', NOT_RANDOMIZED);
  return 1;
}

function takeIntegrand(call: Call<IntegrateOptions>, s: number): Integrand {
  const { integrand = TEST_FUNCTIONS.paper.formula } = call.take('integrand');
  return compileIntegrand(integrand, s);
}

function overWholeNet(source: NetSource, call: Call<IntegrateOptions>): Estimate {
  const opened = takeNet(source, call);
  const { net, warnings } = opened;
  checkNetSize(net);
  const { randomize, seed } = takeRandomization(call, 'shift');
  const replications = takeReplications(call, randomize !== 'none');
  const integrand = takeIntegrand(call, net.s);
  call.begin([...warnings, ...integrand.warnings, ...randomizationWarnings(opened, randomize)]);
  try {
    const experiment = { integrand, replications, seed };
    const { doubt, ...estimate } = integratePoints(
      netPoints(net, randomize),
      experiment,
      call.work.onProgress,
    );
    call.warn(doubtWarnings(doubt));
    return estimate;
  } catch (error) {
    if (!(error instanceof NotFiniteError) || randomize !== 'none') throw error;
    const remedy = `Points that are not randomized lie on a grid that includes the origin. ${optionName('randomize', 'shift')} moves them off it.`;
    throw new InputError(`${error.message} ${remedy}`, error.field);
  }
}

function toTolerance(source: NetSource, call: Call<IntegrateOptions>, tolerance: number): Level {
  const opened = takeNet(atFullLength(source), call);
  if (call.take('m').m !== undefined) checkNetSize(opened.net);
  const net = growingNet(opened.net);
  const { randomize, seed } = takeRandomization(call, 'shift');
  if (randomize === 'none') {
    throw new InputError(
      `Points that are not randomized give no interval, so they cannot meet a tolerance. Use ${optionName('randomize', 'shift')}.`,
      'randomize',
    );
  }
  const replications = takeReplications(call, true);
  const integrand = takeIntegrand(call, net.s);
  call.begin([
    ...opened.warnings,
    ...integrand.warnings,
    ...randomizationWarnings(opened, randomize),
    ...replicationWarnings(replications),
  ]);
  const points = { ...netPoints(net, randomize), base: net.base, m: net.m, leastM: opened.stated.embedded };
  const growth = integrateToTolerance(points, { integrand, replications, seed, tolerance }, call.work);
  call.warn(outcomeWarnings(growth, net, tolerance));
  return growth.levels[growth.levels.length - 1];
}

/** Estimates an integral over the unit cube, and the error of that estimate. */
export function integrate(
  source: NetSource,
  options: IntegrateOptions & { tolerance: number | string },
  work?: Work,
): Level;
export function integrate(source: NetSource, options?: IntegrateOptions, work?: Work): Estimate;
export function integrate(source: NetSource, options: IntegrateOptions = {}, work: Work = {}): Estimate {
  checkNoIntegrandLost(options, work);
  const hasLevels = options?.tolerance !== undefined;
  const call = new Call(
    { subject: 'an integral over a given net', takes: hasLevels ? ['onLevel'] : [] },
    options,
    work,
  );
  const { tolerance } = call.take('tolerance');
  return hasLevels ? toTolerance(source, call, checkTolerance(tolerance)) : overWholeNet(source, call);
}
