// An imported net, as one of the nets that the page can show.
import { remembered } from '../../src/algebra/remembered.ts';
import { isPartOfLattice, kindOf, whyPartIsNoRule } from '../../src/nets/lattice-part.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import { largestM, type Settings } from '../../src/settings.ts';
import type { StoredNet } from '../storage/stored-nets.ts';
import { literal } from '../text/markup.ts';
import type { NetChoice } from './choice.ts';
import { importedStyle } from './net-styles.ts';

const oneSizeAnswers = new WeakMap<DigitalNet, boolean>();

/** Whether fewer points than all are no rule. The answer is kept, since finding it can take all of the matrices. */
function hasOneSize(net: DigitalNet): boolean {
  return remembered(oneSizeAnswers, net, () => isPartOfLattice(net, net.m - 1));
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
  const builtAs = net.tailored ? 'tailored' : 'lattice';
  const whole = net.isUnordered ? 'shuffled' : builtAs;
  const criterion = isOneRule || net.lattice || net.settings.embedded ? net.settings.criterion : undefined;
  const m = isOneRule ? most : Math.min(most, Math.max(1, largestM(base, settings.base ** settings.m)));
  const tooLarge = `${literal(name)} is a ${kindOf(net)} of $${base}^{${net.m}}$ points, and the page takes up to $2^{24}$. ${whyPartIsNoRule(net)}`;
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
    kind: 'import',
    id,
    label: labelAs('interlaced'),
    componentsLabel: labelAs('components'),
    style: importedStyle(index),
    settings,
    sizes: { base, m, s, d },
    file: id,
    interlacedBy: net.interlacedBy,
    whole: isOneRule ? whole : undefined,
    lastM: most,
    criterion: net.tailored ? 'tailored' : criterion,
    obstacle: isOneRule && most < net.m ? tooLarge : undefined,
  };
}
