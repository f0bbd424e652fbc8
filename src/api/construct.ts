import type { Warning } from '../errors.ts';
import { constructRule, type Rule } from '../search/construct.ts';
import { looseBoundWarnings } from './loose-bound.ts';
import { resolveSettings, SETTING_KEYS, type Settings, type SettingsInput } from '../settings.ts';
import { Call, type Work } from './call.ts';
import { rememberBound } from './known-bounds.ts';
import { givenWeightWarnings, takeMeasure } from './take.ts';

function beginConstruction(
  input: SettingsInput,
  work: Work,
): { call: Call<SettingsInput>; settings: Settings } {
  const call = new Call({ subject: 'the rule', returnsWarnings: true }, input, work);
  const settings = resolveSettings(call.take(...SETTING_KEYS));
  if (settings.embedded) {
    call.ignore('moduli', 'on an embedded rule, whose modulus is always x^m');
    call.ignore('method', 'on an embedded rule, which has a search of its own');
  }
  call.begin([...givenWeightWarnings(settings, takeMeasure(call)), ...looseBoundWarnings(settings)]);
  return { call, settings };
}

/** What `construct` would say of these settings before it searches. Bad settings throw, as they do there. */
export function settingWarnings(input: SettingsInput): Warning[] {
  return beginConstruction(input, { onWarning: () => undefined }).call.reported;
}

/** Finds an interlaced polynomial lattice rule by the paper's CBC search. */
export function construct(settings: SettingsInput = {}, work: Work = {}): Rule {
  const { call, settings: resolved } = beginConstruction(settings, work);
  const rule = constructRule(resolved, call.work);
  call.warn(rule.warnings);
  return rememberBound({ ...rule, warnings: call.reported });
}
