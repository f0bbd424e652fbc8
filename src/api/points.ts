import { formatBytes, MEMORY_LIMIT } from '../criterion/memory.ts';
import { InputError, type Warning } from '../errors.ts';
import type { PointStream } from '../formats/format.ts';
import { optionName } from '../options.ts';
import { seedKey } from '../points/hash.ts';
import { isRuleOnlyWhole, partOfLatticeWarning } from '../nets/lattice-part.ts';
import { applyLaws, lawWarnings, type Law } from '../points/laws.ts';
import { parseInputs } from '../points/parse-inputs.ts';
import { inOrder, ORDERS, type Order } from '../points/order.ts';
import { checkIndices, netPoints, pointBlocks } from '../points/points.ts';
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
  checkIndices(set, start, count);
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
