// The kinds of object that can stand for a net, and what to say about those that cannot.
import * as v from 'valibot';
import { toDigits } from '../algebra/digits.ts';
import { remainder } from '../algebra/polynomial.ts';
import { describe, InputError, quote, type Warning } from '../errors.ts';
import { readRecord, statedSettings } from '../formats/json.ts';
import { inEmbeddedOrder, latticeNet } from '../nets/lattice.ts';
import { MAX_ROWS, type DigitalNet } from '../nets/net.ts';
import { STANDARD_NETS } from '../nets/standard.ts';
import { optionName } from '../options.ts';
import { parseSettings, SETTING_KEYS, type Settings, type SettingsInput } from '../settings.ts';
import { checkValue, wholeNumber } from '../validation.ts';

export interface Unpacked {
  net: DigitalNet;
  /** The settings that the source states. */
  stated: Partial<Settings>;
}

function notANet(source: unknown): InputError {
  const refusal = (advice: string): InputError =>
    new InputError(`The source must be a rule, a file that has been read, or a net. ${advice}`, 'source');
  if (source instanceof Promise) return refusal('This is a promise: await it first.');
  if (STANDARD_NETS.some((name) => name === source)) {
    return refusal(`For this one, pass await standardNet(${quote(String(source))}, { m, s }).`);
  }
  if (typeof source === 'string' || source instanceof ArrayBuffer || ArrayBuffer.isView(source)) {
    return refusal("For a file's text or bytes, pass read(data).");
  }
  return refusal(
    `This is ${describe(source)}, with no polynomials or matrices. For settings, pass construct(settings).`,
  );
}

const polynomial = v.message(
  v.pipe(
    v.union([v.pipe(v.number(), v.safeInteger()), v.bigint(), v.string()]),
    v.transform(String),
    v.digits(),
    v.transform((digits) => BigInt(digits)),
  ),
  'made of whole numbers, exact and not negative',
);

/** q mod p. It gives the same points as q, and both the criterion and the formats expect a degree below m. */
function reduce(base: number, q: bigint, modulus: bigint): bigint {
  const coefficients = remainder(base, toDigits(base, q), toDigits(base, modulus));
  return coefficients.reduceRight((value, digit) => value * BigInt(base) + BigInt(digit), 0n);
}

/** A rule, a rule file after JSON.parse, or just the four values that define a lattice. */
function unpackLattice(source: Record<string, unknown>): DigitalNet {
  const field = <T>(key: string, schema: v.GenericSchema<unknown, T>, value = source[key]): T =>
    checkValue('source', `The rule's ${key}`, schema, value);
  const { base = 2 } = parseSettings({ base: field('base', wholeNumber(2)) });
  const modulus = field('modulus', polynomial);
  if (modulus < base) throw new InputError("The rule's modulus must have a degree of at least 1.", 'source');
  const { generatingVector: vector } = source;
  const entries = ArrayBuffer.isView(vector) ? Array.from(vector as Int32Array) : vector;
  const generatingVector = field('generatingVector', v.array(polynomial, 'a list'), entries);
  const digits = field('digits', v.optional(wholeNumber(1, MAX_ROWS)));
  const reduced = generatingVector.map((q) => reduce(base, q, modulus));
  const net = latticeNet({ base, d: field('d', wholeNumber(1)), modulus, generatingVector: reduced }, digits);
  return inEmbeddedOrder(net, field('embedded', v.optional(wholeNumber(1))));
}

/** A file names the kind of its weights. An object written by hand may give them as settings do. */
function latticeSettings(source: Record<string, unknown>): Partial<Settings> {
  const { weights, orderWeights, spodWeights, subsetWeights } = source;
  if (weights?.constructor === Object) return statedSettings(source);
  const given = parseSettings({ weights, orderWeights, spodWeights, subsetWeights } as SettingsInput);
  return { ...statedSettings({ ...source, weights: undefined }), ...given };
}

export function unpackSource(source: unknown): Unpacked {
  if (typeof source !== 'object' || source === null) throw notANet(source);
  const record = source as Record<string, unknown>;
  const settings = record.settings as Partial<Settings> | undefined;
  if (ArrayBuffer.isView(record.entries)) return { net: source as DigitalNet, stated: settings ?? {} };
  if ('generatingVector' in record)
    return { net: unpackLattice(record), stated: settings ?? latticeSettings(record) };
  if (!('matrices' in record)) throw notANet(source);
  const file = readRecord(record);
  return { net: file.net, stated: file.settings };
}

/** The settings that are also parts of a net, and are read wherever they stand. */
const DEFINING_KEYS: readonly string[] = ['base', 'd', 'modulus', 'embedded'];

/** Warnings for what was written into a source and is not read from there, as in `{ ...rule, s: 2 }`. */
export function ignoredFieldWarnings(source: object, { net, stated }: Unpacked): Warning[] {
  const record = source as Record<string, unknown>;
  const used = { ...stated, m: net.m, s: net.s };
  // An object with no `settings` of its own states them in its fields, unless it is a bare net.
  const hasSettingsElsewhere = record.settings !== undefined || 'entries' in record;
  const keys = hasSettingsElsewhere ? SETTING_KEYS : (['m', 's'] as const);
  return keys
    .filter((key) => !DEFINING_KEYS.includes(key) && record[key] !== undefined)
    .filter((key) => String(record[key]) !== String(used[key]))
    .map((key) => ({
      code: 'no-effect',
      field: 'source',
      message: `The source's own ${key}, ${describe(record[key])}, has no effect. To change it, give ${optionName(key)} among the options.`,
    }));
}
