import type { Randomization } from '../../src/points/randomize.ts';

export const RANDOMIZATION_NAMES: Record<Randomization, string> = {
  none: 'None',
  shift: 'Digital shift',
  scramble: 'Owen scrambling',
  linear: 'Linear scrambling',
};

/** The name as it reads inside a sentence, where only Owen keeps his capital. */
export const randomizationNoun = (kind: Randomization): string =>
  RANDOMIZATION_NAMES[kind].replace(/^[DL]/, (c) => c.toLowerCase());
