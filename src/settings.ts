import * as v from 'valibot';
import { isPrime } from './algebra/digits.ts';
import { integerPower } from './algebra/elementary.ts';
import { parseModulus } from './algebra/modulus.ts';
import { CRITERION_NAMES, defineCriterion, type CriterionName } from './criterion/criteria.ts';
import { DEFAULT_WEIGHTS, parseWeights, WEIGHT_KEYS, type WeightTexts } from './weights/weights.ts';
import { InputError, quote } from './errors.ts';
import { MAX_DIMENSION } from './nets/net.ts';
import { checkValue, oneOf, onOrOff, wholeNumber } from './validation.ts';

/** What a rule is constructed from. The page, its links, the command line and the library all use this type. */
export interface Settings extends WeightTexts {
  /** The base b, a prime below 256. Default 2. */
  base: number;
  /** The rule has N = b^m ≤ 2^24 points. Default 10. */
  m: number;
  /** The dimension, 1 to 10,000. Default 5. */
  s: number;
  /** The smoothness α, 2 to 8. Default 2. */
  alpha: number;
  /** The interlacing factor, 1 to 8. Default 2. */
  d: number;
  weights: string;
  /** `19` or `x^4+x+1`. Default: the paper's for base 2 and m = 4..15, else the smallest monic irreducible. */
  modulus?: string;
  /** Default `sobolev`, the paper's B. */
  criterion: CriterionName;
  /** How a component is found; the result is the same. Default `auto`. */
  method: 'auto' | 'fft';
  /** Try this many moduli, `modulus` and then the smallest others, and keep the best rule. Default 1. */
  moduli: number;
  /** Never choose a component, or a multiple of one, twice while others remain. Default false. */
  noRepeats: boolean;
  /** Also follow the near-best choices for the first components, and keep the best rule. Default false. */
  refine: boolean;
  /** K, in base 2: find one rule whose first 2^k points are good for every k from K to m. Default: a rule for m alone. */
  embedded?: number;
}

export type SettingKey = keyof Settings;

/** Settings as a caller gives them: any may be missing or be text, and weights may be arrays. */
export type SettingsInput = {
  [Key in SettingKey]?:
    | Settings[Key]
    | string
    | (Key extends 'modulus' ? number | bigint : never)
    | (Key extends 'weights' | 'orderWeights' ? number | ArrayLike<number> : never);
};

/** The settings of a search with no extras, for which a file makes no claim. */
export const PLAIN_SEARCH = { moduli: 1, noRepeats: false, refine: false };

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  base: 2,
  m: 10,
  s: 5,
  alpha: 2,
  d: 2,
  weights: DEFAULT_WEIGHTS,
  criterion: 'sobolev',
  method: 'auto',
  ...PLAIN_SEARCH,
};

export const MAX_POINTS = 2 ** 24;

const isList = (value: unknown): boolean =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** An entry that is no number becomes NaN, which the reader of lists refuses by its place. */
function listText(list: ArrayLike<unknown>): string {
  const entries = Array.from(list, (entry) => (['number', 'bigint'].includes(typeof entry) ? entry : NaN));
  return `[${entries.join(', ')}]`;
}

const text = v.union(
  [
    v.string(),
    v.pipe(v.union([v.number(), v.bigint()]), v.transform(String)),
    v.pipe(v.custom<ArrayLike<unknown>>(isList), v.transform(listText)),
  ],
  'text',
);

const prime = v.message(
  v.pipe(
    v.unknown(),
    v.check((b) => v.is(wholeNumber(2, 255), b) && isPrime(Number(b))),
    v.transform(Number),
  ),
  'a prime below 256',
);

