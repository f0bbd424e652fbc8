// Interlace's own format, which alone holds everything about a rule. docs/formats.md lists its keys.
import * as v from 'valibot';
import { toDigits } from '../algebra/digits.ts';
import { InputError, quote } from '../errors.ts';
import { inEmbeddedOrder, latticeNet } from '../nets/lattice.ts';
import { MAX_ROWS } from '../nets/net.ts';
import { asTailored } from '../nets/tailored.ts';
import { DEFAULT_SETTINGS, parseSettings, type Settings, type SettingsInput } from '../settings.ts';
import { checkValue, wholeNumber } from '../validation.ts';
import { productWeights } from './common/annotations.ts';
import { MAX_COLUMNS, readColumns, writeColumns } from './common/columns.ts';
import { conventions, firstPoints } from './common/conventions.ts';
import { formatJson, JSON_START, parseJson } from './common/json-text.ts';
import type { TextFile } from './common/text-file.ts';
import type { FileFormat, Reading, WriteRequest } from './format.ts';

const VERSION = 1;
const RULE_FORMAT = 'interlace-rule';
const NET_FORMAT = 'interlace-net';

/** The weights as the file names them. */
export function weightsRecord(settings: Settings): Record<string, string | undefined> {
  const { spodWeights: spod, orderWeights: order, subsetWeights: subsets } = settings;
  return { product: productWeights(settings), spod, order, subsets };
}

function writeJson({ net, judge, usage }: WriteRequest): string {
  const { settings, bound } = judge();
  const { base, m, s, d, rows, lattice } = net;
  const { alpha, criterion, moduli, noRepeats, refine } = settings;
  return formatJson({
    format: lattice ? RULE_FORMAT : NET_FORMAT,
    version: VERSION,
    base,
    m,
    s,
    alpha,
    d,
    modulus: lattice?.modulus,
    generatingVector: lattice?.generatingVector,
    tailored: net.tailored && true,
    embedded: settings.embedded,
    weights: weightsRecord(settings),
    criterion,
    bound,
    search:
      moduli !== DEFAULT_SETTINGS.moduli || noRepeats || refine ? { moduli, noRepeats, refine } : undefined,
    digits: lattice && rows === m ? undefined : rows,
    // As text, since many readers round integers past 2^53.
    matrices: lattice ? undefined : writeColumns(net),
    conventions: [...conventions(net, lattice ? 'polynomials' : 'components', settings), ...usage].join(' '),
    firstPoints: firstPoints(net),
  });
}

const integer = v.message(
  v.pipe(
    v.union([
      v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
      v.pipe(v.string(), v.regex(/^\d{1,3000}$/)),
    ]),
    v.transform(String),
  ),
  'made of whole numbers',
);
const record = v.optional(
  v.pipe(
    v.unknown(),
    v.check((value) => !Array.isArray(value), 'an object'),
    v.record(v.string(), v.unknown(), 'an object'),
  ),
  {},
);

type JsonRecord = Record<string, unknown>;

function readField<T>(file: JsonRecord, key: string, schema: v.GenericSchema<unknown, T>): T {
  if (file[key] === undefined && !v.is(schema, undefined)) throw new InputError(`The JSON has no "${key}".`);
  return checkValue(key, `"${key}"`, schema, file[key]);
}

/** How the file says that its net is judged, and was found. */
export function statedSettings(file: JsonRecord): Partial<Settings> {
  const weights = readField(file, 'weights', record);
  const search = readField(file, 'search', record);
  const kinds = Object.keys(weightsRecord(DEFAULT_SETTINGS));
  if (Object.keys(weights).length > 0 && !kinds.some((kind) => kind in weights)) {
    throw new InputError(`"weights" has none of the keys ${kinds.join(', ')}.`);
  }
  return parseSettings({
    alpha: file.alpha,
    criterion: file.criterion,
    weights: weights.product,
    orderWeights: weights.order,
    spodWeights: weights.spod,
    subsetWeights: weights.subsets,
    moduli: search.moduli,
    noRepeats: search.noRepeats,
    refine: search.refine,
    embedded: file.embedded,
  } as SettingsInput);
}

function readJson({ text }: TextFile): Reading {
  const matricesLine = text.slice(0, text.indexOf('"matrices"')).split('\n').length;
  return readRecord(parseJson(text) as JsonRecord, matricesLine);
}

/** Reads a file that is parsed already. Its matrices follow line `matricesLine`, for the sake of messages. */
export function readRecord(file: JsonRecord, matricesLine = 0): Reading {
  const field = <T>(key: string, schema: v.GenericSchema<unknown, T>): T => readField(file, key, schema);
  if (file.format !== undefined && file.format !== RULE_FORMAT && file.format !== NET_FORMAT) {
    throw new InputError(
      `The JSON's format is ${typeof file.format === 'string' ? quote(file.format) : 'something else'}, not interlace-rule.`,
    );
  }
  const version = field('version', v.optional(wholeNumber(1), VERSION));
  if (version > VERSION)
    throw new InputError(`The file has format version ${version}. Update Interlace to open it.`);

  const settings = statedSettings(file);
  const { base = 2, d = 1 } = parseSettings({
    base: field('base', wholeNumber(2)),
    d: field('d', wholeNumber(1)),
  });
  const m = field('m', wholeNumber(1, MAX_COLUMNS));
  const s = field('s', wholeNumber(1));
  const rows = field('digits', v.optional(wholeNumber(1, MAX_ROWS), m));
  const list = <T>(key: string, item: v.GenericSchema<unknown, T>): T[] => {
    const items = field(key, v.array(item, 'a list'));
    if (items.length !== d * s)
      throw new InputError(`"${key}" has ${items.length} entries, but d·s is ${d * s}.`);
    return items;
  };

  if (file.format === NET_FORMAT) {
    const matrix = v.pipe(v.array(integer, 'a list of lists'), v.length(m, `lists of m = ${m} columns`));
    const lines = list('matrices', matrix).map((words, i) => ({ number: matricesLine + 1 + i, words }));
    const net = readColumns({ base, m, s, d, rows }, lines);
    const isTailored = field('tailored', v.optional(v.boolean('true or false')));
    return { net: isTailored ? asTailored(net, settings.embedded) : net, settings, body: 'components' };
  }
  const modulus = BigInt(field('modulus', integer));
  const degree = toDigits(base, modulus).length - 1;
  if (degree !== m) throw new InputError(`"modulus" has degree ${Math.max(degree, 0)}, but "m" is ${m}.`);
  const generatingVector = list('generatingVector', integer).map(BigInt);
  const size = BigInt(base) ** BigInt(m);
  const bad = generatingVector.findIndex((q) => q >= size);
  if (bad >= 0)
    throw new InputError(`Entry ${bad + 1} of "generatingVector" has a degree that is not below m = ${m}.`);
  const net = latticeNet({ base, d, modulus, generatingVector }, rows);
  return { net: inEmbeddedOrder(net, settings.embedded), settings };
}

export const INTERLACE_JSON = {
  name: 'Interlace JSON',
  reader: { hasSignature: ({ text }) => JSON_START.test(text), read: readJson },
  // A lattice's components are given by their polynomials.
  writer: { body: 'components', write: writeJson },
  listing: {
    label: 'JSON',
    ending: '.json',
    help: 'Everything about the rule, exactly. Interlace opens it again.',
  },
} satisfies FileFormat;
