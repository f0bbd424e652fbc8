import * as v from 'valibot';
import { toDigits } from '../algebra/digits.ts';
import { InputError, quote } from '../errors.ts';
import { latticeNet } from '../nets/lattice.ts';
import { MAX_ROWS, type DigitalNet } from '../nets/net.ts';
import { DEFAULT_SETTINGS, parseSettings, type Settings, type SettingsInput } from '../settings.ts';
import { checkValue, wholeNumber } from '../validation.ts';
import { MAX_COLUMNS, readColumns, writeColumns } from './common/columns.ts';
import { conventions, firstPoints } from './common/conventions.ts';
import { JSON_STRING } from './common/json-string.ts';
import { errorAt } from './common/lines.ts';

const VERSION = 1;
const FORMATS = ['interlace-rule', 'interlace-net'];

/** The weights as the file names them. */
export function weightsRecord({
  weights,
  orderWeights,
  spodWeights,
  subsetWeights,
}: Settings): Record<string, string | undefined> {
  const product = (spodWeights ?? subsetWeights) === undefined ? weights : undefined;
  return { product, spod: spodWeights, order: orderWeights, subsets: subsetWeights };
}

/** JSON with one key to a line. BigInts are written out in full. */
export function formatJson(record: Record<string, unknown>): string {
  const format = (value: unknown): string => {
    if (typeof value === 'bigint') return String(value);
    if (!Array.isArray(value)) return JSON.stringify(value);
    return Array.isArray(value[0])
      ? `[\n    ${value.map(format).join(',\n    ')}\n  ]`
      : `[${value.map(format).join(', ')}]`;
  };
  const entries = Object.entries(record).filter(([, value]) => value !== undefined);
  return `{\n${entries.map(([key, value]) => `  "${key}": ${format(value)}`).join(',\n')}\n}\n`;
}

export function writeJson(net: DigitalNet, settings: Settings, bound: number | undefined): string {
  const { base, m, s, d, rows, lattice } = net;
  const { alpha, criterion, moduli, noRepeats, refine } = settings;
  return formatJson({
    format: FORMATS[lattice ? 0 : 1],
    version: VERSION,
    ...{ base, m, s, alpha, d },
    ...lattice,
    weights: weightsRecord(settings),
    criterion,
    bound,
    search:
      moduli !== DEFAULT_SETTINGS.moduli || noRepeats || refine ? { moduli, noRepeats, refine } : undefined,
    digits: lattice && rows === m ? undefined : rows,
    // As text, since many readers round integers past 2^53.
    matrices: lattice ? undefined : writeColumns(net),
    conventions: conventions(net, lattice ? 'polynomials' : 'components').join(' '),
    firstPoints: firstPoints(net),
  });
}

const TOKEN = new RegExp(String.raw`${JSON_STRING}|(?:#|//).*|[^\s{}[\],:#/]+`, 'g');
const SCALAR = /^(?:"[^]*"|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)$/;

/** Parses from the first brace on. Long integers become strings, so that they stay exact, and comments go. */
function parseJson(text: string): unknown {
  const start = text.search(/^[^\S\n]*\{/m);
  const faultAfter = (read: string, message: string): InputError =>
    errorAt({ number: (text.slice(0, start) + read).split('\n').length }, message);
  const source = text.slice(start);
  const stray: [token: string, at: number][] = [];
  const body = source
    .replace(TOKEN, (token: string, at: number) => {
      if (/^[#/]/.test(token)) return '';
      if (!SCALAR.test(token)) stray.push([token, at]);
      return /^\d{16,}$/.test(token) ? `"${token}"` : token;
    })
    .replace(/[^\S\n]/g, ' ')
    .trimEnd();
  if (!body.endsWith('}'))
    throw faultAfter(body, 'the JSON does not end with its closing brace. Is it cut short?');
  if (stray.length > 0)
    throw faultAfter(source.slice(0, stray[0][1]), `${quote(stray[0][0])} is not valid JSON.`);
  try {
    return JSON.parse(body);
  } catch (error) {
    // Engines word this differently, and only some say where.
    const position = /position (\d+)/.exec(String(error))?.[1];
    if (position) throw faultAfter(body.slice(0, Number(position)), 'this is not valid JSON.');
    throw new InputError(`This is not valid JSON. ${(error as Error).message.replace(/\s+/g, ' ')}`);
  }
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
  } as SettingsInput);
}

export function readJson(text: string): { net: DigitalNet; settings: Partial<Settings> } {
  const matricesLine = text.slice(0, text.indexOf('"matrices"')).split('\n').length;
  return readRecord(parseJson(text) as JsonRecord, matricesLine);
}

/** Reads a file that is parsed already. Its matrices follow line `matricesLine`, for the sake of messages. */
export function readRecord(
  file: JsonRecord,
  matricesLine = 0,
): { net: DigitalNet; settings: Partial<Settings> } {
  const field = <T>(key: string, schema: v.GenericSchema<unknown, T>): T => readField(file, key, schema);
  if (file.format !== undefined && !FORMATS.includes(file.format as string)) {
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
  const [m, s] = [field('m', wholeNumber(1, MAX_COLUMNS)), field('s', wholeNumber(1))];
  const rows = field('digits', v.optional(wholeNumber(1, MAX_ROWS), m));
  const list = <T>(key: string, item: v.GenericSchema<unknown, T>): T[] => {
    const items = field(key, v.array(item, 'a list'));
    if (items.length !== d * s)
      throw new InputError(`"${key}" has ${items.length} entries, but d·s is ${d * s}.`);
    return items;
  };

  if (file.format === FORMATS[1]) {
    const matrix = v.pipe(v.array(integer, 'a list of lists'), v.length(m, `lists of m = ${m} columns`));
    const lines = list('matrices', matrix).map((words, i) => ({ number: matricesLine + 1 + i, words }));
    return { net: readColumns({ base, m, s, d, rows }, lines), settings };
  }
  const modulus = BigInt(field('modulus', integer));
  const degree = toDigits(base, modulus).length - 1;
  if (degree !== m) throw new InputError(`"modulus" has degree ${Math.max(degree, 0)}, but "m" is ${m}.`);
  const generatingVector = list('generatingVector', integer).map(BigInt);
  const size = BigInt(base) ** BigInt(m);
  const bad = generatingVector.findIndex((q) => q >= size);
  if (bad >= 0)
    throw new InputError(`Entry ${bad + 1} of "generatingVector" has a degree that is not below m = ${m}.`);
  return { net: latticeNet({ base, d, modulus, generatingVector }, rows), settings };
}