/** Each setting's name in messages, and what it can be on its own. */
const FIELDS: { [Key in SettingKey]-?: [label: string, schema: v.GenericSchema<unknown, Settings[Key]>] } = {
  base: ['The base', prime],
  m: ['m', wholeNumber(1)],
  s: ['The dimension s', wholeNumber(1)],
  alpha: ['The smoothness alpha', wholeNumber(2, 8)],
  d: ['The interlacing factor d', wholeNumber(1, 8)],
  weights: ['The weights', text],
  orderWeights: ['The order weights', text],
  spodWeights: ['The SPOD weights', text],
  subsetWeights: ['The subset weights', text],
  modulus: ['The modulus', text],
  criterion: ['The criterion', oneOf(CRITERION_NAMES)],
  method: ['The method', oneOf(['auto', 'fft'])],
  moduli: ['The number of moduli', wholeNumber(1, 1000)],
  noRepeats: ['no-repeats', onOrOff],
  refine: ['refine', onOrOff],
  embedded: ['The lowest embedded level', wholeNumber(1)],
};

export const SETTING_KEYS = Object.keys(FIELDS) as SettingKey[];

/** The settings that say how a net is judged. */
export const MEASURE_KEYS = ['alpha', 'criterion', ...WEIGHT_KEYS] as const;

/** A setting's flag, and its key in a link: `orderWeights` is `order-weights`. */
export function flagName(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Checks each given setting on its own. Nothing is filled in, and the limits of the search do not apply yet. */
export function parseSettings(input: SettingsInput): Partial<Settings> {
  const given = Object.entries(input).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([key, value]) => {
      if (!Object.hasOwn(FIELDS, key)) {
        throw new InputError(
          `There is no setting ${quote(key)}. The settings are ${SETTING_KEYS.join(', ')}.`,
        );
      }
      const [label, schema] = FIELDS[key as SettingKey];
      return [key, checkValue<unknown>(key, label, schema, value)];
    }),
  );
}

/** `settings` with `changes` on top. A change of the kind of weights drops the weights that it replaces. */
export function overrideSettings(settings: Partial<Settings>, changes: Partial<Settings>): Partial<Settings> {
  const { weights, orderWeights, spodWeights, subsetWeights, ...rest } = settings;
  const has = (...keys: SettingKey[]): boolean => keys.some((key) => changes[key] !== undefined);
  return parseSettings({
    ...rest,
    weights: has('spodWeights', 'subsetWeights') ? undefined : weights,
    orderWeights: has('subsetWeights') ? undefined : orderWeights,
    spodWeights: has('weights', 'subsetWeights') ? undefined : spodWeights,
    subsetWeights: has('weights', 'orderWeights', 'spodWeights') ? undefined : subsetWeights,
    ...changes,
  });
}

/** The largest m for which b^m is at most `points`. */
export function largestM(base: number, points = MAX_POINTS): number {
  let m = 0;
  while (integerPower(base, m + 1) <= points) m++;
  return m;
}

export const checkDimension = (s: unknown): number =>
  checkValue('s', FIELDS.s[0], wholeNumber(1, MAX_DIMENSION), s);

function checkPointCount(base: number, m: number): void {
  if (m <= largestM(base)) return;
  throw new InputError(
    `m = ${m} gives ${base}^${m} points, past the limit of 2^24. In base ${base}, m can be at most ${largestM(base)}.`,
    'm',
  );
}

function checkEmbedded({ embedded, base, m, modulus }: Settings): void {
  if (embedded === undefined) return;
  if (base !== 2) throw new InputError(`Embedded rules are for base 2 only, not base ${base}.`, 'embedded');
  if (embedded > m) {
    throw new InputError(
      `The embedded levels run from ${embedded} up to m, so m cannot be ${m}. Raise m, or lower the level.`,
      'embedded',
    );
  }
  if (modulus !== undefined) {
    throw new InputError('An embedded rule always has the modulus x^m, so leave the modulus out.', 'modulus');
  }
}

/** Complete settings, fit for the search. Throws an `InputError` that names the field at fault. */
export function resolveSettings(input: SettingsInput): Settings {
  const settings = { ...DEFAULT_SETTINGS, ...parseSettings(input) };
  checkPointCount(settings.base, settings.m);
  checkDimension(settings.s);
  checkEmbedded(settings);
  parseModulus(settings);
  defineCriterion(settings);
  if (settings.criterion === 'worst-case' && settings.method === 'fft') {
    throw new InputError(
      'The criterion worst-case has no FFT, as its sum is no correlation. Leave the method at auto.',
      'method',
    );
  }
  parseWeights(settings);
  return settings;
}
