// The public functions. Each checks what it is given and hands over; docs/cli-and-api.md describes them.
import { evaluateNet } from './criterion/evaluate.ts';
import { formatBytes, MEMORY_LIMIT, type WorkOptions } from './criterion/memory.ts';
import { InputError } from './errors.ts';
import { BIT_ORDERS } from './formats/columns.ts';
import { readNet, type NetFile, type ReadOptions } from './formats/read.ts';
import { FORMATS, writeNet, type Format, type Written } from './formats/write.ts';
import {
  DEFAULT_REPLICATIONS,
  integratePoints,
  MAX_REPLICATIONS,
  type Estimate,
} from './integration/integrate.ts';
import { TEST_FUNCTIONS } from './integration/test-functions.ts';
import { DEFAULT_SEED, seedKey } from './nets/hash.ts';
import { MAX_ROWS, type DigitalNet } from './nets/net.ts';
import { checkIndices, netPoints, pointBlocks } from './nets/points.ts';
import { RANDOMIZATIONS, type Randomization } from './nets/randomize.ts';
import { buildStandardNet, STANDARD_NETS, type StandardNetName } from './nets/standard.ts';
import { constructRule, type Rule } from './search/construct.ts';
import {
  checkPointCount,
  checkValue,
  DEFAULT_SETTINGS,
  oneOf,
  parseSettings,
  resolveSettings,
  wholeNumber,
  type SettingsInput,
} from './settings.ts';
import { openNet, type NetOptions, type NetSource } from './source.ts';

/** Finds an interlaced polynomial lattice rule by the paper's CBC search. */
export function construct(settings: SettingsInput = {}, work: WorkOptions = {}): Rule {
  return constructRule(resolveSettings(settings), work);
}

/** The first b^m points of a classical sequence, interlaced. It is asynchronous because tables load on demand. */
export async function standardNet(name: StandardNetName, settings: SettingsInput = {}): Promise<DigitalNet> {
  return buildStandardNet(checkValue('name', 'The net', oneOf(STANDARD_NETS), name), {
    ...DEFAULT_SETTINGS,
    ...parseSettings(settings),
  });
}

/** B, or another criterion, of any net with at most 2^24 points. */
export function evaluate(source: NetSource, options: NetOptions = {}, work: WorkOptions = {}): number {
  const { net, settings } = openNet(source, options);
  checkPointCount(net.base, net.m);
  return evaluateNet(net, settings, work);
}

export interface RandomOptions extends NetOptions {
  /** Default `none` for points, and `shift` for integration. */
  randomize?: Randomization;
  /** A whole number. The same seed gives the same points on every machine. Default 1. */
  seed?: number | string;
}

export interface PointOptions extends RandomOptions {
  /** The index of the first point. Default 0. */
  start?: number | string;
  /** Default: all the rest. */
  count?: number | string;
  /** An array to fill, in place of a new one. Reusing one keeps memory constant, and is faster. */
  out?: Float64Array;
}

const checkRandomization = (kind: unknown): Randomization =>
  checkValue('randomize', 'The randomization', oneOf(RANDOMIZATIONS), kind);
const checkSeed = (seed: unknown = DEFAULT_SEED): number =>
  checkValue('seed', 'The seed', wholeNumber(0), seed);

/** The points in blocks, in constant memory. Bad input is refused before the first block is asked for. */
export function streamPoints(
  source: NetSource,
  options: Omit<PointOptions, 'out'>,
): { s: number; count: number; blocks(all?: Float64Array): Iterable<Float64Array> } {
  const { randomize = 'none', seed, start: first = 0, count: wanted, ...rest } = options;
  const set = netPoints(openNet(source, rest).net, checkRandomization(randomize));
  const start = checkValue('start', 'The start', wholeNumber(0), first);
  const count =
    wanted === undefined
      ? Math.min(set.size, 2 ** 53) - start
      : checkValue('count', 'The count', wholeNumber(0), wanted);
  checkIndices(set, start, count);
  const key = seedKey(checkSeed(seed));
  return { s: set.s, count, blocks: (all) => pointBlocks(set, key, start, count, all) };
}

