// The doubts of an interval, in words.
import type { Warning } from '../../errors.ts';
import type { Doubt } from './interval.ts';

const DOUBTS: Record<Doubt, string> = {
  'no-spread':
    'Every replication gave the same mean. Either that is exact, or all of them missed a narrow feature of the integrand, which no error bar can show.',
  'rare-values':
    'Nearly all the values were the same, and the few others are too few to tell the error. Use more points, or sample where the integrand differs.',
  'heavy-tails':
    'The largest values grow so fast that the integral may be infinite. If it is finite, the points miss much of it, and no error bar holds.',
};

export function doubtWarnings(doubt: Doubt | undefined, field = 'integrand'): Warning[] {
  return doubt ? [{ code: doubt, field, message: DOUBTS[doubt] }] : [];
}
