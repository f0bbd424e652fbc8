import { parsePolynomial } from '../algebra/notation.ts';
import { subsetsWithin } from '../weights/weights.ts';
import { inField, InputError, type Warning } from '../errors.ts';
import type { NetFile } from '../formats/read.ts';
import { isPartOfLattice, partOfLatticeWarning } from '../nets/lattice-part.ts';
import { hasPowerModulus, inEmbeddedOrder, latticeNet } from '../nets/lattice.ts';
import { MAX_ROWS, type DigitalNet } from '../nets/net.ts';
import { selectNet } from '../nets/select.ts';
import { noEffectWarning } from '../options.ts';
import type { Rule } from '../search/construct.ts';
import {
  DEFAULT_SETTINGS,
  overrideSettings,
  parseSettings,
  PLAIN_SEARCH,
  type Settings,
  type SettingsInput,
} from '../settings.ts';
import { checkValue, wholeNumber } from '../validation.ts';
import { ignoredFieldWarnings, unpackSource, type Unpacked } from './unpack.ts';

/** Anything that has points. */
export type NetSource = Rule | NetFile | DigitalNet;

/** Settings on top of those that the source states. `m`, `s` and `d` select a part of it, or regroup its matrices. */
export interface NetOptions extends SettingsInput {
  /** Keep this many rows of each matrix, before interlacing. */
  digits?: number | string;
}

export interface OpenNet extends Unpacked {
  warnings: Warning[];
}

function withModulus(net: DigitalNet, text: string): DigitalNet {
  return inField('modulus', 'Modulus', () => {
    const { base, d, m, rows, lattice } = net;
    if (!lattice)
      throw new InputError('this net is not a polynomial lattice, so it has no modulus to replace.');
    const modulus = parsePolynomial(base, text);
    if (!Number.isSafeInteger(modulus) || modulus < base ** m || modulus >= base ** (m + 1)) {
      throw new InputError(`it must have the lattice's degree, m = ${m}.`);
    }
    return latticeNet({ base, d, modulus, generatingVector: lattice.generatingVector }, rows);
  });
}

/** The part of a source that the options select. */
export function openNet(source: NetSource, { digits, ...input }: NetOptions): OpenNet {
  const changes = parseSettings(input);
  const unpacked = unpackSource(source);
  let { net: whole, stated } = unpacked;
  if (changes.base !== undefined && changes.base !== whole.base) {
    throw new InputError(
      `The net is in base ${whole.base}, and cannot be changed to base ${changes.base}.`,
      'base',
    );
  }
  if (changes.modulus !== undefined) {
    const original = whole.lattice?.modulus;
    whole = withModulus(whole, changes.modulus);
    if (whole.lattice?.modulus !== original) stated = { ...stated, ...PLAIN_SEARCH };
  }
  if (hasPowerModulus(whole)) whole = inEmbeddedOrder(whole, changes.embedded);
  const net = selectNet(whole, {
    m: changes.m ?? stated.m,
    s: changes.s,
    d: changes.d,
    digits:
      digits === undefined
        ? undefined
        : checkValue('digits', 'The number of digits', wholeNumber(1, MAX_ROWS), digits),
  });

  const warnings = ignoredFieldWarnings(source, unpacked);
  const unused = whole.s * whole.d - net.s * net.d;
  if (changes.s === undefined && unused > 0) {
    warnings.push({
      code: 'matrices-unused',
      message: `With d = ${net.d}, the last ${unused} of the matrices go unused.`,
    });
  }
  if (isPartOfLattice(whole, net.m)) warnings.push(partOfLatticeWarning(whole, net.base ** net.m));
  if (!whole.lattice && Number(digits) > whole.rows) {
    warnings.push(noEffectWarning('digits', `on this net, whose matrices have only ${whole.rows} rows`));
  }
  if (
    changes.embedded !== undefined &&
    changes.embedded !== whole.tailored?.embedded &&
    !hasPowerModulus(whole)
  ) {
    warnings.push(
      noEffectWarning(
        'embedded',
        'on a net that exists already. Give it to construct or tailor, for a new rule',
      ),
    );
  }
  // A file of matrices says in its settings what a lattice or a tailored net says itself.
  const level = (whole.lattice ?? whole.tailored ?? stated).embedded;
  if (level !== undefined && net.m < level) {
    warnings.push({
      code: 'below-embedded-levels',
      message: `This embedded rule was made for m = ${level} and up. With m = ${net.m} it is a rule, but nothing has made it a good one.`,
    });
  }
  return { net, stated: { ...stated, embedded: level && Math.min(level, net.m) }, warnings };
}

/** Complete settings for an open net: the defaults, then what its source states, and then `measure`. */
export function settingsFor({ net, stated }: OpenNet, measure: SettingsInput): Settings {
  const { base, m, s, d } = net;
  const changes = parseSettings(measure);
  const inherited = {
    ...stated,
    subsetWeights: stated.subsetWeights && subsetsWithin(stated.subsetWeights, s),
  };
  return { ...DEFAULT_SETTINGS, ...overrideSettings(inherited, changes), base, m, s, d };
}
