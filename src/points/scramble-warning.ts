import type { Warning } from '../errors.ts';
import type { Randomization } from './randomize.ts';

/** The warning, if a rule that was built for this criterion loses by this randomization. */
export function scrambleWarnings(criterion: string | undefined, randomize: Randomization): Warning[] {
  if (criterion !== 'worst-case' || randomize === 'none' || randomize === 'shift') return [];
  const message =
    "A worst-case rule gains from digits that scrambling destroys, and can then do worse than the paper's rule. Use a digital shift.";
  return [{ code: 'scrambled-worst-case', field: 'randomize', message }];
}
