// Text that has a value here, and another value in a language that people paste from.
import { InputError, quote, type Warning } from '../errors.ts';

/** What gives away the language that a formula was written in. */
const MARKS = {
  NumPy: /(?<![\w.])(?:np|numpy|jnp|torch|math|scipy|sp|special|stats|norm)\.[a-zA-Z]/,
  MATLAB: /@\(|(?<!\d)\.[*/]|\.\^/,
  spreadsheet: /^\s*=/,
};

export type Language = keyof typeof MARKS;

/** The places at which one formula reads two ways. */
export class Readings {
  private readonly reported = new Set<string>();

  /** Weights are never refused here, since a rule file that states them has to open. */
  constructor(
    private readonly formula: string,
    private readonly mayRefuse: boolean,
    private readonly warnings: Warning[],
  ) {}

  isFrom(...languages: Language[]): boolean {
    return languages.some((language) => MARKS[language].test(this.formula));
  }

  /** Refuses a text that is sure to come from the other language, and warns of one that only may. */
  report(text: string, ours: string, advice: string, isSure: boolean): void {
    if (isSure && this.mayRefuse) throw new InputError(`${quote(text)} reads two ways. ${advice}`);
    if (this.reported.has(text)) return;
    this.reported.add(text);
    const message = `${quote(text)} reads two ways, and is taken as ${quote(ours)}. ${advice}`;
    this.warnings.push({ code: 'two-readings', message });
  }

  /** The same, where both readings can be typed. `where` names the languages that have the second. */
  differ(text: string, ours: string, theirs: string, where: string, isSure: boolean): void {
    this.report(text, ours, `Write ${quote(ours)}, or ${quote(theirs)} as in ${where}.`, isSure);
  }
}
