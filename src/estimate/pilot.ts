// The pilot: how much each input matters, and how far from linear the model is in it.
import { ROUNDING, type Effect } from '../integration/fit-weights.ts';
import { below, derive, seedKey, uniform } from '../points/hash.ts';
import type { Calls } from './calls.ts';

export interface Sensitivity extends Effect {
  /** The mean squares of the first three derivatives along this input, by differences. */
  derivatives: number[];
}

/** A sample is a point, and the three others on its line along each axis that are a quarter apart. */
const STEPS = 4;

/** Samples come in pairs, whose lines have their values at the same places. Their differences show the interactions. */
export const callsForPair = (s: number): number => 2 * (1 + (STEPS - 1) * s);

/** The model gets about this many numbers at a time. */
const BATCH_COORDINATES = 2 ** 22;

interface Sample {
  point: Float64Array;
  /** For each axis, which of the four places on its line the point has. */
  steps: number[];
}

function drawSample(s: number, seed: number, sample: number): Sample {
  const key = seedKey(seed, -1 - (sample >> 1));
  const steps = Array.from({ length: s }, (_, j) => below(derive(derive(key, j), 2 + (sample % 2)), STEPS));
  return { point: Float64Array.from(steps, (step, j) => (step + uniform(derive(key, j))) / STEPS), steps };
}

/** The point, and then its neighbours along each axis in turn, from the next place on and round again. */
function* starOf({ point, steps }: Sample): Generator<Float64Array> {
  yield point;
  for (let j = 0; j < point.length; j++) {
    for (let by = 1; by < STEPS; by++)
      yield point.with(j, point[j] + (((steps[j] + by) % STEPS) - steps[j]) / STEPS);
  }
}

/** For each output, the values at the stars of all the samples in turn. */
async function evaluateStars(calls: Calls, samples: Sample[]): Promise<Float64Array[]> {
  const { s } = calls.subject;
  const total = (samples.length / 2) * callsForPair(s);
  const batch = new Float64Array(s * Math.min(total, Math.ceil(BATCH_COORDINATES / s)));
  const all: Float64Array[] = [];
  let done = 0;
  let waiting = 0;
  for (const sample of samples) {
    for (const point of starOf(sample)) {
      batch.set(point, s * waiting++);
      if (s * waiting < batch.length && done + waiting < total) continue;
      const values = await calls.at(batch.subarray(0, s * waiting));
      values.forEach((ofOutput, k) => (all[k] ??= new Float64Array(total)).set(ofOutput, done));
      done += waiting;
      waiting = 0;
    }
  }
  return all;
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
const meanSquare = (values: number[]): number => mean(values.map((value) => value * value));
const slopes = (line: number[]): number[] => line.slice(1).map((value, i) => STEPS * (value - line[i]));

/** Scaled to be exact for a linear function. */
function lineVariance(line: number[]): number {
  const middle = mean(line);
  return meanSquare(line.map((value) => value - middle)) / (1 - 1 / STEPS ** 2);
}

/** For one output, in units of its variance summed over the inputs. Undefined if it seems to be constant. */
function sensitivities(values: Float64Array, samples: Sample[]): Sensitivity[] | undefined {
  const s = samples[0].point.length;
  // Squares of the values themselves might leave the range of a double.
  const size = values.reduce((most, value) => Math.max(most, Math.abs(value)), Number.MIN_VALUE);
  const lineOf = (sample: number, j: number): number[] =>
    Array.from({ length: STEPS }, (_, step) => {
      const by = (step - samples[sample].steps[j] + STEPS) % STEPS;
      return values[(sample * callsForPair(s)) / 2 + (by === 0 ? 0 : (STEPS - 1) * j + by)] / size;
    });
  const measured = Array.from({ length: s }, (_, j) => {
    const lines = samples.map((_, sample) => lineOf(sample, j));
    const first = lines.map(slopes);
    const second = first.map(slopes);
    const gaps = lines.flatMap((line, i) =>
      i % 2 === 0 ? [line.map((value, step) => value - lines[i + 1][step])] : [],
    );
    return {
      flatShare: mean(first.map((line) => Number(line.every((slope) => slope === 0)))),
      variance: mean(lines.map(lineVariance)),
      interaction: mean(gaps.map(lineVariance)) / 2,
      derivatives: [first, second, second.map(slopes)].map((order) => meanSquare(order.flat())),
    };
  });
  const total = s * mean(measured.map(({ variance }) => variance));
  if (total <= ROUNDING ** 2) return undefined;
  // Where an input acts on some lines and not on others, as past a threshold, another may have been idle by chance.
  // Each gets what one more sample might have shown.
  const active = measured.filter(({ flatShare }) => flatShare < 1);
  const unseen = mean(active.map(({ flatShare, variance }) => flatShare * variance)) / samples.length;
  return measured.map(({ variance, interaction, derivatives }) => ({
    variance: (variance + unseen) / total,
    interaction: interaction / total,
    curvature: derivatives[1] / total,
    derivatives: derivatives.map((value) => value / total),
  }));
}

/** Each output counts by its own spread. Undefined if no input had any effect. */
export async function runPilot(
  calls: Calls,
  pairs: number,
  seed: number,
): Promise<Sensitivity[] | undefined> {
  const samples = Array.from({ length: 2 * pairs }, (_, sample) => drawSample(calls.subject.s, seed, sample));
  const values = await evaluateStars(calls, samples);
  const outputs = values
    .map((ofOutput) => sensitivities(ofOutput, samples))
    .filter((output) => output !== undefined);
  return outputs[0]?.map((_, j) => {
    const meanOf = (part: (input: Sensitivity) => number): number =>
      mean(outputs.map((output) => part(output[j])));
    return {
      variance: meanOf(({ variance }) => variance),
      interaction: meanOf(({ interaction }) => interaction),
      curvature: meanOf(({ curvature }) => curvature),
      derivatives: [0, 1, 2].map((order) => meanOf(({ derivatives }) => derivatives[order])),
    };
  });
}
