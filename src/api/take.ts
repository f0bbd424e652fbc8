// Groups of options that several public functions take.
import { DEFAULT_WEIGHTS, parseWeights, WEIGHT_KEYS } from '../weights/weights.ts';
import { InputError, type Warning } from '../errors.ts';
import { DEFAULT_SEED } from '../points/hash.ts';
import { isLattice, isPartOfLattice } from '../nets/lattice-part.ts';
import type { DigitalNet } from '../nets/net.ts';
import { RANDOMIZATIONS, type Randomization } from '../points/randomize.ts';
import { scrambleWarnings } from '../points/scramble-warning.ts';
import { optionName, type Options } from '../options.ts';
import { largestM, MEASURE_KEYS, type Settings, type SettingsInput } from '../settings.ts';
import { checkValue, oneOf, wholeNumber } from '../validation.ts';
import { openNet, type NetOptions, type NetSource, type OpenNet } from './source.ts';

/** The part of the source that the options select. */
export function takeNet(source: NetSource, options: Options<NetOptions>): OpenNet {
  return openNet(source, options.take('base', 'm', 's', 'd', 'digits', 'modulus', 'embedded'));
}

/** The settings that say how a net is judged. */
export function takeMeasure(options: Options<SettingsInput>): SettingsInput {
  const measure = options.take(...MEASURE_KEYS);
  // Any other product weights are refused beside these.
  const replacement = (['spodWeights', 'subsetWeights'] as const).find((key) => key in measure);
  if (replacement && measure.weights === DEFAULT_WEIGHTS) {
    options.ignore('weights', `beside ${optionName(replacement)}`);
  }
  return measure;
}

/**
 * Checks the weights that this call gave, even where they are only written to a file, and returns their warnings.
 * A file's own list is rightly longer than a part of the file needs.
 */
export function givenWeightWarnings(settings: Settings, measure: SettingsInput): Warning[] {
  const warnings: Warning[] = [];
  if (WEIGHT_KEYS.some((key) => key in measure)) parseWeights(settings, warnings);
  return warnings.filter(({ field = '' }) => field in measure);
}

export interface RandomOptions extends NetOptions {
  /** Default `none` for points, and `shift` for integration. */
  randomize?: Randomization;
  /** A whole number. The same seed gives the same points on every machine. Default 1. */
  seed?: number | string;
}

export const NOT_RANDOMIZED = `on points that are not randomized. Choose a randomization, such as ${optionName('randomize', 'shift')}`;

export function takeRandomization(
  options: Options<RandomOptions>,
  fallback: Randomization,
): { randomize: Randomization; seed: number } {
  const { randomize = fallback, seed = DEFAULT_SEED } = options.take('randomize', 'seed');
  if (randomize === 'none') options.ignore('seed', NOT_RANDOMIZED);
  return {
    randomize: checkValue('randomize', 'The randomization', oneOf(RANDOMIZATIONS), randomize),
    seed: checkValue('seed', 'The seed', wholeNumber(0), seed),
  };
}

/** A sequence can state a criterion too, as what to judge it by, but was not built for it. */
export function randomizationWarnings({ net, stated }: OpenNet, randomize: Randomization): Warning[] {
  if (net.tailored) return scrambleWarnings('tailored', randomize);
  const warnings = scrambleWarnings(stated.criterion, randomize);
  if (warnings.length === 0) return [];
  return net.lattice || stated.embedded || isLattice(net) ? warnings : [];
}

/** Refuses a net with more points than can be judged or summed over, and says how to take fewer. */
export function checkNetSize(net: DigitalNet): void {
  const { base, m } = net;
  const most = largestM(base);
  if (m <= most) return;
  const remedy = isPartOfLattice(net, most)
    ? `${optionName('m', most)} would take only a part of this lattice, which is no rule. Its points can still be listed, and it can be converted.`
    : `Take fewer points, with ${optionName('m', most)} or less.`;
  throw new InputError(
    `The net has ${base}^${m} points, past the limit of 2^24: in base ${base}, m can be at most ${most}. ${remedy}`,
    'm',
  );
}

/** The default integrand must not stand in for one that the caller meant to give. */
export function checkNoIntegrandLost(options: { integrand?: unknown }, work: unknown): void {
  if (options?.integrand !== undefined) return;
  const isMeant = (argument: unknown): boolean =>
    typeof argument === 'function' || typeof argument === 'string' || 'integrand' in Object(argument);
  if (![options, work].some(isMeant)) return;
  const fault = 'integrand' in Object(options) ? 'undefined' : 'in the wrong place';
  throw new InputError(
    `The integrand is ${fault}. Give a formula or a function among the options, as in { integrand: f }.`,
    'integrand',
  );
}
