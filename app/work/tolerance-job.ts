import { integrate } from '../../src/api/integrate.ts';
import type { WorkOptions } from '../../src/criterion/memory.ts';
import type { Warning } from '../../src/errors.ts';
import type { Experiment } from '../../src/integration/integrate.ts';
import { isBelowRounding, predictM, type Level } from '../../src/integration/tolerance.ts';
import { inExtensibleOrder } from '../../src/nets/extensible.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import type { Randomization } from '../../src/points/randomize.ts';

export interface ToleranceRequest extends Experiment {
  net: DigitalNet;
  randomize: Randomization;
  tolerance: number;
}

export interface ToleranceOutcome {
  answer: Level;
  /** The m that would meet the tolerance at the present rate, if it is not met and can be. */
  neededM?: number;
  /** Those about the outcome. The page has its own place for those about the settings. */
  warnings: Warning[];
}

/** The library's `integrate`. Undefined for a net that is a rule only as a whole. */
export function growToTolerance(
  { net, ...options }: ToleranceRequest,
  work: WorkOptions,
): ToleranceOutcome | undefined {
  if (!inExtensibleOrder(net)) return undefined;
  const levels: Level[] = [];
  const warnings: Warning[] = [];
  const answer = integrate(net, options, {
    ...work,
    onLevel: (level) => levels.push(level),
    onWarning: (warning) => warning.field === 'tolerance' && warnings.push(warning),
  });
  const isHopeless =
    isBelowRounding(answer, options.tolerance) || warnings.some(({ code }) => code === 'heavy-tails');
  const neededM = answer.converged || isHopeless ? undefined : predictM(levels, options.tolerance);
  return { answer, neededM, warnings };
}
