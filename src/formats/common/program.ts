// What the stand-alone programs share. Only numbers, and no text of a user's, go into their code.
import { interlace } from '../../nets/interlace.ts';
import { isRuleOnlyWhole, kindOf, whyPartIsNoRule } from '../../nets/lattice-part.ts';
import type { DigitalNet } from '../../nets/net.ts';
import { selectNet } from '../../nets/select.ts';
import { exactDigits } from '../../points/general-sampler.ts';
import { largestM } from '../../settings.ts';
import type { Writer } from '../format.ts';
import { writeColumns } from './columns.ts';
import { heading, keepRows } from './text-output.ts';
import { isForShiftsOnly } from './usage.ts';

/** What a program's code is made from. */
export interface Program {
  /** The matrices that stand in the code. */
  net: DigitalNet;
  /** The digits of an interlaced coordinate that are used: at most as many as a double holds. */
  digits: number;
  /** The m that is used unless the caller gives one: a published net can have billions of points. */
  defaultM: number;
  /** `lattice` or `tailored net`, where there is a `partWarning`. */
  kind: string;
  /** For a net that is a rule only as a whole, what to say when fewer points than all are asked for. */
  partWarning: string | undefined;
  isForShiftsOnly: boolean;
}

/** One line of code for each matrix. */
export function matrixLines(net: DigitalNet, line: (columns: string[]) => string): string {
  return writeColumns(net).map(line).join('\n');
}

/** A writer of the heading, in comments that start with `marker`, and then the code. */
export function programWriter(
  body: 'components' | 'interlaced',
  marker: string,
  code: (program: Program) => string,
): Writer {
  return {
    body,
    write(request) {
      const { net } = request;
      const { base, m, d } = net;
      const matrices = keepRows(interlace(net), exactDigits(base), request);
      const digits = matrices.rows;
      const text = code({
        net: body === 'interlaced' ? matrices : selectNet(net, { digits: Math.ceil(digits / d) }),
        digits,
        kind: kindOf(net),
        isForShiftsOnly: isForShiftsOnly(net, body, request.settings),
        defaultM: m <= largestM(base) ? m : largestM(base, 2 ** 10),
        partWarning: isRuleOnlyWhole(net)
          ? `${whyPartIsNoRule(net)} Use m = ${m}, or export a smaller rule.`
          : undefined,
      });
      return `${heading(request, marker)}\n${text}`;
    },
  };
}
