import { workload, type Workload } from '../../src/search/cost.ts';
import type { Settings } from '../../src/settings.ts';

const known = new WeakMap<Settings, Workload>();

/** `workload`, remembered: it parses the weights, and views ask on every render. */
export function workloadOf(settings: Settings): Workload {
  const result = known.get(settings) ?? workload(settings);
  known.set(settings, result);
  return result;
}
