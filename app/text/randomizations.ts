import type { Randomization } from '../../src/points/randomize.ts';

export const RANDOMIZATION_NAMES: Record<Randomization, string> = {
  none: 'None',
  shift: 'Digital shift',
  scramble: 'Owen scrambling',
  linear: 'Linear scrambling',
};
