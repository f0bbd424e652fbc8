import { candidateModuli } from '../../src/algebra/modulus.ts';
import { bestRule, type Rule } from '../../src/search/construct.ts';
import type { Settings } from '../../src/settings.ts';
import { workloadOf } from '../link/workload.ts';
import { compute, deferred, type Context } from '../work/compute.ts';

/** Small work is not worth counting against the memory limit. */
export function bytesFor(settings: Settings): number {
  return settings.base ** settings.m < 2 ** 18 ? 0 : workloadOf(settings).bytes;
}

/** The settings of a single rule at another m, where a modulus that was typed has the wrong degree. */
export function atM(settings: Settings, m: number): Settings {
  return m === settings.m ? settings : { ...settings, m, modulus: undefined, embedded: undefined };
}

/** The rule for the settings. Its moduli are searched side by side. */
export async function getRule(context: Context, settings: Settings): Promise<Rule> {
  const moduli =
    settings.moduli === 1 ? candidateModuli(settings) : await compute(context, 'moduli', { settings });
  const single = { ...settings, moduli: 1, modulus: undefined };
  const trials = moduli.map((modulus, i) =>
    compute(
      i === 0 ? context : deferred(context),
      'search',
      { settings: single, modulus },
      bytesFor(settings),
    ),
  );
  return bestRule(settings, await Promise.all(trials));
}
