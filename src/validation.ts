// Checks of single values, whose messages say what was wanted. Settings, options, links and files all use them.
import * as v from 'valibot';
import { describe, grouped, InputError } from './errors.ts';

/** A whole number in a range, or its digits as text. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): v.GenericSchema<unknown, number> {
  const range =
    most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${grouped(most)}`;
  const digits = least < 0 ? /^-?\d+$/ : /^\d+$/;
  return v.message(
    v.pipe(
      v.union([v.number(), v.pipe(v.string(), v.trim(), v.regex(digits), v.transform(Number))]),
      v.integer(),
      v.minValue(least),
      v.maxValue(most),
    ),
    `a whole number ${range}`,
  );
}

export function oneOf<const T extends readonly string[]>(names: T): v.GenericSchema<unknown, T[number]> {
  return v.picklist(names, `one of ${names.join(', ')}`);
}

const ON = [true, '', '1', 'true', 'on'];
const OFF = [false, '0', 'false', 'off'];
export const onOrOff: v.GenericSchema<unknown, boolean> = v.pipe(
  v.custom<string | boolean>((value) => [...ON, ...OFF].includes(value as string), 'on or off'),
  v.transform((value) => ON.includes(value)),
);

/** The value as the schema reads it, or an error that says what was wanted. */
export function checkValue<T>(
  field: string,
  label: string,
  schema: v.GenericSchema<unknown, T>,
  value: unknown,
): T {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  const [{ message, input }] = result.issues;
  throw new InputError(`${label} must be ${message}, not ${describe(input)}.`, field);
}
