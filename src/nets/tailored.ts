import { InputError } from '../errors.ts';
import type { DigitalNet } from './net.ts';

/** Marks a net as tailored, for the levels from `embedded` up or else for its m alone. */
export function asTailored(net: DigitalNet, embedded: number | undefined): DigitalNet {
  if (net.base !== 2 || net.d !== 1 || net.lattice) {
    throw new InputError(
      'The net is said to be tailored, but a tailored net has matrices in base 2, and d = 1.',
    );
  }
  return { ...net, tailored: embedded === undefined ? {} : { embedded } };
}
