// No reader guesses in silence. What a file leaves open is a question, which an option of `read` answers. The page
// shows its choices as buttons, and the command line as flags.
import { InputError, type Choice, type Warning } from '../../errors.ts';
import type { ReadOptions } from '../format.ts';

export interface Question {
  field: keyof ReadOptions;
  /** It names no option, since the page shows it too. */
  message: string;
  choices: Choice[];
}

/** For a question with no likely answer. The file is not read until there is one. */
export function ask({ field, message, choices }: Question): InputError {
  return new InputError(message, field, choices);
}

/** For a question whose first choice is taken for now: it is the likely one, or the one that a release took. */
export function assume(code: string, question: Question): Warning {
  return { code, ...question };
}
