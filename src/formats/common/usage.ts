// What every export says about using its points. The sentences are ASCII, for any reader's sake.
import { isRuleOnlyWhole, kindOf } from '../../nets/lattice-part.ts';
import type { DigitalNet } from '../../nets/net.ts';
import { isSequenceLike } from '../../nets/structure.ts';
import type { Settings } from '../../settings.ts';
import type { Body } from './conventions.ts';

/**
 * Whether a digital shift is the one randomization to use. Scrambling has to come before interlacing, and it destroys
 * the digits from which a worst-case rule gains.
 */
export function isForShiftsOnly(net: DigitalNet, body: Body, settings: Settings): boolean {
  return (
    settings.criterion === 'worst-case' || net.tailored !== undefined || (body === 'interlaced' && net.d > 1)
  );
}

function randomization(net: DigitalNet, body: Body, settings: Settings): string {
  if (net.tailored) {
    return 'Randomize by a digital shift, or not at all. Scrambling destroys the higher order of a tailored net.';
  }
  if (settings.criterion === 'worst-case') {
    return 'Randomize by a digital shift, or not at all. The worst-case criterion counts on digits that scrambling destroys.';
  }
  if (isForShiftsOnly(net, body, settings)) {
    return 'Randomize by a digital shift only. Scrambling after interlacing destroys the higher order.';
  }
  return net.d === 1
    ? 'Randomize by a digital shift, or by scrambling.'
    : 'Randomize by a digital shift, or by scrambling each component before interlacing, never after.';
}

function firstParts(net: DigitalNet, body: Body, { embedded }: Settings): string {
  const { base, m } = net;
  // Polynomials carry no order, and only our own reader knows to reverse the digits of the index.
  if (embedded && body === 'polynomials') {
    return `The rule is embedded: it holds a good rule of ${base}^k points for every k from ${embedded} to ${m}. Other tools list these points in another order, where a first part is no rule: there take every ${base}^(${m}-k)-th point, or use the dnet export.`;
  }
  if (embedded) {
    return `The rule is embedded: its first ${base}^k points are a good rule for every k from ${embedded} to ${m}.`;
  }
  if (isRuleOnlyWhole(net))
    return `Use all ${base}^${m} points: a first part of this ${kindOf(net)} is no rule.`;
  if (net.rows >= m && isSequenceLike(net)) {
    return `The first ${base}^k points are a rule too, for every k up to ${m}, as in a sequence.`;
  }
  return `A first part of the ${base}^${m} points need not be a rule. Evaluate the smaller m before you use it.`;
}

/** How the points may be randomized, and whether a first part of them is a rule. */
export function usage(net: DigitalNet, body: Body, settings: Settings): string[] {
  return [firstParts(net, body, settings), randomization(net, body, settings)];
}
