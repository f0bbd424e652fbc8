import type { DigitalNet } from '../nets/net.ts';
import { buildStandardNet, STANDARD_NETS, type StandardNetName } from '../nets/standard.ts';
import { checkValue, DEFAULT_SETTINGS, oneOf, parseSettings, type SettingsInput } from '../settings.ts';
import { Call, type Work } from './call.ts';

/** The first b^m points of a classical sequence, interlaced. It is asynchronous because tables load on demand. */
export async function standardNet(
  name: StandardNetName,
  settings: SettingsInput = {},
  work: Work = {},
): Promise<DigitalNet> {
  checkValue('name', 'The net', oneOf(STANDARD_NETS), name);
  const call = new Call({ subject: `the ${name} net` }, settings, work);
  const sizes = { ...DEFAULT_SETTINGS, ...parseSettings(call.take('base', 'm', 's', 'd')) };
  call.begin();
  return buildStandardNet(name, sizes);
}
