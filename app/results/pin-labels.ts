// Nets of one kind are named by what sets them apart: "Lattice (d = 1)".
import { DEFAULT_SEED } from '../../src/points/hash.ts';
import { DEFAULT_SETTINGS, flagName } from '../../src/settings.ts';
import type { Params } from '../link/params.ts';
import { pinnedKeys, type Pin, type PinnedKey } from '../link/pins.ts';
import { CRITERION_OF } from '../text/criteria.ts';
import { literal } from '../text/markup.ts';
import { isPinnedLattice, type NetChoice } from './choice.ts';
import { labelsOf } from './nets.ts';

const LONGEST_TEXT = 20;

function shorten(text: string): string {
  const letters = [...text.trim().replace(/\s+/g, ' ')];
  return literal(letters.slice(0, LONGEST_TEXT).join('')) + (letters.length > LONGEST_TEXT ? '…' : '');
}

const weightsNamed =
  (name: string) =>
  (text?: string): string =>
    text === undefined ? '' : `${name} ${shorten(text)}`;

/** The words for a value, which is undefined where it is the default. */
const WORDS: Record<PinnedKey, (value: string | undefined, all: Params) => string> = {
  base: (base = '2') => `base ${base}`,
  d: (d = String(DEFAULT_SETTINGS.d)) => `$d = ${d}$`,
  alpha: (alpha = String(DEFAULT_SETTINGS.alpha)) => `$α = ${alpha}$`,
  weights: (text = DEFAULT_SETTINGS.weights, all) =>
    'spod-weights' in all || 'subset-weights' in all ? '' : weightsNamed('weights')(text),
  orderWeights: weightsNamed('order weights'),
  spodWeights: weightsNamed('SPOD weights'),
  subsetWeights: weightsNamed('subset weights'),
  criterion: (name = 'paper’s criterion') => (name === CRITERION_OF.error ? 'least error' : name),
  modulus: (text, { m }) => (text === undefined ? 'default $p$' : `$p$ = ${shorten(text)} at $m = ${m}$`),
  moduli: (count) => (count === undefined ? 'one modulus' : `${count} moduli`),
  noRepeats: (isOn) => (isOn ? 'no repeats' : 'repeats allowed'),
  refine: (isOn) => (isOn ? 'refined' : 'not refined'),
  embedded: (level, { m }) => (level === undefined ? 'not embedded' : `embedded, ${level} to ${m}`),
  seed: (seed = String(DEFAULT_SEED)) => `seed ${seed}`,
};

function differs(key: PinnedKey, first: Pin, second: Pin): boolean {
  const name = flagName(key);
  const hasOwnM = (key === 'modulus' || key === 'embedded') && name in first.values;
  return first.values[name] !== second.values[name] || (hasOwnM && first.values.m !== second.values.m);
}

/** In words, where a pin differs from any of `others`. Its d is also named wherever the `family` has several. */
function describeDifferences(pin: Pin, others: Pin[], family: Pin[]): string {
  const keys = pinnedKeys(pin.kind).filter((key) =>
    (key === 'd' ? family : others).some((other) => differs(key, pin, other)),
  );
  if (keys.length === 0) return 'pinned';
  const words = keys.map((key) => WORDS[key](pin.values[flagName(key)], pin.values));
  // Only other kinds of weights have no words for their absence.
  return words.filter(Boolean).join(', ') || 'product weights';
}

/** Without what the note says already: whether the net is embedded, and where it gives d, whether it is interlaced. */
function shortLabels(
  net: NetChoice,
  kind: string,
  note: string,
): Pick<NetChoice, 'label' | 'componentsLabel'> {
  if (kind === 'tailored') return labelsOf(1, 'Tailored net');
  if (kind !== 'lattice') return net;
  const labels = labelsOf(net.sizes.d, 'Lattice', 'lattice');
  return note.includes('$d = ') ? { ...labels, label: 'Lattice' } : labels;
}

/**
 * The nets, with new labels for those of a kind that has a pin among them. `presentOf` gives the pin of
 * a kind under the present settings, which need not be on show.
 */
export function setApart(nets: NetChoice[], presentOf: (kind: string) => Pin): NetChoice[] {
  const pins = nets.flatMap(({ pin }) => pin ?? []);
  const named = nets.map((net) => {
    const kind = net.pin?.kind ?? net.id;
    const family = pins.filter((pin) => pin.kind === kind);
    // An import's label has its d already.
    if (family.length === 0 || net.kind === 'import') return net;
    const present = presentOf(kind);
    // A pin is set against the present net, and that against all the pins.
    const note = describeDifferences(net.pin ?? present, net.pin ? [present] : family, [...family, present]);
    const { label, componentsLabel } = shortLabels(net, kind, note);
    return { ...net, label: `${label} (${note})`, componentsLabel: `${componentsLabel} (${note})` };
  });
  // Long weights can agree as far as they are shown.
  return named.map((net, i) => {
    const earlier = named.slice(0, i).filter(({ label }) => label === net.label).length;
    if (earlier === 0 || !net.pin) return net;
    const number = `, no. ${earlier + 1}`;
    return { ...net, label: net.label + number, componentsLabel: net.componentsLabel + number };
  });
}

/** What a caption calls the first net, the lattice, which needs its label once others are pinned beside it. */
export function latticeName([first, ...others]: Pick<NetChoice, 'label' | 'pin'>[]): string {
  return others.some(isPinnedLattice) ? first.label : 'the lattice';
}
