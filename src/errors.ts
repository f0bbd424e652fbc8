/** One answer to a question about a file: a value for the option that is the question's `field`. */
export interface Choice {
  value: string | number;
  label: string;
}

/** Input that cannot be used. The message names the cause and is fit to show to a user. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /** The setting or option at fault, by its name in the library (`orderWeights`), if there is one. */
  readonly field: string | undefined;

  /** Present when the message is a question. Call again, with one of these as the option `field`. */
  readonly choices: readonly Choice[] | undefined;

  constructor(message: string, field?: string, choices?: readonly Choice[]) {
    super(message);
    this.field = field;
    this.choices = choices;
  }
}

/** Something that looks wrong in a result that is valid all the same. */
export interface Warning {
  /** Stable, for programs to tell warnings apart. Later releases may add codes. */
  code: string;
  message: string;
  /** The setting or option that it is about, if there is one. */
  field?: string;
  /** Present when a reader had to assume the first of these. Give one as the option `field` to settle it. */
  choices?: readonly Choice[];
}

/** The result, or the refusal of the input as a value. Any other error is thrown. */
export function attempt<T>(task: () => T): T | InputError {
  try {
    return task();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The result, or undefined if the input is refused. */
export function unlessRefused<T>(task: () => T): T | undefined {
  const result = attempt(task);
  return result instanceof InputError ? undefined : result;
}

/** Runs `read`, and charges any bad input that it finds to one field. */
export function inField<T>(field: string | undefined, label: string, read: () => T): T {
  const result = attempt(read);
  if (result instanceof InputError) throw new InputError(`${label}: ${result.message}`, field);
  return result;
}

/** The same for warnings. */
export function labelled(field: string, label: string, warnings: readonly Warning[]): Warning[] {
  return warnings.map(({ code, message }) => ({ code, field, message: `${label}: ${message}` }));
}

/** A user's text, short enough for a message and with its control characters made visible. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** Any value, as a message names it. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  if (value instanceof Promise) return 'a promise';
  if (typeof value === 'bigint') return `the BigInt ${quote(`${value}n`)}`;
  return typeof value === 'object' && value !== null ? 'an object' : quote(String(value));
}

/** 1048576 as "1,048,576", whatever the locale. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : nouns}`;
}
