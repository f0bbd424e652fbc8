// The library's messages, in the words of the command line.
import type { Warning } from '../errors.ts';
import { flagName } from '../settings.ts';

/** Rewrites the options that `optionName` names as flags: `maxDigits: 63` becomes --max-digits 63. */
export function withFlags(message: string): string {
  // A user's text stands in double quotes, and is left as it is.
  return message.replace(
    /"(?:[^"\\]|\\.)*"|`([a-zA-Z]+)(?:: '?([\w-]+)'?)?`/g,
    (text, key?: string, value?: string) => {
      if (key === undefined) return text;
      return value === undefined ? `--${flagName(key)}` : `--${flagName(key)} ${value}`;
    },
  );
}

export function warn({ code, message }: Warning): void {
  const advice = code === 'repeated-components' ? ' --no-repeats avoids them while it can.' : '';
  console.error(`warning: ${withFlags(message)}${advice}`);
}

/** Says something that is worth knowing, where nothing is wrong. */
export function note(message: string): void {
  console.error(`note: ${message}`);
}
