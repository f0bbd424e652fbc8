// A program that prints few digits gives the mean of its rounded values. All replications share that error, so no
// interval shows it.
import type { Warning } from '../../errors.ts';
import type { Deliver, Model } from '../../estimate/model.ts';
import type { Interval } from '../../integration/interval/interval.ts';

/** Values that all have fewer digits and decimals than this, such as 0.25, are taken to be exact. */
const LEAST_ROUNDED = 4;
/** A double has no more to give. */
const ALL_DIGITS = 15;

export class PrintedDigits {
  /** For each output, the most significant digits and the most decimals that a value has had. */
  private readonly most: { digits: number; decimals: number }[] = [];

  watching(model: Model): Model {
    return {
      evaluate: (points, s, deliver, signal) => {
        const watch: Deliver = (first, values, outputs) => {
          values.forEach((value, at) => this.see(value, at % outputs));
          deliver(first, values, outputs);
        };
        return model.evaluate(points, s, watch, signal);
      },
    };
  }

  private see(value: number, output: number): void {
    const most = (this.most[output] ??= { digits: 0, decimals: -Infinity });
    if (most.digits >= ALL_DIGITS || value === 0 || !Number.isFinite(value)) return;
    const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
    const digits = mantissa.replace('.', '').length;
    most.digits = Math.max(most.digits, digits);
    most.decimals = Math.max(most.decimals, digits - 1 - Number(exponent));
  }

  /** For the first output whose rounding can move its mean out of its interval. */
  warnings(intervals: Pick<Interval, 'estimate' | 'halfWidth'>[]): Warning[] {
    for (const [k, { estimate, halfWidth }] of intervals.entries()) {
      const { digits, decimals } = this.most[k];
      // %f rounds to a number of decimals, and %g to a number of digits.
      const lastPlace = Math.max(-decimals, Math.floor(Math.log10(Math.abs(estimate))) + 1 - digits);
      const error = Number(`5e${lastPlace - 1}`);
      const isExact = decimals === 0 || digits >= ALL_DIGITS || Math.max(digits, decimals) < LEAST_ROUNDED;
      if (isExact || error <= halfWidth) continue;
      const whose = intervals.length > 1 ? ` for output ${k + 1}` : '';
      const message = `The program prints few digits${whose}. If it rounds its values, the mean may be off by up to ${error.toExponential()}, which the interval leaves out. Print every digit, as "%.17g" does.`;
      return [{ code: 'few-digits', field: 'command', message }];
    }
    return [];
  }
}
