// A pin as a link writes it: its kind of net, then whatever differs from the defaults, as in `lattice~d:3~alpha:3`.
import { InputError, quote } from '../../src/errors.ts';
import { DEFAULT_SEED } from '../../src/points/hash.ts';
import { DEFAULT_SETTINGS, flagName, type SettingKey, type Settings } from '../../src/settings.ts';
import { WEIGHT_KEYS } from '../../src/weights/weights.ts';
import { settingParams, type Params } from './params.ts';

export interface Pin {
  /** `lattice`, or an id that `nets` takes. */
  kind: string;
  /** By the keys of a link. */
  values: Params;
}

/** Pins follow s and m, the size of the problem, and keep the rest. */
export type PinnedKey = Exclude<SettingKey, 'm' | 's' | 'method'> | 'seed';

/** What says which functions a net is for. */
export const SPACE_KEYS: PinnedKey[] = ['alpha', ...WEIGHT_KEYS];
const SEARCH_KEYS: PinnedKey[] = ['base', 'd', ...SPACE_KEYS, 'criterion', 'modulus'];

const KEYS_BY_KIND = new Map<string, PinnedKey[]>([
  ['lattice', [...SEARCH_KEYS, 'moduli', 'noRepeats', 'refine', 'embedded']],
  ['tailored', [...SPACE_KEYS, 'refine', 'embedded']],
  ['korobov', SEARCH_KEYS],
  ['random-vector', ['base', 'd', 'modulus', 'seed']],
  ['niederreiter', ['base', 'd']],
]);

/** What a net of this kind depends on. For tabulated and imported matrices, that is only how they are interlaced. */
export const pinnedKeys = (kind: string): PinnedKey[] => KEYS_BY_KIND.get(kind) ?? ['d'];

/** The pin of a net under these settings. Nets that are alike in all that they depend on get the same one. */
export function pinOf(kind: string, settings: Settings, seed = DEFAULT_SEED): Pin {
  const all = { ...settingParams(settings), seed: String(seed) };
  const defaults = { ...settingParams(DEFAULT_SETTINGS), seed: String(DEFAULT_SEED) };
  const keys = pinnedKeys(kind).map(flagName) as (keyof typeof all)[];
  const values: Params = Object.fromEntries(
    keys.filter((key) => all[key] !== defaults[key]).map((key) => [key, all[key]]),
  );
  // These two belong to one m.
  if ('modulus' in values || 'embedded' in values) values.m = String(settings.m);
  return { kind, values };
}

const ESCAPES: Record<string, string> = { '%': '%25', ',': '%2C', '~': '%7E' };
const escape = (text: string): string => text.replace(/[%,~]/g, (sign) => ESCAPES[sign]);
const unescape = (text: string): string => text.replace(/%(25|2C|7E)/g, (code) => decodeURIComponent(code));

export function formatPin({ kind, values }: Pin): string {
  return [kind, ...Object.entries(values).map(([key, value]) => `${key}:${escape(value)}`)].join('~');
}

/** Checks the keys. The values are checked with the settings that they go into. */
export function parsePin(text: string): Pin {
  const [kind, ...fields] = text.split('~');
  const known = pinnedKeys(kind).map(flagName);
  const values: Params = {};
  for (const field of fields) {
    const [, key, value] = /^([^:]*):(.*)$/s.exec(field) ?? [];
    if (key === undefined)
      throw new InputError(`${quote(field)} is not a setting with its value, such as d:3.`);
    if (key !== 'm' && !known.includes(key))
      throw new InputError(`Such a pin keeps ${known.join(', ')}, and not ${quote(key)}.`);
    if (key in values) throw new InputError(`It has ${quote(key)} twice.`);
    values[key] = unescape(value);
  }
  if ('m' in values !== ('modulus' in values || 'embedded' in values))
    throw new InputError('A pin has an m of its own if, and only if, it has a modulus or is embedded.');
  return { kind, values };
}
