import type { DigitalNet, Sizes } from './net.ts';
import { niederreiterNet } from './niederreiter.ts';
import { loadSobol } from './sobol.ts';

export const STANDARD_NETS = ['sobol', 'sobol-2003', 'niederreiter'] as const;

/** Sobol' with Joe and Kuo's direction numbers of 2008 or of 2003, in base 2; or Niederreiter, in any base. */
export type StandardNetName = (typeof STANDARD_NETS)[number];

/** A function for the sequence's first b^m points. Only loading its tables has to be waited for. */
export async function loadSequence(name: StandardNetName, sizes: Sizes): Promise<(m: number) => DigitalNet> {
  if (name === 'niederreiter') return (m) => niederreiterNet({ ...sizes, m });
  return loadSobol(sizes, name === 'sobol' ? 2008 : 2003);
}

export async function buildStandardNet(name: StandardNetName, sizes: Sizes): Promise<DigitalNet> {
  return (await loadSequence(name, sizes))(sizes.m);
}
