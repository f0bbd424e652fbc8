// What minimising e² gains over minimising the paper's B.
import type { Settings } from '../../src/settings.ts';
import { deferred } from '../work/compute.ts';
import { useTask, type Task } from '../work/task.ts';
import { costOf, judgingSeconds, UNASKED_SECONDS } from './cost.ts';
import { latticeChoice } from './nets.ts';
import { ruleFor } from './other-rules.ts';
import { getQuantity, judgedBy, leaveGap, minimised } from './quantities.ts';

export interface Gain {
  settings: Settings;
  /** e of the paper's rule over e of the worst-case rule. Undefined where that is slow to find, or out of range. */
  factor?: number;
}

/** The figures go first, and a drag of a slider starts no search that it would only cancel. */
const PAUSE_MS = 300;
const LAST_RANK = 100;

/** For base 2, under the paper's criterion or under worst-case. */
export function useGain(settings: Settings): Task<Gain> {
  return useTask(settings, async (context) => {
    const other = ruleFor(minimised(settings) === 'error' ? 'bound' : 'error', settings);
    const { seconds } = costOf(settings, [other], judgingSeconds(settings, [other], 'error'));
    if (other.obstacle || seconds > UNASKED_SECONDS) return { settings };
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    const [paper = NaN, best = NaN] = await Promise.all(
      (['bound', 'error'] as const).map((quantity) => {
        const own = judgedBy(settings, quantity);
        return getQuantity(deferred(context, LAST_RANK), latticeChoice(own), own, 'error').catch(leaveGap);
      }),
    );
    const factor = Math.sqrt(paper) / Math.sqrt(best);
    return { settings, factor: Number.isFinite(factor) ? factor : undefined };
  });
}
