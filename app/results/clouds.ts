import { grouped } from '../../src/errors.ts';
import type { DigitalNet, Sizes } from '../../src/nets/net.ts';
import type { Randomization } from '../../src/points/randomize.ts';
import type { Settings } from '../../src/settings.ts';
import { countOf } from '../text/coordinates.ts';
import { compute, type Context } from '../work/compute.ts';
import type { Points } from '../work/jobs.ts';
import { useTask, type Task } from '../work/task.ts';
import { buildNet } from './build.ts';
import { labelAt, type Identity, type NetChoice } from './choice.ts';
import { costOf } from './cost.ts';
import { valuesOf, type CloudChoice } from './imported-clouds.ts';
import { RANDOM_POINTS } from './random-points.ts';

/** A two-dimensional projection of some points. */
export interface Cloud extends Identity {
  sizes: Sizes;
  /** The two coordinates, from 0, and whether they are components before interlacing. */
  pair: [number, number];
  components: boolean;
  x: Float64Array;
  y: Float64Array;
  /** Random points and imported clouds have no net and no t-value. */
  net?: DigitalNet;
  t?: number;
  /** Set for the points of a file that are no net. */
  isImported?: true;
  /** The t-value of order α, where it was asked for. */
  order?: { alpha: number; t: number };
}

interface CloudOptions {
  /** From 0. A net with fewer coordinates shows its last ones. */
  pair: [number, number];
  components?: boolean;
  randomize?: Randomization;
  seed?: number;
  /** Asks for the t-value of this order too. */
  alpha?: number;
}

export function fitPair([i, j]: [number, number], count: number): [number, number] {
  const x = Math.min(i, count - 1);
  const y = Math.min(j, count - 1);
  if (x !== y || i === j || count === 1) return [x, y];
  return i < j ? [x - 1, y] : [x, y - 1];
}

export async function getCloud(
  context: Context,
  { id, label, style, pin }: Identity,
  points: Points,
  options: CloudOptions,
): Promise<Cloud> {
  const { base, m, s, d } = points;
  const { components = false, randomize = 'none', seed = 0, alpha } = options;
  const pair = fitPair(options.pair, countOf(points, components));
  const net = 'entries' in points ? points : undefined;
  const view = { coordinates: pair, components };
  const [[x, y], t, order] = await Promise.all([
    compute(context, 'sample', { ...view, net: points, randomize, seed }),
    net && compute(context, 'tValues', { ...view, net }),
    net && alpha
      ? compute(context, 'higherOrderTValue', { ...view, net, alpha }).then((own) => ({ alpha, t: own }))
      : undefined,
  ]);
  return { id, label, style, pin, sizes: { base, m, s, d }, pair, components, x, y, net, t: t?.[1], order };
}

/** An import may not have as many points as the others, and then says so first. */
const withSize = (label: string, size: number, { base, m }: Settings): string =>
  size === base ** m ? label : `$N$ = ${grouped(size)}, ${label}`;

function relabelled(net: NetChoice, settings: Settings, { components = false }: CloudOptions): NetChoice {
  return { ...net, label: withSize(labelAt(net, components), net.sizes.base ** net.sizes.m, settings) };
}

/** Such points have no digits to randomize, so they are always as their file has them. */
export function cloudLabel(
  { label, size }: CloudChoice,
  settings: Settings,
  randomize: Randomization,
): string {
  return withSize(label, size, settings) + (randomize === 'none' ? '' : ' (as in its file)');
}

function importedCloud(choice: CloudChoice, settings: Settings, options: CloudOptions): Cloud {
  const { id, style, sizes } = choice;
  const label = cloudLabel(choice, settings, options.randomize ?? 'none');
  const pair = fitPair(options.pair, sizes.s);
  const [x, y] = valuesOf(choice, pair);
  return { id, label, style, sizes, pair, components: false, x, y, isImported: true };
}

export function useClouds(
  settings: Settings,
  nets: NetChoice[],
  options: CloudOptions & { random?: boolean; imported?: CloudChoice[] },
): Task<Cloud[]> {
  const { base, m, s, d } = settings;
  return useTask(
    [settings, nets, options],
    (context) =>
      Promise.all([
        ...nets.map(async (net) =>
          getCloud(context, relabelled(net, settings, options), await buildNet(context, net), options),
        ),
        ...(options.imported ?? []).map((choice) =>
          Promise.resolve(importedCloud(choice, settings, options)),
        ),
        ...(options.random ? [getCloud(context, RANDOM_POINTS, { base, m, s, d }, options)] : []),
      ]),
    costOf(settings, nets),
  );
}
