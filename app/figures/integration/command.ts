// The command line that repeats an answer.
import { DEFAULT_EVALUATIONS } from '../../../src/api/estimate.ts';
import { onOneLine } from '../../../src/formula/statements.ts';
import { DEFAULT_SEED } from '../../../src/points/hash.ts';
import type { Question } from '../../work/estimate-jobs.ts';

/** One word for a shell. Double quotes serve on Windows too, but only single ones keep every sign from a POSIX shell. */
export function shellWord(text: string): string {
  // A terminal would obey a control character, whatever quotes it stood in.
  const plain = text.replace(/\p{Cc}/gu, ' ');
  return /["$`\\!%“”„]/.test(plain) ? `'${plain.replaceAll("'", `'\\''`)}'` : `"${plain}"`;
}

export function estimateCommand({ integrand, s, inputs, tolerance, evaluations, seed }: Question): string {
  const flags = {
    integrand: shellWord(onOneLine(integrand)),
    inputs: inputs && shellWord(inputs),
    s: inputs ? undefined : s,
    tolerance,
    evaluations: tolerance === undefined && evaluations === DEFAULT_EVALUATIONS ? undefined : evaluations,
    seed: seed === DEFAULT_SEED ? undefined : seed,
  };
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  return ['interlace estimate', ...given.map(([name, value]) => `--${name} ${value}`)].join(' ');
}
