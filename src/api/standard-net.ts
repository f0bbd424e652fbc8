import type { DigitalNet } from '../nets/net.ts';
import { buildStandardNet, STANDARD_NETS, type StandardNetName } from '../nets/standard.ts';
import { DEFAULT_SETTINGS, parseSettings, type Settings, type SettingsInput } from '../settings.ts';
import { checkValue, oneOf } from '../validation.ts';
import { Call, type Work } from './call.ts';
import { takeMeasure } from './take.ts';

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
  const sizes = { ...DEFAULT_SETTINGS, ...parseSettings(call.take('base', 'm', 's', 'd')) };
  const measure = parseSettings(takeMeasure(call));
  call.begin();
  const net = await buildStandardNet(name, sizes);
  return Object.keys(measure).length === 0 ? net : { ...net, settings: measure };
}
