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
import { missingFile, mRangeOf, type NetChoice } from './choice.ts';
import { importedChoice } from './imported-net.ts';
import { pinStyle } from './net-styles.ts';
import { latticeChoice, sequenceChoices, vectorChoices } from './nets.ts';
import { tailoredChoice } from './other-rules.ts';
import { judgedBy } from './quantities.ts';
import { atM } from './rule.ts';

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

/** A net that is made for settings of its own, and takes from `settings` only its number of points. */
function following(choice: NetChoice, settings: Settings): NetChoice {
  const own = choice.settings;
  const [first, last] = mRangeOf(choice);
  const m = Math.min(last, Math.max(first, matchingM(own.base, settings)));
  // This throws if it cannot be built at that size.
  workloadOf(own.embedded ? own : atM(own, m));
  return { ...choice, sizes: { ...choice.sizes, m } };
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
  const offered = [
    latticeChoice(own),
    tailoredChoice(own),
    ...sequenceChoices(own, storedNets),
    ...vectorChoices(own, seed),
  ];
  const builtIn = offered.find(({ id }) => id === given.kind);
  const choice = builtIn
    ? following(builtIn, settings)
    : pinnedImport(given.kind, own.d, settings, storedNets);
  if (choice.obstacle && !missingFile(choice)) throw new InputError(toPlainText(choice.obstacle));
  // Not every criterion has a formula for every base and d.
  if (choice.kind !== 'tailored') {
    defineCriterion({ ...judgedBy(settings, 'bound'), base: choice.sizes.base, d: choice.sizes.d });
  }
  const pin = pinOf(given.kind, own, seed);
  return { ...choice, id: `pin:${formatPin(pin)}`, pin, style: pinStyle(index) };
}
