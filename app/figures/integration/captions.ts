// What to see in the errors, worked out from their data.
import { fittedSlope, roundingFloor, type Integration } from '../../results/integration.ts';
import { brief, scientific } from '../../text/numbers.ts';
import { isFalling, isLevel, trend } from '../../text/trend.ts';

export function describeErrors({ settings: { base, m }, methods }: Integration): string {
  const errors = methods.flatMap((method) => {
    const error = method.results[m]?.rmse;
    return typeof error === 'number' && method.sizes.base === base ? { method, error } : [];
  });
  const best = errors.toSorted((x, y) => x.error - y.error)[0];
  const random = errors.find(({ method }) => method === methods.at(-1));
  if (!best || !random) return '';
  if (best.error === 0)
    return `${best.method.label}: every replication gives the same value, and a logarithmic axis cannot show an error of 0.`;
  const slope = fittedSlope(best.method);
  if (slope !== undefined && !isFalling(slope))
    return `The error ${trend(slope, 2)}, so the estimates do not settle: the integral or the variance may be infinite.`;
  const ratio = random.error / best.error;
  const gain = isLevel(ratio) ? ', level with Monte Carlo’s' : `, ${brief(ratio)} times below Monte Carlo’s`;
  const size = scientific(best.error) + (best === random ? '' : gain);
  return `At $m = ${m}$ the smallest error (${best.method.label}) is ${size}.`;
}

/** An estimate this many estimated errors from the integral is no matter of chance. */
const IMPLAUSIBLE = 10;

export function describeTrueErrors({ settings: { m }, methods }: Integration): string {
  const exact = methods.at(-1)?.exact;
  if (exact === undefined) return '';
  const results = methods.flatMap((method) => method.results[m] ?? []);
  const best = results.toSorted((x, y) => (x.rmse ?? 0) - (y.rmse ?? 0))[0];
  const distance = best && Math.abs(best.estimate - exact);
  const shown = Number(exact.toPrecision(15));
  // With no spread at all, there is nothing to measure the distance by.
  if (best?.rmse && distance > IMPLAUSIBLE * (best.rmse + roundingFloor(exact))) {
    return `The integral is given as ${shown}, but the best estimate is ${scientific(distance)} from it, far more than its estimated error. Check that it belongs to this integrand, and has enough digits.`;
  }
  return `The integral is ${shown}. Each error here is a single draw, so it scatters round the estimated one.`;
}
