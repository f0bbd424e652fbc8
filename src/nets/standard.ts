import type { DigitalNet } from './net.ts';
import { niederreiterNet } from './niederreiter.ts';
import { sobolNet } from './sobol.ts';

export const STANDARD_NETS = ['sobol', 'sobol-2003', 'niederreiter'] as const;

/** Sobol' with Joe and Kuo's direction numbers of 2008 or of 2003, in base 2; or Niederreiter, in any base. */
export type StandardNetName = (typeof STANDARD_NETS)[number];

export async function buildStandardNet(
  name: StandardNetName,
  sizes: Pick<DigitalNet, 'base' | 'm' | 's' | 'd'>,
): Promise<DigitalNet> {
  return name === 'niederreiter' ? niederreiterNet(sizes) : sobolNet(sizes, name === 'sobol' ? 2008 : 2003);
}
