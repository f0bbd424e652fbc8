import { InputError } from '../errors.ts';
import {
  DEFAULT_REPLICATIONS,
  integratePoints,
  MAX_REPLICATIONS,
  type Estimate,
} from '../integration/integrate.ts';
import { compileIntegrand, NotFiniteError, type IntegrandFunction } from '../integration/integrand.ts';
import { TEST_FUNCTIONS } from '../integration/test-functions.ts';
import { netPoints } from '../points/points.ts';
import { optionName } from '../options.ts';
import { checkValue, wholeNumber } from '../validation.ts';
import type { NetSource } from './source.ts';
import { Call, type Work } from './call.ts';
import {
  checkNetSize,
  NOT_RANDOMIZED,
  randomizationWarnings,
  takeNet,
  takeRandomization,
  type RandomOptions,
} from './take.ts';

export interface IntegrateOptions extends RandomOptions {
  /**
   * A formula in x[1] to x[s], or a function of an array x[0] to x[s − 1]. Default: the paper's,
   * `1/(1 + sum(x[j]/j^2))`.
   */
  integrand?: string | IntegrandFunction;
  /** The number of independent randomizations. Default 50. Points that are not randomized are used once. */
  replications?: number | string;
}

function takeReplications(call: Call<IntegrateOptions>, isRandomized: boolean): number {
  const { replications = DEFAULT_REPLICATIONS } = call.take('replications');
  const schema = wholeNumber(1, MAX_REPLICATIONS);
  const count = checkValue('replications', 'The number of replications', schema, replications);
  if (isRandomized || count === 1) return count;
  call.ignore('replications', NOT_RANDOMIZED);
  return 1;
}

/** Estimates an integral over the unit cube, and the error of that estimate. */
export function integrate(source: NetSource, options: IntegrateOptions = {}, work: Work = {}): Estimate {
  const call = new Call({ subject: 'an integral over a given net' }, options, work);
  const opened = takeNet(source, call);
  const { net, warnings } = opened;
  checkNetSize(net);
  const { randomize, seed } = takeRandomization(call, 'shift');
  const replications = takeReplications(call, randomize !== 'none');
  const { integrand: given = TEST_FUNCTIONS.paper.formula } = call.take('integrand');
  const integrand = compileIntegrand(given, net.s);
  call.begin([...warnings, ...integrand.warnings, ...randomizationWarnings(opened, randomize)]);
  try {
    return integratePoints(
      netPoints(net, randomize),
      { integrand, replications, seed },
      call.work.onProgress,
    );
  } catch (error) {
    if (!(error instanceof NotFiniteError) || randomize !== 'none') throw error;
    const remedy = `Points that are not randomized lie on a grid that includes the origin. ${optionName('randomize', 'shift')} moves them off it.`;
    throw new InputError(`${error.message} ${remedy}`, error.field);
  }
}
