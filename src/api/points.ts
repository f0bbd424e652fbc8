import { digitCount } from '../algebra/digits.ts';
import { integerPower } from '../algebra/elementary.ts';
import { formatBytes, MEMORY_LIMIT } from '../criterion/memory.ts';
import { grouped, InputError, type Warning } from '../errors.ts';
import type { PointStream } from '../formats/format.ts';
import { optionName } from '../options.ts';
import { seedKey } from '../points/hash.ts';
import { isRuleOnlyWhole, partOfLatticeWarning } from '../nets/lattice-part.ts';
import { applyLaws, lawWarnings, type Law } from '../points/laws.ts';
import { parseInputs } from '../points/parse-inputs.ts';
import type { DigitalNet } from '../nets/net.ts';
import { inOrder, ORDERS, type Order } from '../points/order.ts';
import { netPoints, pointBlocks } from '../points/points.ts';
import { checkValue, oneOf, wholeNumber } from '../validation.ts';
import type { NetSource } from './source.ts';
import { Call, type Work } from './call.ts';
import { randomizationWarnings, takeNet, takeRandomization, type RandomOptions } from './take.ts';

export interface PointOptions extends RandomOptions {
  /** Default `natural`. `gray` is the Gray-code order in which SciPy lists Sobol' points. */
  order?: Order;
  /** The index of the first point. Default 0. */
  start?: number | string;
  /** Default: all the rest. */
  count?: number | string;
  /** The law of each coordinate, as in `uniform(0.05, 0.15), 3*normal(0, 1)`. Default: the unit cube. */
  inputs?: string;
  /** An array to fill, in place of a new one. Reusing one keeps memory constant, and is faster. */
  out?: Float64Array;
}

/** The first point of a net is the origin, whose normal quantile has no true value. */
function originWarnings(laws: readonly Law[]): Warning[] {
  if (!laws.some(({ name }) => name === 'normal' || name === 'lognormal')) return [];
  const message = `The first point is the origin, which a normal law puts 8.2 standard deviations below its mean, and that spoils an average. ${optionName('randomize', 'shift')} moves the points off it.`;
  return [{ code: 'origin-in-tail', field: 'randomize', message }];
}

/** Refuses a range of indices that the points do not have. */
function checkIndices({ base, m }: DigitalNet, start: number, count: number): void {
  const last = Math.min(integerPower(base, m) - 1, Number.MAX_SAFE_INTEGER);
  if (start <= last && count - 1 <= last - start) return;
  const wanted = start + Math.max(count - 1, 0);
  const cure = Number.isSafeInteger(wanted)
    ? ` That takes a net with ${optionName('m', digitCount(base, wanted))}.`
    : '';
  const limit = `the last of the net's N points has index ${grouped(last)}.${cure}`;
  if (start > last) throw new InputError(`The start ${start} is past the end: ${limit}`, 'start');
  throw new InputError(`${count} points from index ${start} run past the end: ${limit}`, 'count');
}

/** Of a sequence or an embedded rule, b^k points from a multiple of b^k are a net. No other slice is. */
function sliceWarnings({ base }: DigitalNet, start: number, count: number): Warning[] {
  if (count === 0) return [];
  const block = integerPower(base, digitCount(base, count - 1));
  if (count === block && start % block === 0) return [];
  const message = `These points do not fill the cube evenly on their own, and can have many times the error of a whole net. Unless you use the rest too, let ${optionName('count')} be a power of ${base}, such as ${block}, and ${optionName('start')} 0 or a multiple of it.`;
  return [{ code: 'uneven-slice', message }];
}

function openStream(source: NetSource, call: Call<PointOptions>): PointStream {
  const opened = takeNet(source, call);
  const { net, warnings } = opened;
  const { randomize, seed } = takeRandomization(call, 'none');
  const range = call.take('start', 'count');
  const { order = 'natural' } = call.take('order');
  const set = netPoints(inOrder(net, checkValue('order', 'The order', oneOf(ORDERS), order)), randomize);
  const { start: first = 0 } = range;
  const start = checkValue('start', 'The start', wholeNumber(0), first);
  const count =
    range.count === undefined
      ? Math.min(set.size, 2 ** 53) - start
      : checkValue('count', 'The count', wholeNumber(0), range.count);
  checkIndices(net, start, count);
  // Whoever gives a start is taking a slice, and means to take the others too.
  const isFirstPart = range.start === undefined && count > 0 && count < set.size;
  const isWarned = warnings.some(({ code }) => code === 'part-of-lattice');
  if (isFirstPart && !isWarned && isRuleOnlyWhole(net)) {
    const { code, message } = partOfLatticeWarning(net, count);
    warnings.push({
      code,
      message: `${message} If a slice is what you want, say so with ${optionName('start', 0)}.`,
    });
  }
  const { inputs } = call.take('inputs');
  const laws = inputs === undefined ? [] : parseInputs(inputs, set.s);
  warnings.push(...lawWarnings(laws));
  if (randomize === 'none' && start === 0) warnings.push(...originWarnings(laws));
  if (!isWarned && !isRuleOnlyWhole(net)) warnings.push(...sliceWarnings(net, start, count));
  call.begin([...warnings, ...randomizationWarnings(opened, randomize)]);

  function* blocks(all?: Float64Array): Generator<Float64Array> {
    let done = 0;
    for (const block of pointBlocks(set, seedKey(seed), start, count, all)) {
      applyLaws(laws, block);
      yield block;
      done += block.length / set.s;
      call.work.onProgress?.(done / count);
    }
  }
  return { s: set.s, count, blocks };
}

/** The points in blocks, in constant memory. Bad input is refused before the first block is asked for. */
export function streamPoints(
  source: NetSource,
  options: Omit<PointOptions, 'out'>,
  work: Work = {},
): PointStream {
  return openStream(source, new Call({ subject: 'the points' }, options, work));
}

/** The points, one after another: coordinate j of the i-th is at i·s + j. */
export function points(source: NetSource, options: PointOptions = {}, work: Work = {}): Float64Array {
  const call = new Call({ subject: 'the points' }, options, work);
  const { out } = call.take('out');
  const { s, count, blocks } = openStream(source, call);
  if (out && !(out instanceof Float64Array && out.length >= s * count)) {
    throw new InputError(`out must be a Float64Array with room for ${s * count} coordinates.`, 'out');
  }
  if (!out && 8 * s * count > (call.work.memoryLimit ?? MEMORY_LIMIT)) {
    throw new InputError(
      `These points need ${formatBytes(8 * s * count)}. Take them in parts, with start and count.`,
      'count',
    );
  }
  const all = out?.subarray(0, s * count) ?? new Float64Array(s * count);
  Array.from(blocks(all));
  return all;
}
