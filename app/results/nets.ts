// The nets that the page can show, behind one interface.
import { grouped } from '../../src/errors.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import { niederreiterXingFile, type PublishedFile } from '../../src/tables/niederreiter-xing.ts';
import { NIEDERREITER_DIMENSIONS } from '../../src/nets/niederreiter.ts';
import { sobolDimensions } from '../../src/nets/sobol.ts';
import type { StandardNetName } from '../../src/nets/standard.ts';
import { KOROBOV_TRIES } from '../../src/search/simple-vectors.ts';
import type { Settings } from '../../src/settings.ts';
import type { Pin } from '../link/pins.ts';
import type { StoredNet } from '../storage/stored-nets.ts';
import type { SeriesStyle } from '../ui/palette.ts';
import { compute, type Context } from '../work/compute.ts';
import type { Sizes } from '../work/jobs.ts';
import { NET_STYLES } from './net-styles.ts';
import { atM, bytesFor, getRule } from './rule.ts';

export interface NetChoice {
  id: string;
  /** In markup. It says so if the net is interlaced. */
  label: string;
  /** The label of its components, before they are interlaced. */
  componentsLabel: string;
  style: SeriesStyle;
  /** The sizes that it takes under the settings. An imported net may not match them. */
  sizes: Sizes;
  /** The values of m that it exists for, if not all. */
  mRange?: [number, number];
  /** It is a rule only as a whole, and keeps its size whatever m is. */
  isOneRule?: boolean;
  /** That is so because it comes from shuffled or sorted points, and not because it is a lattice. */
  isUnordered?: boolean;
  /** Whatever else its matrices depend on. Tasks compare their inputs as data. */
  version?: unknown;
  /** The criterion that it was built to minimise, if any. */
  builtFor?: Settings['criterion'];
  /** The settings that it is the rule for, if it is one and they are not the link's. */
  ruleSettings?: Settings;
  /** What it keeps while the settings change, if it is pinned. */
  pin?: Pin;
  /** Why it cannot be shown. */
  obstacle?: string;
  /** The file that would remove the obstacle. */
  missing?: PublishedFile;
  /** How many evaluations of the criterion it takes to find it and judge it. */
  evaluations: number;
  build(context: Context, settings: Settings): Promise<DigitalNet>;
}

const sizesOf = ({ base, m, s, d }: Sizes): Sizes => ({ base, m, s, d });

/** The labels of a net that is called `name` when d = 1. `noun` is that name as it reads inside a sentence. */
export function labelsOf(d: number, name: string, noun = name): Pick<NetChoice, 'label' | 'componentsLabel'> {
  if (d === 1) return { label: name, componentsLabel: name };
  return { label: `Interlaced ${noun}`, componentsLabel: `${name} components` };
}

async function buildRule(context: Context, settings: Settings): Promise<DigitalNet> {
  const { base, d, modulus, generatingVector, embedded } = await getRule(context, settings);
  return compute(context, 'lattice', { base, d, modulus, generatingVector, embedded });
}

/** One rule, whose levels stand for the smaller m. */
function embeddedChoice(settings: Settings, lowest: number): NetChoice {
  return {
    id: 'lattice',
    ...labelsOf(settings.d, 'Embedded lattice', 'embedded lattice'),
    style: NET_STYLES.lattice,
    sizes: sizesOf(settings),
    mRange: [lowest, settings.m],
    builtFor: settings.criterion,
    evaluations: 0,
    async build(context, { m }) {
      const file = await buildRule(context, settings);
      return m === file.m ? file : compute(context, 'select', { file, selection: { m } });
    },
  };
}

export function latticeChoice(settings: Settings): NetChoice {
  if (settings.embedded) return embeddedChoice(settings, settings.embedded);
  return {
    id: 'lattice',
    ...labelsOf(settings.d, 'Polynomial lattice', 'polynomial lattice'),
    style: NET_STYLES.lattice,
    sizes: sizesOf(settings),
    builtFor: settings.criterion,
    evaluations: 0,
    build: buildRule,
  };
}

export function standardChoice(name: StandardNetName, settings: Settings): NetChoice {
  const [label, limit] = {
    sobol: ['Sobol’', sobolDimensions(2008)] as const,
    'sobol-2003': ['Sobol’ (2003)', sobolDimensions(2003)] as const,
    niederreiter: ['Niederreiter', NIEDERREITER_DIMENSIONS] as const,
  }[name];
  const { base, s, d } = settings;
  const tooMany =
    s * d > limit ? `${label} has ${grouped(limit)} dimensions, and $d·s$ is ${grouped(s * d)}.` : undefined;
  return {
    id: name,
    ...labelsOf(d, label),
    style: NET_STYLES[name],
    sizes: sizesOf(settings),
    obstacle: base !== 2 && name !== 'niederreiter' ? `${label} exists only in base 2.` : tooMany,
    evaluations: 1,
    build: (context, wanted) => compute(context, 'standard', { name, net: sizesOf(wanted) }),
  };
}

export function niederreiterXingChoice(settings: Settings, storedNets: StoredNet[]): NetChoice {
  const { base, s, d } = settings;
  const published = base === 2 ? niederreiterXingFile(s * d) : undefined;
  const stored = storedNets.find(({ id }) => id === published?.name);
  const obstacle = published
    ? 'Niederreiter-Xing needs a published file.'
    : 'Niederreiter-Xing is offered in base 2, for $d·s$ from 4 to 32.';
  return {
    id: 'niederreiter-xing',
    ...labelsOf(d, 'Niederreiter-Xing'),
    style: NET_STYLES['niederreiter-xing'],
    sizes: sizesOf(settings),
    obstacle: stored ? undefined : obstacle,
    missing: stored ? undefined : published,
    evaluations: 1,
    // The paper cuts the matrices to m rows as well as m columns.
    build: (context, { m }) =>
      compute(context, 'select', { file: stored?.net as DigitalNet, selection: { m, d, digits: m } }),
  };
}

export function vectorChoices(settings: Settings, seed: number): NetChoice[] {
  const sizes = sizesOf(settings);
  return [
    {
      id: 'korobov',
      ...labelsOf(sizes.d, 'Korobov vector'),
      style: NET_STYLES.korobov,
      sizes,
      builtFor: settings.criterion,
      evaluations: KOROBOV_TRIES + 1,
      build: (context, wanted) => compute(context, 'korobov', { settings: wanted }, bytesFor(wanted)),
    },
    {
      id: 'random-vector',
      ...labelsOf(sizes.d, 'Random vector', 'random vector'),
      style: NET_STYLES['random-vector'],
      sizes,
      evaluations: 1,
      version: seed,
      build: (context, wanted) => compute(context, 'randomLattice', { settings: wanted, seed }),
    },
  ];
}

/** In fewer dimensions, B and the integration error are those of an easier problem. */
export const hasAllDimensions = ({ sizes }: NetChoice, { s }: Settings): boolean => sizes.s === s;

export const labelAt = (net: NetChoice, components: boolean): string =>
  components ? net.componentsLabel : net.label;

/** A net at the sizes that it takes under the settings. */
export function buildNet(context: Context, net: NetChoice, settings: Settings): Promise<DigitalNet> {
  return net.build(context, atM(settings, net.sizes.m));
}
