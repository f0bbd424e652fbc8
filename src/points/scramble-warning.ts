import type { Warning } from '../errors.ts';
import type { Randomization } from './randomize.ts';

const FOR_LATTICE =
  "A least-error rule (the criterion worst-case) gains from digits that scrambling destroys, and can then do worse than the paper's rule. Use a digital shift.";
const FOR_TAILORED =
  "Scrambling destroys the higher order of a tailored net, and leaves it no better than plain Sobol' points. Use a digital shift.";

/** The warning, if a rule that was built for this criterion, or is `tailored`, loses by this randomization. */
export function scrambleWarnings(builtFor: string | undefined, randomize: Randomization): Warning[] {
  if (randomize === 'none' || randomize === 'shift') return [];
  if (builtFor !== 'worst-case' && builtFor !== 'tailored') return [];
  const message = builtFor === 'tailored' ? FOR_TAILORED : FOR_LATTICE;
  return [{ code: 'scrambled-worst-case', field: 'randomize', message }];
}
