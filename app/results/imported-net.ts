// An imported net, as one of the nets that the page can show.
import { isPartOfLattice, PART_IS_NO_RULE } from '../../src/nets/lattice-part.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import { largestM, type Settings } from '../../src/settings.ts';
import type { StoredNet } from '../storage/stored-nets.ts';
import { literal } from '../text/markup.ts';
import { compute } from '../work/compute.ts';
import { importedStyle } from './net-styles.ts';
import type { NetChoice } from './nets.ts';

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

const oneSizeAnswers = new WeakMap<DigitalNet, boolean>();

/** Whether fewer points than all are no rule. The answer is kept, since finding it can take all of the matrices. */
function hasOneSize(net: DigitalNet): boolean {
  const answer = oneSizeAnswers.get(net) ?? isPartOfLattice(net, net.m - 1);
  oneSizeAnswers.set(net, answer);
  return answer;
}

/** An imported net keeps its own base and interlacing, and follows m and s as far as it can. */
export function importedChoice(
  { id, name, net, d }: StoredNet,
  index: number,
  settings: Settings,
): NetChoice {
  const { base } = net;
  const s = Math.min(settings.s, Math.floor((net.s * net.d) / d));
  const most = Math.min(net.m, largestM(base));
  const isOneRule = net.isUnordered ?? hasOneSize(net);
  const mRange: [number, number] = [isOneRule ? most : 1, most];
  const m = isOneRule ? most : Math.min(most, Math.max(1, largestM(base, settings.base ** settings.m)));
  const tooLarge = `${literal(name)} is a lattice of $${base}^{${net.m}}$ points, and the page takes up to $2^{24}$. ${PART_IS_NO_RULE}`;
  const differences = [
    base !== settings.base && `base ${base}`,
    s !== settings.s && `$s = ${s}$`,
    d !== settings.d && `$d = ${d}$`,
  ].filter(Boolean);
  const labelAs = (stage: string): string => {
    const notes = d > 1 ? [stage, ...differences] : differences;
    return literal(name) + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
  };
  return {
    id,
    label: labelAs('interlaced'),
    componentsLabel: labelAs('components'),
    style: importedStyle(index),
    sizes: { base, m, s, d },
    mRange,
    isOneRule,
    builtFor: isOneRule || net.lattice || net.settings.embedded ? net.settings.criterion : undefined,
    isUnordered: net.isUnordered,
    version: net.interlacedBy,
    obstacle: isOneRule && most < net.m ? tooLarge : undefined,
    evaluations: Math.max(1, base ** m / settings.base ** settings.m),
    build: (context, wanted) =>
      compute(context, 'select', { file: leadingPart(net, s * d), selection: { m: wanted.m, d } }),
  };
}
