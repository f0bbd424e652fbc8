// A pin, as one of the nets that the page can show.
import { defineCriterion } from '../../src/criterion/criteria.ts';
import { InputError, quote } from '../../src/errors.ts';
import { DEFAULT_SEED } from '../../src/points/hash.ts';
import { largestM, parseSettings, type Settings } from '../../src/settings.ts';
import { checkValue, wholeNumber } from '../../src/validation.ts';
import { readSettings } from '../link/params.ts';
import { formatPin, parsePin, pinOf, type Pin } from '../link/pins.ts';
import { workloadOf } from '../link/workload.ts';
import { isImport, type StoredNet } from '../storage/stored-nets.ts';
import { toPlainText } from '../text/markup.ts';
import { importedChoice } from './imported-net.ts';
import { pinStyle } from './net-styles.ts';
import {
  latticeChoice,
  niederreiterXingChoice,
  standardChoice,
  vectorChoices,
  type NetChoice,
} from './nets.ts';
import { judgedBy } from './quantities.ts';
import { atM } from './rule.ts';

/** The pin that would keep a net on show as it is now. */
export function pinFor(net: NetChoice, settings: Settings, seed: number): Pin {
  if (net.pin) return net.pin;
  if (net.ruleSettings) return pinOf('lattice', net.ruleSettings, seed);
  return pinOf(net.id, { ...settings, d: net.sizes.d }, seed);
}

/** The m that gives about as many points in this base as the settings have. */
const matchingM = (base: number, { base: given, m }: Settings): number =>
  Math.max(1, largestM(base, given ** m));

function settingsOf({ values }: Pin, settings: Settings): Settings {
  const { base = 2 } = parseSettings({ base: values.base });
  const params = { m: String(matchingM(base, settings)), ...values, s: String(settings.s) };
  const { settings: own, faults } = readSettings(params);
  const [fault] = Object.values(faults);
  if (fault) throw new InputError(fault);
  return own;
}

function pinnedImport(kind: string, d: number, settings: Settings, storedNets: StoredNet[]): NetChoice {
  const stored = storedNets.filter(isImport).find(({ id }) => id === kind);
  if (!stored) {
    const advice = kind.startsWith('file-') ? ' Links do not carry imported files: import it here too.' : '';
    throw new InputError(`This browser has no net ${quote(kind)}.${advice}`);
  }
  const count = stored.net.s * stored.net.d;
  if (d > count) throw new InputError(`${stored.name} has ${count} matrices, too few to interlace by ${d}.`);
  return importedChoice({ ...stored, d }, 0, settings);
}

function builtInChoice(
  kind: string,
  own: Settings,
  seed: number,
  storedNets: StoredNet[],
): NetChoice | undefined {
  if (kind === 'lattice') return latticeChoice(own);
  if (kind === 'sobol' || kind === 'sobol-2003' || kind === 'niederreiter') return standardChoice(kind, own);
  if (kind === 'niederreiter-xing') return niederreiterXingChoice(own, storedNets);
  return vectorChoices(own, seed).find(({ id }) => id === kind);
}

/** A net that is built for `own`, whatever it is asked for, and takes from `settings` only its number of points. */
function following(choice: NetChoice, own: Settings, settings: Settings): NetChoice {
  const mRange = choice.mRange ?? [1, largestM(own.base)];
  const m = Math.min(mRange[1], Math.max(mRange[0], matchingM(own.base, settings)));
  const { searchSeconds, evaluationSeconds } = workloadOf(own.embedded ? own : atM(own, m));
  const finding = choice.id === 'lattice' ? searchSeconds * own.moduli + evaluationSeconds : 0;
  const seconds = finding + choice.evaluations * evaluationSeconds;
  return {
    ...choice,
    sizes: { ...choice.sizes, m },
    // A range also tells the views that a net is out of step with m.
    mRange: own.base === settings.base ? choice.mRange : mRange,
    evaluations: seconds / workloadOf(settings).evaluationSeconds || 0,
    build: (context, wanted) => choice.build(context, atM(own, wanted.m)),
  };
}

/** Throws an `InputError` that says why, if the pin is bad or cannot follow the settings. */
export function pinnedChoice(
  text: string,
  index: number,
  settings: Settings,
  storedNets: StoredNet[],
): NetChoice {
  const given = parsePin(text);
  const own = settingsOf(given, settings);
  const seed = checkValue('seed', 'The seed', wholeNumber(0), given.values.seed ?? DEFAULT_SEED);
  const builtIn = builtInChoice(given.kind, own, seed, storedNets);
  const choice = builtIn
    ? following(builtIn, own, settings)
    : pinnedImport(given.kind, own.d, settings, storedNets);
  if (choice.obstacle && !choice.missing) throw new InputError(toPlainText(choice.obstacle));
  // Not every criterion has a formula for every base and d.
  defineCriterion({ ...judgedBy(settings, 'bound'), base: choice.sizes.base, d: choice.sizes.d });
  const pin = pinOf(given.kind, own, seed);
  return { ...choice, id: `pin:${formatPin(pin)}`, pin, style: pinStyle(index) };
}
