// The models that run in this process: a formula, and a function.
import { InputError } from '../errors.ts';
import { valuesAt, type Integrand } from '../integration/integrand.ts';
import { returnedNumber, thrownError } from '../integration/returned.ts';
import { ModelError, pointName, type Model } from './model.ts';

type Outputs = number | boolean | ArrayLike<number | boolean>;

/** A function of the inputs x[0] to x[s − 1]. The array is reused once the call has ended. */
export type ModelFunction<Result extends Outputs = Outputs> = (
  x: Float64Array,
) => Result | PromiseLike<Result>;

export function formulaModel(formula: Integrand): Model {
  return {
    async evaluate(points, _, deliver) {
      let values;
      try {
        values = valuesAt(formula, points);
      } catch (error) {
        throw error instanceof InputError ? new ModelError(error.message, error.field) : error;
      }
      deliver(0, values, 1);
    },
  };
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

/** Up to `jobs` calls of an async function are under way at once. */
export function functionModel(f: ModelFunction, jobs: number): Model {
  return {
    async evaluate(points, s, deliver, signal) {
      const count = points.length / s;
      const single = new Float64Array(1);
      let next = 0;

      function hand(result: unknown, i: number): void {
        const where = (): string => pointName(points, i, s);
        if (isList(result)) {
          const values = Float64Array.from(result, (value) => returnedNumber(value, where, ModelError));
          deliver(i, values, values.length);
        } else {
          single[0] = returnedNumber(result, where, ModelError);
          deliver(i, single, 1);
        }
      }

      async function keepBusy(): Promise<void> {
        const x = new Float64Array(s);
        while (next < count && !signal?.aborted) {
          const i = next++;
          for (let j = 0; j < s; j++) x[j] = points[i * s + j];
          let result: unknown;
          try {
            result = f(x);
            // A plain function is not made to wait, which would cost more than most of them do.
            if (isThenable(result)) result = await result;
          } catch (cause) {
            throw thrownError(cause, pointName(points, i, s), ModelError);
          }
          hand(result, i);
        }
      }

      const stopAll = (error: unknown): never => {
        next = count;
        throw error;
      };
      const lanes = Array.from({ length: Math.min(jobs, count) }, () => keepBusy().catch(stopAll));
      // No call is left running when this one fails.
      await Promise.allSettled(lanes);
      await Promise.all(lanes);
    },
  };
}
