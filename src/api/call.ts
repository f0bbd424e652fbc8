// What every public function does with its options and its warnings.
import type { WorkOptions } from '../criterion/memory.ts';
import { describe, InputError, quote, type Warning } from '../errors.ts';
import type { Answer } from '../estimate/answer.ts';
import type { Level } from '../integration/tolerance.ts';
import { optionName, Options } from '../options.ts';
import { DEFAULT_SETTINGS, parseSettings, SETTING_KEYS, type SettingKey } from '../settings.ts';

/** The last argument of every public function. */
export interface Work extends WorkOptions {
  /**
   * Called with each warning. Without it, a warning that the result has no place for goes to `console.warn`, and so
   * does one about an option with no effect.
   */
  onWarning?: (warning: Warning) => void;
  /** Called by `integrate` with a tolerance, with the result for each m in turn. */
  onLevel?: (level: Level) => void;
  /** Called by `estimate` with the answer so far. Only the last has been checked for jumps and tails. */
  onAnswer?: (answer: Answer<number | number[]>) => void;
  /** Ends a run of `estimate`, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

interface CallKind {
  /** What the function makes, as in "`seed` has no effect on the points". */
  subject: string;
  /** Whether the result has a list of warnings. */
  returnsWarnings?: boolean;
  /** Whether an option that is neither a setting nor the function's own gets a warning. It is refused otherwise. */
  allowsUnknown?: boolean;
  /** What it takes of the last argument, besides what every function does. */
  takes?: (keyof Work)[];
}

const MAX_PRINTED = 100;
const printed = new Set<string>();

/** Prints a warning once, so that a call in a loop does not flood the console. */
function printWarning({ message }: Warning): void {
  if (printed.has(message)) return;
  if (printed.size === MAX_PRINTED) printed.clear();
  printed.add(message);
  console.warn(`interlace-qmc: ${message}`);
}

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A warning for an argument that is no object, as in `construct(12)`. */
function argumentWarnings(argument: unknown, example: string): Warning[] {
  if (argument === undefined || isRecord(argument)) return [];
  const message = `An argument has no effect: it is ${describe(argument)}, where an object such as ${example} belongs.`;
  return [{ code: 'no-effect', message }];
}

/** Complete settings, such as a rule's, are passed on as a whole: their defaults are nobody's request. */
function isUnrequestedDefault(given: object, key: string | undefined): boolean {
  const isComplete = Object.keys(DEFAULT_SETTINGS).every((setting) => setting in given);
  return isComplete && Reflect.get(given, key ?? '') === DEFAULT_SETTINGS[key as SettingKey];
}

function checkWork(work: Work): Work {
  for (const key of ['onProgress', 'onWarning', 'onLevel', 'onAnswer'] as const) {
    if (work[key] && typeof work[key] !== 'function') {
      throw new InputError(`${optionName(key)} must be a function, not ${describe(work[key])}.`, key);
    }
  }
  if (Number.isNaN(Number(work.memoryLimit ?? 0))) {
    const found = describe(work.memoryLimit);
    throw new InputError(
      `${optionName('memoryLimit')} must be a number of bytes, not ${found}.`,
      'memoryLimit',
    );
  }
  return work;
}

/** One call of a public function. It takes its options, then says `begin`, and then does its work. */
export class Call<Given extends object> extends Options<Given> {
  readonly work: Work;
  /** Every warning so far. */
  readonly reported: Warning[] = [];
  private readonly kind: CallKind;
  private readonly misuse: Warning[];

  constructor(kind: CallKind, given: Given, work: Work) {
    super(isRecord(given) ? given : ({} as Given));
    this.kind = kind;
    const workOptions = new Options<Work>(isRecord(work) ? work : {});
    this.work = checkWork(workOptions.take('onProgress', 'onWarning', 'memoryLimit', ...(kind.takes ?? [])));
    this.misuse = [
      ...argumentWarnings(given, kind.allowsUnknown ? "{ name: 'net.txt' }" : '{ m: 12 }'),
      ...argumentWarnings(work, '{ onProgress }'),
      ...workOptions.warnings(`in the last argument, which takes ${workOptions.known.join(', ')}`),
    ];
  }

  /** Reports the options that were not taken, and these warnings, before any long work. */
  begin(warnings: readonly Warning[] = []): void {
    if (!this.kind.allowsUnknown) this.checkUnused();
    const unused = this.warnings(`on ${this.kind.subject}`);
    const requested = unused.filter(({ field }) => !isUnrequestedDefault(this.given, field));
    this.warn([...this.misuse, ...requested, ...warnings]);
  }

  warn(warnings: readonly Warning[]): void {
    for (const warning of warnings) {
      this.reported.push(warning);
      if (this.work.onWarning) this.work.onWarning(warning);
      else if (!this.kind.returnsWarnings || warning.code === 'no-effect') printWarning(warning);
    }
  }

  /** Refuses a name that is misspelt, and a setting with a value that it could never have. */
  private checkUnused(): void {
    for (const [key, value] of this.unused) {
      if (SETTING_KEYS.includes(key as SettingKey)) {
        parseSettings({ [key]: value });
      } else if (!this.known.includes(key)) {
        throw new InputError(
          `There is no setting ${quote(key)}. This function takes ${this.known.join(', ')}.`,
        );
      }
    }
  }
}
