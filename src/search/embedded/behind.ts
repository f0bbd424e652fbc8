// One vector has to serve every level of an embedded rule, and in few dimensions there may be no good one.
import { evaluateNet } from '../../criterion/evaluate.ts';
import { unlessRefused, type Warning } from '../../errors.ts';
import { latticeNet, type Lattice } from '../../nets/lattice.ts';
import { selectNet } from '../../nets/select.ts';
import { smallSobolNet } from '../../nets/sobol.ts';
import type { Settings } from '../../settings.ts';

/** Embedding usually costs a factor of two or three in e. */
const FAR_BEHIND = 4;

/** With more coordinates than this the rule leads, and higher levels would take longer to judge than to find. */
const MAX_DIMENSION = 8;
const MAX_LEVEL = 16;

/** The level at which the rule's e is greatest beside that of Sobol' points with the same d, and the ratio there. */
function worstLevel(settings: Settings, lattice: Lattice, first: number): { level: number; ratio: number } {
  const { m, s, d } = settings;
  const measure = { ...settings, criterion: 'worst-case' } as const;
  const whole = latticeNet(lattice);
  let worst = { level: first, ratio: 0 };
  for (let level = first; level <= Math.min(m, Math.max(first, MAX_LEVEL)); level++) {
    const own = evaluateNet(selectNet(whole, { m: level }), measure);
    const ratio = Math.sqrt(own / evaluateNet(smallSobolNet(level, s, d), measure));
    if (ratio > worst.ratio) worst = { level, ratio };
  }
  return worst;
}

/** A warning, if an embedded rule that was built for a small e is far behind Sobol' points at some level. */
export function behindWarnings(settings: Settings, lattice: Lattice): Warning[] {
  const { embedded, s, criterion } = settings;
  if (!embedded || s > MAX_DIMENSION || (criterion !== 'worst-case' && criterion !== 'sobolev')) return [];
  // The rule is valid even where e is out of range.
  const worst = unlessRefused(() => worstLevel(settings, lattice, embedded));
  if (!worst || worst.ratio < FAR_BEHIND) return [];
  const message = `At m = ${worst.level}, this embedded rule has ${Math.round(worst.ratio)} times the error e of Sobol' points with the same d. In so few dimensions, use those or a tailored net for every N.`;
  return [{ code: 'behind-sobol', message }];
}
