import { defineProblem } from '../criterion/problem.ts';
import { valueAsNumber } from '../criterion/range.ts';
import { ROWS } from '../criterion/worst-case/rows/row-automaton.ts';
import { InputError } from '../errors.ts';
import type { DigitalNet } from '../nets/net.ts';
import { optionName } from '../options.ts';
import { tailorNet } from '../search/tailored/tailor.ts';
import {
  overrideSettings,
  parseSettings,
  resolveSettings,
  type Settings,
  type SettingsInput,
} from '../settings.ts';
import { Call, type Work } from './call.ts';
import { openNet, settingsFor, type NetSource, type OpenNet } from './source.ts';
import { givenWeightWarnings, takeMeasure } from './take.ts';

export interface TailorOptions extends SettingsInput {
  /** A tailored net with fewer points, which stay the first of the new one. Its settings are the defaults. */
  extend?: NetSource;
}

/** A net with the settings that it was made for, and is judged by. */
export type TailoredNet = DigitalNet & { readonly settings: Partial<Settings> };

const FOR_LATTICES = 'on a tailored net, which has no polynomials. It is for construct';

/** Why each setting of a lattice means nothing here. */
const NO_EFFECT = {
  d: 'on a tailored net, which is not interlaced: it gets its order from alpha alone',
  criterion: 'on a tailored net, which always minimises the worst-case error',
  modulus: FOR_LATTICES,
  moduli: FOR_LATTICES,
  method: FOR_LATTICES,
  noRepeats: FOR_LATTICES,
};

/** The settings that every tailored net has. */
const FIXED = { base: 2, d: 1, criterion: 'worst-case' } as const;

function takeFixed(call: Call<TailorOptions>): void {
  const { base = 2, d, criterion } = parseSettings(call.take('base', 'd', 'criterion'));
  if (base !== 2) {
    throw new InputError(
      `Tailored nets are for base 2 only, not base ${base}. Construct a lattice rule.`,
      'base',
    );
  }
  for (const [key, reason] of Object.entries(NO_EFFECT)) {
    const isMet = (key === 'd' && d === FIXED.d) || (key === 'criterion' && criterion === FIXED.criterion);
    if (!isMet) call.ignore(key as keyof typeof NO_EFFECT, reason);
  }
}

function checkExtension({ net }: OpenNet, { m, s }: Partial<Settings>): void {
  const name = optionName('extend');
  if (!net.tailored || net.rows > ROWS) {
    throw new InputError(`${name} needs a net that tailor made, and this is another kind.`, 'extend');
  }
  if (m === undefined || m <= net.m) {
    throw new InputError(
      `The net to extend has m = ${net.m}, so give ${optionName('m', net.m + 1)} or more.`,
      'm',
    );
  }
  if (s !== undefined && s !== net.s) {
    throw new InputError(`${name} adds points and no coordinates, so s has to stay ${net.s}.`, 's');
  }
}

/** The settings of a longer net: those of the shorter, with the changes on top, and every level from its own. */
function extendedSettings(shorter: OpenNet, changes: Partial<Settings>): Partial<Settings> {
  checkExtension(shorter, changes);
  const { net } = shorter;
  const embedded = net.tailored?.embedded ?? net.m;
  return { ...overrideSettings(settingsFor(shorter, {}), changes), embedded };
}

/** A net in base 2 whose every row is chosen to minimise the worst-case error. It is for digital shifts. */
export function tailor(options: TailorOptions = {}, work: Work = {}): TailoredNet {
  const call = new Call({ subject: 'a tailored net' }, options, work);
  const measure = takeMeasure(call);
  const given = parseSettings({ ...call.take('m', 's', 'embedded', 'refine'), ...measure });
  takeFixed(call);
  const { extend } = call.take('extend');
  const shorter = extend === undefined ? undefined : openNet(extend, {});
  if (shorter) call.ignore('embedded', 'on an extended net, which keeps its levels and gains each new one');
  const settings = resolveSettings({ ...(shorter ? extendedSettings(shorter, given) : given), ...FIXED });
  call.begin(givenWeightWarnings(settings, measure));

  const { net, squaredError, warnings } = tailorNet({ ...settings, extend: shorter?.net }, call.work);
  // An e² that no double holds is refused, as it is for a lattice.
  valueAsNumber(defineProblem(settings), squaredError);
  call.warn(warnings);
  return { ...net, settings };
}
