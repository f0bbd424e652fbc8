import { evaluateNet } from '../criterion/evaluate.ts';
import type { Settings } from '../settings.ts';
import { settingsFor, type NetOptions, type NetSource } from './source.ts';
import { Call, type Work } from './call.ts';
import { checkNetSize, givenWeightWarnings, takeMeasure, takeNet } from './take.ts';

/** The bound, with the settings that it was computed for. */
export function evaluateWithSettings(
  source: NetSource,
  options: NetOptions,
  work: Work,
): { bound: number; settings: Settings } {
  const call = new Call({ subject: 'the bound of a given net' }, options, work);
  const opened = takeNet(source, call);
  const measure = takeMeasure(call);
  const settings = settingsFor(opened, measure);
  checkNetSize(opened.net);
  call.begin([...opened.warnings, ...givenWeightWarnings(settings, measure)]);
  return { bound: evaluateNet(opened.net, settings, call.work), settings };
}

/** B, or another criterion, of any net with at most 2^24 points. */
export function evaluate(source: NetSource, options: NetOptions = {}, work: Work = {}): number {
  return evaluateWithSettings(source, options, work).bound;
}
