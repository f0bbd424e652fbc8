// What a user's function returns, or throws.
import { describe, InputError } from '../errors.ts';

function cureFor(value: unknown): string {
  if (value === undefined) return ' A function in braces needs a return on every path.';
  if (typeof value === 'bigint') return ' Convert it with Number(…).';
  return value instanceof Promise ? ' The function cannot be async here.' : '';
}

/** The value as a number, with true as 1. It may be infinite or NaN. `where` names the point, for a refusal. */
export function returnedNumber(value: unknown, where: () => string, Kind = InputError): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  // Nothing else can reach this promise, and a rejection that nothing handles ends the process.
  if (value instanceof Promise) value.catch(() => undefined);
  const found = value === undefined ? 'nothing' : describe(value);
  const message = `The integrand must return a number, but gave ${found} at ${where()}.${cureFor(value)}`;
  throw new Kind(message, 'integrand');
}

/** What it threw at the point `where`, as an error of this kind. */
export function thrownError(cause: unknown, where: string, Kind = InputError): InputError {
  const reason = cause instanceof Error ? cause.message : describe(cause);
  return Object.assign(new Kind(`The integrand threw at ${where}: ${reason}`, 'integrand'), { cause });
}
