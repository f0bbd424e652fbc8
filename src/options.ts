import type { Warning } from './errors.ts';

/** An option as a message names it, with a value if one is advised. The command line rewrites it as a flag. */
export function optionName(key: string, value?: string | number): string {
  if (value === undefined) return `\`${key}\``;
  return typeof value === 'string' ? `\`${key}: '${value}'\`` : `\`${key}: ${value}\``;
}

export function noEffectWarning(field: string, reason: string): Warning {
  return { code: 'no-effect', field, message: `${optionName(field)} has no effect ${reason}.` };
}

/**
 * The options that a caller gave. Code gets at one only by taking it, so whatever is left at the end cannot have had
 * an effect, and gets a warning. A new option needs no entry in any list for that.
 */
export class Options<Given extends object> {
  private readonly taken = new Set<string>();
  private readonly reasons = new Map<string, string>();

  constructor(protected readonly given: Given) {}

  /** Those of these options that were given. */
  take<Key extends keyof Given & string>(...keys: Key[]): Pick<Given, Key> {
    const values = {} as Pick<Given, Key>;
    for (const key of keys) {
      this.taken.add(key);
      if (this.given[key] !== undefined) values[key] = this.given[key];
    }
    return values;
  }

  /** Takes back an option that turns out not to matter. The reason ends the sentence "… has no effect". */
  ignore(key: keyof Given & string, reason: string): void {
    this.taken.delete(key);
    this.reasons.set(key, reason);
  }

  /** The options that have been asked for, whether or not they were given. */
  get known(): string[] {
    return [...new Set([...this.taken, ...this.reasons.keys()])];
  }

  /** The options that were given and not taken. */
  get unused(): [key: string, value: unknown][] {
    return Object.entries(this.given).filter(([key, value]) => value !== undefined && !this.taken.has(key));
  }

  /** A warning for each of those, with its own reason or else this one. */
  warnings(reason: string): Warning[] {
    return this.unused.map(([key]) => noEffectWarning(key, this.reasons.get(key) ?? reason));
  }
}
