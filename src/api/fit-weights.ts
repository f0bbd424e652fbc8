import { InputError } from '../errors.ts';
import { defaultSamples, fitProductWeights, type FittedWeights } from '../integration/fit-weights.ts';
import { compileIntegrand, type IntegrandFunction } from '../integration/integrand.ts';
import { optionName } from '../options.ts';
import { DEFAULT_SEED } from '../points/hash.ts';
import { checkDimension, DEFAULT_SETTINGS } from '../settings.ts';
import { checkValue, wholeNumber } from '../validation.ts';
import { Call, type Work } from './call.ts';

export interface FitOptions {
  /** A formula in x[1] to x[s], or a function of an array x[0] to x[s − 1]. */
  integrand: string | IntegrandFunction;
  /** The dimension. Default 5, as everywhere. */
  s?: number | string;
  /** Each costs 4s + 2 values of the integrand. Default 1,024, and fewer past s = 256. */
  samples?: number | string;
  /** Default 1. */
  seed?: number | string;
}

/** Product weights that suit an integrand, for the criterion `worst-case`, and which coordinates matter. */
export function fitWeights(options: FitOptions, work: Work = {}): FittedWeights {
  const call = new Call({ subject: 'fitted weights', returnsWarnings: true }, options, work);
  const given = call.take('integrand', 's', 'samples', 'seed');
  if (given.integrand === undefined) {
    throw new InputError(
      `Weights are fitted to an integrand. Give one, with ${optionName('integrand')}.`,
      'integrand',
    );
  }
  const s = checkDimension(given.s ?? DEFAULT_SETTINGS.s);
  const samples = checkValue(
    'samples',
    'The number of samples',
    wholeNumber(16, 2 ** 24),
    given.samples ?? defaultSamples(s),
  );
  const seed = checkValue('seed', 'The seed', wholeNumber(0), given.seed ?? DEFAULT_SEED);
  const integrand = compileIntegrand(given.integrand, s);
  call.begin(integrand.warnings);
  const fitted = fitProductWeights({ integrand, s, samples, seed }, call.work.onProgress);
  call.warn(fitted.warnings);
  return { ...fitted, warnings: call.reported };
}
