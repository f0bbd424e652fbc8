import type { Settings } from '../../src/settings.ts';
import { duration } from './numbers.ts';

/** What a card says in place of slow work. `settings` are those that the reader can change. */
export function describeWait(seconds: number, settings?: Settings, shortcut?: string): string {
  const ways = [
    shortcut,
    settings?.orderWeights && 'product weights',
    settings && settings.moduli > 1 && 'fewer moduli',
    settings?.refine && 'no refining',
    settings && 'a smaller $m$ or $s$',
  ].filter((way) => typeof way === 'string');
  const advice = ways.length > 0 ? ` It is quicker with ${ways.join(', or with ')}.` : '';
  return `This waits for Run, since it takes about ${duration(seconds)}.${advice}`;
}
