import { digitCount } from '../../algebra/digits.ts';
import { integerPower } from '../../algebra/elementary.ts';
import * as wide from '../../algebra/wide.ts';
import { sobolevShape } from './shapes.ts';

/** What one dual vector adds to the paper's B, for a net that is not interlaced and weights of 1. */
export function plainPenalty(base: number, alpha: number, k: readonly number[]): number {
  const { beta, c, D } = sobolevShape({ base, alpha, d: 1 });
  const ofEntry = (entry: number): number =>
    entry === 0 ? 1 : wide.toNumber(D) * c(1) * integerPower(base, -beta * digitCount(base, entry));
  return k.reduce((product, entry) => product * ofEntry(entry), 1);
}
