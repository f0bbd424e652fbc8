// What a saved figure or table shows, as a sentence, a file name and columns.
import { grouped } from '../../src/errors.ts';
import { onOneLine } from '../../src/formula/statements.ts';
import type { Randomization } from '../../src/points/randomize.ts';
import type { Settings } from '../../src/settings.ts';
import { literal } from './markup.ts';
import { randomizationNoun } from './randomizations.ts';
import { numberCell, type Table } from './table.ts';

export interface About {
  /** Those that it depends on. */
  settings?: Partial<Settings>;
  /** It runs over m, so that the chosen m says nothing about it. */
  isSweep?: boolean;
  /** `name` is that of a built-in example. */
  integrand?: { formula: string; name?: string };
  randomizations?: Randomization[];
  replications?: number;
  seed?: number;
  /** Pinned nets may be on show, whose names say where they depart from the settings. */
  hasPins?: boolean;
  /** Anything else, by its name in markup. */
  more?: Record<string, string | number>;
}

interface Fact {
  /** Its name in a file's name and in CSV. */
  key: string;
  value: string | number;
  /** Name and value, in markup. */
  text: string;
  /** What a file's name says in place of the value. */
  short?: string;
}

const symbol = (key: string, value: number, name = key): Fact => ({
  key,
  value,
  text: `$${name} = ${value}$`,
});

function phrase(key: string, name: string, value: string | number): Fact {
  const line = typeof value === 'string' ? onOneLine(value) : value;
  return { key, value: line, text: `${name}${name.endsWith('$') ? ' =' : ''} ${literal(String(line))}` };
}

const switchedOn = (key: string, text: string): Fact => ({ key, value: 1, text, short: '' });

/** Sizes and weights always, and the rest where it is not the default. */
function settingFacts(settings: Partial<Settings>, isSweep = false): (Fact | false | undefined | '' | 0)[] {
  const { base, m, s, alpha, d, weights, orderWeights, spodWeights, subsetWeights } = settings;
  const { modulus, criterion, moduli, noRepeats, refine, embedded } = settings;
  const hasProductWeights = spodWeights === undefined && subsetWeights === undefined;
  return [
    base && base !== 2 && symbol('base', base, 'b'),
    // A typed modulus is for one m, and an embedded rule's first parts depend on its last.
    m && (!isSweep || modulus !== undefined || embedded !== undefined) && symbol('m', m),
    s && symbol('s', s),
    alpha && symbol('alpha', alpha, 'α'),
    d && symbol('d', d),
    hasProductWeights && weights && phrase('weights', 'weights', weights),
    spodWeights && phrase('spod-weights', 'SPOD weights', spodWeights),
    subsetWeights && phrase('subset-weights', 'subset weights', subsetWeights),
    orderWeights && phrase('order-weights', 'order weights', orderWeights),
    modulus && phrase('modulus', 'modulus', modulus),
    criterion && criterion !== 'sobolev' && phrase('criterion', 'criterion', criterion),
    moduli && moduli > 1 && { key: 'moduli', value: moduli, text: `best of ${moduli} moduli` },
    noRepeats && switchedOn('no-repeats', 'no repeated components'),
    refine && switchedOn('refine', 'refined'),
    embedded && phrase('embedded', 'embedded from level', embedded),
  ];
}

function randomizationFact(kinds: Randomization[]): Fact {
  const names = kinds.map(randomizationNoun);
  const text = kinds.every((kind) => kind === 'none') ? 'not randomized' : names.join(' and ');
  return { key: 'randomize', value: kinds.join(' ') || 'none', text };
}

/** Letters, digits and the few signs that every file system and LaTeX accept in a name. */
function slug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[$^{}’]/g, '')
    .replace(/[^A-Za-z0-9.+]+/g, '-')
    .replace(/^[-.]+|[-.]+$/g, '');
}

export function factsOf(about: About): Fact[] {
  const { settings = {}, isSweep, integrand, randomizations, replications, seed, more = {} } = about;
  return [
    ...settingFacts(settings, isSweep),
    integrand && { ...phrase('integrand', 'integrand', integrand.formula), short: integrand.name },
    randomizations && randomizationFact(randomizations),
    replications && {
      key: 'replications',
      value: replications,
      text: `${grouped(replications)} replications`,
    },
    seed !== undefined && phrase('seed', 'seed', seed),
    ...Object.entries(more).map(([name, value]) => phrase(slug(name).toLowerCase(), name, value)),
  ].filter((fact) => typeof fact === 'object');
}

/** A list of ten thousand weights would bury the figure. */
const LONGEST_FACT = 400;

export function describeFacts(title: string, facts: Fact[], hasPins = false): string {
  const texts = facts.map(({ text }) =>
    text.length > LONGEST_FACT ? `${text.slice(0, LONGEST_FACT)}…` : text,
  );
  return texts.length > 0
    ? `${title}: ${texts.join('; ')}${hasPins ? ', unless a net’s name says otherwise' : ''}.`
    : `${title}.`;
}

const LONGEST_VALUE = 24;
/** File systems allow 255 bytes. */
const LONGEST_NAME = 200;

/** Such as `decay_s5_alpha2_d2_weights-j-2`. */
export function fileNameOf(name: string, facts: Fact[]): string {
  const parts = facts.map(({ key, value, short }) => {
    const text = slug(slug(short ?? String(value)).slice(0, LONGEST_VALUE));
    return typeof value === 'number' || text === '' ? key + text : `${key}-${text}`;
  });
  return [name, ...parts].join('_').slice(0, LONGEST_NAME);
}

/**
 * A last column for each fact. Unlike a comment, that is CSV to every reader, and the tables of several settings can be
 * stacked. A long text stands in the first row alone.
 */
export function withFacts({ columns, rows }: Table, facts: Fact[]): Table {
  const cellsAt = (row: number): Table['rows'][number] =>
    facts.map(({ value }) => {
      if (typeof value === 'number') return numberCell(value);
      return row === 0 || value.length <= LONGEST_FACT ? literal(value) : undefined;
    });
  return {
    columns: [...columns, ...facts.map(({ key }) => key)],
    rows: rows.map((cells, row) => [...cells, ...cellsAt(row)]),
  };
}
