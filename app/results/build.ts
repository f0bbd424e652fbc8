// The matrices of a net that the page can show.
import { InputError } from '../../src/errors.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import type { Settings } from '../../src/settings.ts';
import { useStoredNets } from '../storage/stored-nets.ts';
import { compute, type Context } from '../work/compute.ts';
import type { NetChoice } from './choice.ts';
import { atM, bytesFor, getRule } from './rule.ts';

/** An embedded rule is built once, and its levels stand for the smaller m. */
async function buildLattice(context: Context, settings: Settings, m: number): Promise<DigitalNet> {
  const rule = await getRule(context, settings.embedded ? settings : atM(settings, m));
  const { base, d, modulus, generatingVector, embedded } = rule;
  const file = await compute(context, 'lattice', { base, d, modulus, generatingVector, embedded });
  return m === file.m ? file : compute(context, 'select', { file, selection: { m } });
}

/** The request holds only what the net depends on, so that it outlasts a change of d or of the criterion. */
async function buildTailored(context: Context, settings: Settings, m: number): Promise<DigitalNet> {
  const { s, alpha, weights, orderWeights, spodWeights, subsetWeights, embedded, refine } = settings;
  const whole = embedded ? settings.m : m;
  const request = { m: whole, s, alpha, weights, orderWeights, spodWeights, subsetWeights, embedded, refine };
  // A lattice with d = 1 needs about as much memory.
  const file = await compute(context, 'tailor', request, bytesFor(atM(settings, whole)));
  return m === whole ? file : compute(context, 'select', { file, selection: { m } });
}

function storedMatrices(id: string | undefined): DigitalNet {
  const stored = useStoredNets.getState().nets.find((other) => other.id === id);
  if (!stored) throw new InputError('This browser does not have the file of this net.');
  return stored.net;
}

const leadingParts = new WeakMap<DigitalNet, DigitalNet>();

/** A net's first matrices. Sending all of a large file to a worker, for every m, would hold up the page. */
function leadingPart(net: DigitalNet, count: number): DigitalNet {
  let part = leadingParts.get(net);
  if (part?.s !== count) {
    const lattice = net.lattice && {
      ...net.lattice,
      generatingVector: net.lattice.generatingVector.slice(0, count),
    };
    part = { ...net, s: count, d: 1, entries: net.entries.slice(0, count * net.m * net.rows), lattice };
    leadingParts.set(net, part);
  }
  return part;
}

/** The net with b^m points: by default, as it is on show. */
export async function buildNet(context: Context, net: NetChoice, m = net.sizes.m): Promise<DigitalNet> {
  const settings = atM(net.settings, m);
  const { s, d } = net.sizes;
  switch (net.kind) {
    case 'lattice':
      return buildLattice(context, net.settings, m);
    case 'tailored':
      return buildTailored(context, net.settings, m);
    case 'korobov':
      return compute(context, 'korobov', { settings }, bytesFor(settings));
    case 'random-vector':
      return compute(context, 'randomLattice', { settings, seed: net.seed });
    case 'standard':
      return compute(context, 'standard', { name: net.name, net: { ...net.sizes, m } });
    case 'niederreiter-xing': {
      // The paper cuts the matrices to m rows as well as m columns.
      const selection = { m, d, digits: m };
      return compute(context, 'select', { file: storedMatrices(net.file?.name), selection });
    }
    case 'import': {
      const file = leadingPart(storedMatrices(net.file), s * d);
      return compute(context, 'select', { file, selection: { m, d } });
    }
  }
}