/** Points in natural order, one after another: coordinate j of the i-th is at i·s + j. */
export function points(source: NetSource, { out, ...options }: PointOptions = {}): Float64Array {
  const { s, count, blocks } = streamPoints(source, options);
  if (out && !(out instanceof Float64Array && out.length >= s * count)) {
    throw new InputError(`out must be a Float64Array with room for ${s * count} coordinates.`, 'out');
  }
  if (!out && 8 * s * count > MEMORY_LIMIT) {
    throw new InputError(
      `These points need ${formatBytes(8 * s * count)}. Take them in parts, with start and count.`,
      'count',
    );
  }
  const all = out?.subarray(0, s * count) ?? new Float64Array(s * count);
  Array.from(blocks(all));
  return all;
}

export interface IntegrateOptions extends RandomOptions {
  /** A formula in x[j], s, sum(…) and prod(…). Default: the paper's, `1/(1 + sum(x[j]/j^2))`. */
  integrand?: string;
  /** The number of independent randomizations. Default 50. Points that are not randomized are used once. */
  replications?: number | string;
}

/** Estimates an integral over the unit cube, and the error of that estimate. */
export function integrate(
  source: NetSource,
  options: IntegrateOptions = {},
  work: Pick<WorkOptions, 'onProgress'> = {},
): Estimate {
  const {
    randomize = 'shift',
    seed,
    integrand = TEST_FUNCTIONS.paper.formula,
    replications: wanted = DEFAULT_REPLICATIONS,
    ...rest
  } = options;
  const { net } = openNet(source, rest);
  checkPointCount(net.base, net.m);
  const replications = checkValue(
    'replications',
    'The number of replications',
    wholeNumber(1, MAX_REPLICATIONS),
    wanted,
  );
  if (typeof integrand !== 'string')
    throw new InputError('The integrand must be a formula, as text.', 'integrand');
  const experiment = {
    integrand,
    replications: randomize === 'none' ? 1 : replications,
    seed: checkSeed(seed),
  };
  return integratePoints(netPoints(net, checkRandomization(randomize)), experiment, work.onProgress);
}

/** Reads a net from a file's bytes or text. The format is recognised by content. */
export function read(data: string | Uint8Array, { name, bitOrder }: ReadOptions = {}): NetFile {
  if (bitOrder !== undefined) checkValue('bitOrder', 'The bit order', oneOf(BIT_ORDERS), bitOrder);
  return readNet(data, { name, bitOrder });
}

export interface WriteOptions extends NetOptions {
  /** The most digits in a column of a `dnet` file. Default: as many as a double holds, 53 in base 2. */
  maxDigits?: number | string;
}

export const checkFormat = (format: unknown): Format =>
  checkValue('format', 'The format', oneOf(FORMATS), format);

/** The text of a file, with a warning if the format drops digits. */
export function write(
  source: NetSource,
  format: Format = 'json',
  options: WriteOptions = {},
  work: WorkOptions = {},
): Written {
  const { maxDigits: wanted, ...rest } = options;
  const { net, settings, warnings } = openNet(source, rest);
  const maxDigits =
    wanted === undefined
      ? undefined
      : checkValue('maxDigits', 'The most digits', wholeNumber(1, MAX_ROWS), wanted);
  const bound = (): number | undefined => {
    if ('bound' in source && Object.keys(rest).length === 0) return source.bound;
    try {
      checkPointCount(net.base, net.m);
      return evaluateNet(net, settings, work);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push({ code: 'bound-omitted', message: `The file has no bound. ${error.message}` });
      return undefined;
    }
  };
  const written = writeNet({ net, settings, bound, maxDigits }, checkFormat(format));
  return { text: written.text, warnings: [...warnings, ...written.warnings] };
}
