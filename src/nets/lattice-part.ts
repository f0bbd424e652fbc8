// The first points of a sequence are a good rule. Those of a lattice are not: with q₁ = 1, the first half has x₁ < 1/2.
import { digitCount } from '../algebra/digits.ts';
import { grouped, type Warning } from '../errors.ts';
import { optionName } from '../options.ts';
import { hasPowerModulus } from './lattice.ts';
import { columnsOf, type DigitalNet } from './net.ts';

export const MAX_INTERLACING = 8;

/** Whether each column is the one before it, moved up by `step` rows. */
function hasShiftedColumns(net: DigitalNet, step: number): boolean {
  // Where a file cut an interlaced matrix short, the last row of some components is padding.
  const rows = net.rows > 2 * step ? net.rows - 1 : net.rows;
  for (let i = 0; i < net.s * net.d; i++) {
    const columns = columnsOf(net, i);
    for (let c = 1; c < net.m; c++) {
      for (let a = step; a < rows; a++) if (columns[c][a - step] !== columns[c - 1][a]) return false;
    }
  }
  return true;
}

/**
 * Whether the net is a polynomial lattice in its natural order, even if its file gave only matrices. Column c is the
 * series of x^c·q/p, so it is column c − 1 moved up by one row, or by d rows in a matrix that is interlaced already.
 * An embedded rule is in another order, and behaves as a sequence does.
 */
export function isLattice(net: DigitalNet): boolean {
  if (net.lattice) return !net.lattice.embedded;
  if (net.tailored) return false;
  // One column fits the pattern trivially, and so does the 2 × 2 identity, with which every sequence starts.
  if (net.m === 1 || (net.m === 2 && net.s * net.d === 1)) return false;
  for (let step = 1; step <= MAX_INTERLACING && 2 * step <= net.rows; step++) {
    if (hasShiftedColumns(net, step)) return true;
  }
  return false;
}

/** Whether the net is a rule only as a whole: a lattice, or a tailored net, that is not embedded. */
export function isRuleOnlyWhole(net: DigitalNet): boolean {
  return net.tailored ? !net.tailored.embedded : isLattice(net);
}

/** Whether `selectNet(net, { m })` is a part of such a net, and so no rule. */
export function isPartOfLattice(net: DigitalNet, m: number): boolean {
  return m < net.m && !hasPowerModulus(net) && isRuleOnlyWhole(net);
}

/** What such a net is called in messages. */
export const kindOf = (net: DigitalNet): string => (net.tailored ? 'tailored net' : 'lattice');

/** What to do in place of taking the first `count` points. */
function advice(net: DigitalNet, count: number): string {
  const m = Math.max(1, digitCount(net.base, count - 1));
  if (m === net.m) return 'Use all of its points.';
  if (net.tailored) {
    return `Use all of its points, or tailor a net with m = ${m}. With ${optionName('embedded', m)}, it is good at every size from 2^${m} up.`;
  }
  if (hasPowerModulus(net))
    return `Its modulus is a power of x, so setting m = ${m} gives a smaller rule of its own.`;
  const embedded = ` An embedded rule, constructed with ${optionName('embedded', m)}, is good at every size from 2^${m} up.`;
  return `Use all of its points, or construct a rule with m = ${m}.${net.base === 2 ? embedded : ''}`;
}

/** Why, in ASCII. The generated programs say it too. */
export function whyPartIsNoRule(net: DigitalNet): string {
  return net.tailored
    ? 'A part of this net is no rule: its rows were chosen for all of its points, so integrals can come out wrong.'
    : 'A part of a lattice is no rule: its points do not fill the cube evenly, so integrals come out wrong.';
}

/** The warning for the first `count` points of a net that is a rule only as a whole. */
export function partOfLatticeWarning(net: DigitalNet, count: number): Warning {
  const size = grouped(BigInt(net.base) ** BigInt(net.m));
  const message = `This takes only the first ${grouped(count)} of the ${kindOf(net)}'s ${size} points. ${whyPartIsNoRule(net)} ${advice(net, count)}`;
  return { code: 'part-of-lattice', message };
}
