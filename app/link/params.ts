// The text after # in a link, and what it means.
import { settingWarnings } from '../../src/api/construct.ts';
import { attempt, InputError, quote } from '../../src/errors.ts';
import {
  flagName,
  resolveSettings,
  SETTING_KEYS,
  type SettingKey,
  type Settings,
} from '../../src/settings.ts';
import { checkValue } from '../../src/validation.ts';
import { WEIGHT_KEYS } from '../../src/weights/weights.ts';
import { CHOICES, type Choices } from './choices.ts';
import { workloadOf } from './workload.ts';

export type Params = Record<string, string>;

function parseQuery(hash: string): URLSearchParams {
  const pairs = hash.replace(/^#/, '').split('&').filter(Boolean);
  // An encoder writes a space as +, and escapes ^ ( / [. Where those stand bare, a person typed the + as a plus.
  const query = pairs.map((pair) => (/[\^(/[]/.test(pair) ? pair.replaceAll('+', '%2B') : pair)).join('&');
  return new URLSearchParams(query);
}

/** A key that is repeated takes its last value. */
export const parseHash = (hash: string): Params => Object.fromEntries(parseQuery(hash));

/** What to say of the keys that a link gives different values, if there are any. */
export function describeRepeats(hash: string): string | undefined {
  const query = parseQuery(hash);
  const sentences = Object.entries(Object.fromEntries(query)).flatMap(([key, last]) => {
    const others = new Set(query.getAll(key).filter((value) => value !== last));
    if (others.size === 0) return [];
    const ignored = [...others].map((value) => quote(value)).join(' or ');
    return `The link repeats ${quote(key)}. The page uses the last value, ${quote(last)}, and not ${ignored}.`;
  });
  return sentences.join(' ') || undefined;
}

export function formatHash(params: Params): string {
  // Chat programs drop a bracket or an exclamation mark from the end of a link.
  const encode = (text: string): string =>
    encodeURIComponent(text.toWellFormed())
      .replace(/[!'()*]/g, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`)
      .replace(/%2C/g, ',')
      .replace(/%3A/g, ':');
  return `#${Object.entries({ view: 'explore', ...params })
    .map(([key, value]) => `${encode(key)}=${encode(value)}`)
    .join('&')}`;
}

/** A message for each key whose value cannot be used. */
export type Faults = Record<string, string>;

type Given = Partial<Record<SettingKey, string>>;

function givenSettings(params: Params): Given {
  const keys = SETTING_KEYS.filter((key) => flagName(key) in params);
  return Object.fromEntries(keys.map((key) => [key, params[flagName(key)]]));
}

/** The settings, with defaults in place of the values at fault. */
export function readSettings(params: Params): { settings: Settings; faults: Faults } {
  const input = givenSettings(params);
  const faults: Faults = {};
  for (;;) {
    try {
      const settings = resolveSettings(input);
      workloadOf(settings);
      return { settings, faults };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const key = error.field as SettingKey;
      faults[flagName(key)] ??= error.message;
      // A default can be at fault too, given the rest.
      if (input[key] === undefined) return { settings: resolveSettings({}), faults };
      input[key] = undefined;
    }
  }
}

/** Why a setting has no effect, as it is said beside its field. The library names settings as a program does. */
const NO_EFFECT: Record<string, ((given: Given) => string) | undefined> = {
  weights: (given) =>
    `These have no effect beside the ${'spodWeights' in given ? 'SPOD' : 'subset'} weights.`,
  moduli: () => 'This has no effect on an embedded rule, whose modulus is always x^m.',
  method: () => 'This has no effect on an embedded rule, which has a search of its own.',
};

/** A message for each key of valid settings whose value has no effect, or only in part. */
export function findSettingWarnings(params: Params): Record<string, string> {
  const warnings: Record<string, string> = {};
  const given = givenSettings(params);
  for (const { code, field = '', message } of settingWarnings(given)) {
    const key = flagName(field);
    const text = (code === 'no-effect' && NO_EFFECT[field]?.(given)) || message;
    warnings[key] = key in warnings ? `${warnings[key]} ${text}` : text;
  }
  return warnings;
}

/** The choices, with those of `previous`, or else the defaults, in place of the values at fault. */
export function readChoices(params: Params, previous?: Choices): { choices: Choices; faults: Faults } {
  const known = [...SETTING_KEYS.map(flagName), ...Object.keys(CHOICES)];
  const unknown = Object.keys(params).filter((key) => !known.includes(key));
  const faults: Faults = Object.fromEntries(
    unknown.map((key) => [key, `The link has ${quote(key)}, which is not a setting.`]),
  );
  const entries = Object.entries(CHOICES).map(([key, { schema, fallback }]): [string, unknown] => {
    const last = previous?.[key as keyof Choices];
    const value =
      params[key] === undefined
        ? fallback
        : attempt(() => checkValue<unknown>(key, `“${key}”`, schema, params[key]));
    if (value instanceof InputError) {
      faults[key] = value.message;
      return [key, last ?? fallback];
    }
    // An unchanged list keeps its identity, so that nothing redraws for it.
    return [key, previous && JSON.stringify(value) === JSON.stringify(last) ? last : value];
  });
  return { choices: Object.fromEntries(entries) as Choices, faults };
}

/** A choice as a link writes it: the picks [[2, 7], [3, 11]] are 2:7,3:11. */
export function formatChoice(value: Choices[keyof Choices]): string {
  if (!Array.isArray(value)) return String(value ?? '');
  return value.map((item) => [item].flat().join(':')).join(',');
}

/** The changes that turn any link's settings into these, or only those of them that `keys` names. */
export function settingParams(
  settings: Partial<Settings>,
  keys: readonly SettingKey[] = SETTING_KEYS,
): Record<string, string | undefined> {
  const text = (value: Settings[SettingKey]): string | undefined =>
    value === undefined || value === false ? undefined : value === true ? '1' : String(value);
  return Object.fromEntries(keys.map((key) => [flagName(key), text(settings[key])]));
}

/** The changes that bring back the default weights. */
export const NO_WEIGHTS = settingParams({}, WEIGHT_KEYS);
