// The nets that the page offers, for some settings.
import { grouped } from '../../src/errors.ts';
import { NIEDERREITER_DIMENSIONS } from '../../src/nets/niederreiter.ts';
import { sobolDimensions } from '../../src/nets/sobol.ts';
import type { StandardNetName } from '../../src/nets/standard.ts';
import type { Settings } from '../../src/settings.ts';
import { niederreiterXingFile } from '../../src/tables/niederreiter-xing.ts';
import type { StoredNet } from '../storage/stored-nets.ts';
import type { Common, NetChoice } from './choice.ts';
import { NET_STYLES } from './net-styles.ts';

/** The labels of a net that is called `name` when d = 1. `noun` is that name as it reads inside a sentence. */
export function labelsOf(d: number, name: string, noun = name): Pick<NetChoice, 'label' | 'componentsLabel'> {
  if (d === 1) return { label: name, componentsLabel: name };
  return { label: `Interlaced ${noun}`, componentsLabel: `${name} components` };
}

export function common(id: keyof typeof NET_STYLES, settings: Settings, name: string, noun = name): Common {
  const { base, m, s, d } = settings;
  return { id, ...labelsOf(d, name, noun), style: NET_STYLES[id], settings, sizes: { base, m, s, d } };
}

export function latticeChoice(settings: Settings): NetChoice {
  const name = settings.embedded ? 'Embedded lattice' : 'Polynomial lattice';
  return { kind: 'lattice', ...common('lattice', settings, name, name.toLowerCase()) };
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
  const obstacle = base !== 2 && name !== 'niederreiter' ? `${label} exists only in base 2.` : tooMany;
  return { kind: 'standard', name, ...common(name, settings, label), obstacle };
}

export function niederreiterXingChoice(settings: Settings, storedNets: StoredNet[]): NetChoice {
  const { base, s, d } = settings;
  const file = base === 2 ? niederreiterXingFile(s * d) : undefined;
  const obstacle = file
    ? 'Niederreiter-Xing needs a published file.'
    : 'Niederreiter-Xing is offered in base 2, for $d·s$ from 4 to 32.';
  return {
    kind: 'niederreiter-xing',
    file,
    ...common('niederreiter-xing', settings, 'Niederreiter-Xing'),
    obstacle: storedNets.some(({ id }) => id === file?.name) ? undefined : obstacle,
  };
}

export function sequenceChoices(settings: Settings, storedNets: StoredNet[]): NetChoice[] {
  return [
    ...(['sobol', 'sobol-2003', 'niederreiter'] as const).map((name) => standardChoice(name, settings)),
    niederreiterXingChoice(settings, storedNets),
  ];
}

export function vectorChoices(settings: Settings, seed: number): NetChoice[] {
  return [
    { kind: 'korobov', ...common('korobov', settings, 'Korobov vector') },
    { kind: 'random-vector', seed, ...common('random-vector', settings, 'Random vector', 'random vector') },
  ];
}
