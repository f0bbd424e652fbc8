// The library's messages, in the words of the command line.
import type { Warning } from '../errors.ts';
import { flagName } from '../settings.ts';

export const ERASE_LINE = '\r\x1b[K';

/** On a terminal, a message takes the place of any progress on its line. */
const say = (text: string): void => console.error(process.stderr.isTTY ? ERASE_LINE + text : text);

/** Rewrites the options that `optionName` names as flags: `maxDigits: 63` becomes --max-digits 63. */
export function withFlags(message: string): string {
  // A user's text stands in double quotes, or on lines behind a bar, and is left as it is.
  return message.replace(
    /\n {2}\| .*|"(?:[^"\\]|\\.)*"|`([a-zA-Z]+)(?:: '?([\w-]+)'?)?`/g,
    (text, key?: string, value?: string) => {
      if (key === undefined) return text;
      return value === undefined ? `--${flagName(key)}` : `--${flagName(key)} ${value}`;
    },
  );
}

/** The answers to a question, each as the flag that gives it, on lines of their own. */
export function choiceLines({ field = '', choices = [] }: Pick<Warning, 'field' | 'choices'>): string {
  const flags = choices.map(({ value }) => `--${flagName(field)} ${value}`);
  const width = Math.max(...flags.map((flag) => flag.length));
  return choices.map(({ label }, i) => `\n  ${flags[i].padEnd(width)}  ${label}`).join('');
}

export function warn(warning: Warning): void {
  const { code, message } = warning;
  const advice = code === 'repeated-components' ? ' --no-repeats avoids them while it can.' : '';
  say(`warning: ${withFlags(message)}${advice}${choiceLines(warning)}`);
}

/** Says something that is worth knowing, where nothing is wrong. */
export function note(message: string): void {
  say(`note: ${message}`);
}
