import type { DigitalNet } from '../nets/net.ts';
import { loadSequence, STANDARD_NETS, type StandardNetName } from '../nets/standard.ts';
import { DEFAULT_SETTINGS, largestM, parseSettings, type Settings, type SettingsInput } from '../settings.ts';
import { checkValue, oneOf } from '../validation.ts';
import { Call, type Work } from './call.ts';
import type { NetSource } from './source.ts';
import { takeMeasure } from './take.ts';

const longerNets = new WeakMap<NetSource, () => DigitalNet>();

/** For a sequence whose m was left to the default, as many of its points as can be used. Any other source as it is. */
export function atFullLength(source: NetSource): NetSource {
  return longerNets.get(source)?.() ?? source;
}

/**
 * The first b^m points of a classical sequence, interlaced. Any α, weights and criterion stay with the net, as a
 * rule's do. It is asynchronous because tables load on demand.
 */
export async function standardNet(
  name: StandardNetName,
  settings: SettingsInput = {},
  work: Work = {},
): Promise<DigitalNet & { readonly settings?: Partial<Settings> }> {
  checkValue('name', 'The net', oneOf(STANDARD_NETS), name);
  const call = new Call({ subject: `the ${name} net` }, settings, work);
  const given = parseSettings(call.take('base', 'm', 's', 'd'));
  const sizes = { ...DEFAULT_SETTINGS, ...given };
  const measure = parseSettings(takeMeasure(call));
  call.begin();
  const sequence = await loadSequence(name, sizes);
  const net = sequence(sizes.m);
  const result = Object.keys(measure).length === 0 ? net : { ...net, settings: measure };
  if (given.m === undefined) longerNets.set(result, () => sequence(largestM(sizes.base)));
  return result;
}
