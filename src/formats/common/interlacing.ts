// Most formats cannot say that their matrices are interlaced already. Taken as plain, such matrices are judged and
// scrambled as a net of order 1.
import { InputError, type Warning } from '../../errors.ts';
import { deinterlace } from '../../nets/interlace.ts';
import type { DigitalNet } from '../../nets/net.ts';
import { apparentInterlacing } from '../../nets/structure.ts';
import type { Options } from '../../options.ts';
import { checkValue, wholeNumber } from '../../validation.ts';
import type { Reading, ReadOptions } from '../format.ts';
import { assume } from './question.ts';

/** LDData and the Magic Point Shop name such files as in mps.nx_s5_alpha2_m32.txt. */
const FACTOR_IN_NAME = /alpha[-_]?([2-8])(?!\d)[^/\\]*$/i;

function suspicion(net: DigitalNet, name: string): Warning[] {
  const apparent = apparentInterlacing(net);
  const factor = apparent ?? Number(FACTOR_IN_NAME.exec(name)?.[1] ?? 1);
  if (factor === 1) return [];
  const evidence = apparent ? 'The matrices look' : "The file's name suggests that its matrices are";
  return [
    assume('interlacing-assumed', {
      field: 'interlacedBy',
      message: `${evidence} interlaced already, by ${factor}. Unless you say that they are, they count as a plain net of order 1: the bound is then far too large, and scrambling destroys their higher order.`,
      choices: [
        { value: 1, label: 'Not interlaced' },
        { value: factor, label: `Interlaced by ${factor}` },
      ],
    }),
  ];
}

/** The reading with its matrices split as `interlacedBy` says, or with a warning if they look as if they should be. */
export function settleInterlacing(
  reading: Reading,
  options: Options<ReadOptions>,
): Reading & { interlacedBy?: number } {
  const { net, body, warnings = [] } = reading;
  const { name, interlacedBy } = options.take('name', 'interlacedBy');
  const canBeSplit = net.d === 1 && !net.lattice && !net.tailored && body !== 'polynomials';
  if (interlacedBy === undefined) {
    const isOpen = body === undefined && canBeSplit;
    return isOpen ? { ...reading, warnings: [...warnings, ...suspicion(net, String(name))] } : reading;
  }
  const factor = checkValue('interlacedBy', 'The interlacing factor', wholeNumber(1, 8), interlacedBy);
  const stated = body === 'interlaced' ? net.d : 1;
  if (factor === stated) return reading;
  if (canBeSplit) return { ...reading, net: deinterlace(net, factor), interlacedBy: factor };
  throw new InputError(
    stated > 1
      ? `The file states that its matrices are interlaced by ${stated}, not by ${factor}.`
      : `The file holds components, which are not interlaced yet. To interlace them by ${factor}, set d to ${factor}.`,
    'interlacedBy',
  );
}
