import { remembered } from '../../src/algebra/remembered.ts';
import { workload, type Workload } from '../../src/search/cost.ts';
import type { Settings } from '../../src/settings.ts';

const known = new WeakMap<Settings, Workload>();

/** `workload`, remembered: it parses the weights, and views ask on every render. */
export function workloadOf(settings: Settings): Workload {
  return remembered(known, settings, () => workload(settings));
}
