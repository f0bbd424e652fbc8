// Every call of the model goes through here, to be counted and checked.
import { plural } from '../errors.ts';
import { joined, type Inquiry } from '../integration/interval/inquiry.ts';
import { applyLaws, type Law } from '../points/laws.ts';
import { ModelError, pointName, type Model } from './model.ts';

/** One array of values for each output. */
export type Values = Float64Array[];

export interface Subject {
  model: Model;
  s: number;
  /** One for each input, or none for the unit cube. */
  laws: readonly Law[];
}

export class Calls {
  /** The calls that have ended so far, and those that were under way when a probe failed. */
  count = 0;
  /** Known from the first value on. */
  outputs = 0;
  /** Why an inquiry lacked some value, if the model failed. */
  probeFailure: ModelError | undefined;
  /** The outputs at each point that an inquiry has asked for. */
  private readonly known = new Map<string, number[]>();

  constructor(
    readonly subject: Subject,
    private readonly signal?: AbortSignal,
  ) {}

  /**
   * The values at points of the unit cube, which are overwritten. `onReady` hears whenever the run of finished points
   * from the first on has grown, so what follows from it cannot depend on the order in which values come back.
   */
  async at(points: Float64Array, onReady?: (values: Values, ready: number) => void): Promise<Values> {
    const { model, s, laws } = this.subject;
    const count = points.length / s;
    const values: Values = [];
    const isDone = new Uint8Array(count);
    const before = this.count;
    let ready = 0;
    let fault: ModelError | undefined;
    const stop = new AbortController();

    const deliver = (first: number, delivered: Float64Array, outputs: number): void => {
      fault ??= this.faultIn(delivered, outputs, (i) => pointName(points, first + i, s));
      if (fault) return stop.abort(fault);
      while (values.length < outputs) values.push(new Float64Array(count));
      for (let at = 0, i = first; at < delivered.length; i++) {
        for (let k = 0; k < outputs; k++) values[k][i] = delivered[at++];
        isDone[i] = 1;
      }
      if (first > ready) return;
      while (ready < count && isDone[ready]) ready++;
      this.count = before + ready;
      onReady?.(values, ready);
    };

    applyLaws(laws, points);
    const passOn = (): void => stop.abort(this.signal?.reason);
    this.signal?.throwIfAborted();
    this.signal?.addEventListener('abort', passOn);
    try {
      await model.evaluate(points, s, deliver, stop.signal);
    } finally {
      this.count = before + count;
      this.signal?.removeEventListener('abort', passOn);
    }
    stop.signal.throwIfAborted();
    if (ready < count) throw new ModelError(`The model gave no value at ${pointName(points, ready, s)}.`);
    return values;
  }

  private faultIn(
    values: Float64Array,
    outputs: number,
    where: (i: number) => string,
  ): ModelError | undefined {
    this.outputs ||= outputs;
    if (outputs === 0) return new ModelError(`The model gave an empty list at ${where(0)}.`);
    if (outputs !== this.outputs) {
      return new ModelError(
        `The model gave ${plural(outputs, 'output')} at ${where(0)}, and ${this.outputs} elsewhere.`,
      );
    }
    for (let at = 0; at < values.length; at++) {
      if (Number.isFinite(values[at])) continue;
      const what = outputs === 1 ? 'The model' : `Output ${(at % outputs) + 1} of the model`;
      const fault = Number.isNaN(values[at]) ? 'undefined (NaN)' : 'infinite';
      return new ModelError(`${what} is ${fault} at ${where(Math.floor(at / outputs))}.`);
    }
    return undefined;
  }

  /** Answers one inquiry for each output, with at most `budget` calls. No point is worked out twice. */
  async answer<Result>(inquiries: Inquiry<Result>[], budget: number): Promise<Result[]> {
    const limit = this.count + budget;
    const { known } = this;
    const results: Result[] = [];
    for (const [output, inquiry] of inquiries.entries()) {
      let step = inquiry.next();
      while (!step.done) {
        const asked = step.value.map((point): [string, Float64Array] => [point.join(), point]);
        const fresh = [...new Map(asked)].filter(([key]) => !known.has(key)).slice(0, limit - this.count);
        const values = await this.probe(fresh.map(([, point]) => point));
        fresh.forEach(([key], i) =>
          known.set(
            key,
            values.map((ofOutput) => ofOutput[i]),
          ),
        );
        step = inquiry.next(asked.map(([key]) => known.get(key)?.[output] ?? NaN));
      }
      results.push(step.value);
    }
    return results;
  }

  /** These points are no part of the mean, so the run goes on without them if the model fails at one. */
  private async probe(points: Float64Array[]): Promise<Values> {
    if (points.length === 0) return [];
    try {
      return await this.at(joined(points));
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      this.probeFailure ??= error;
      return [];
    }
  }
}
