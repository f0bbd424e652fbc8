import { outcomeWarnings } from '../../src/api/tolerance.ts';
import type { WorkOptions } from '../../src/criterion/memory.ts';
import type { Warning } from '../../src/errors.ts';
import { compileIntegrand } from '../../src/integration/integrand.ts';
import type { Experiment } from '../../src/integration/integrate.ts';
import {
  integrateToTolerance,
  isBelowRounding,
  predictM,
  type Level,
} from '../../src/integration/tolerance.ts';
import { inExtensibleOrder } from '../../src/nets/extensible.ts';
import type { DigitalNet } from '../../src/nets/net.ts';
import { netPoints } from '../../src/points/points.ts';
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
  warnings: Warning[];
}

/** Undefined for a net that is a rule only as a whole. */
export function growToTolerance(
  { net: given, randomize, ...experiment }: ToleranceRequest,
  work: WorkOptions,
): ToleranceOutcome | undefined {
  const { tolerance } = experiment;
  const integrand = compileIntegrand(experiment.integrand, given.s);
  const net = inExtensibleOrder(given);
  if (!net) return undefined;
  const points = {
    ...netPoints(net, randomize),
    base: net.base,
    m: net.m,
    leastM: (given.lattice ?? given.tailored)?.embedded,
  };
  const levels = integrateToTolerance(points, { ...experiment, integrand }, work);
  const answer = levels[levels.length - 1];
  const needsMore = !answer.converged && !isBelowRounding(answer, tolerance);
  return {
    answer,
    neededM: needsMore ? predictM(levels, tolerance) : undefined,
    warnings: outcomeWarnings(levels, net, tolerance),
  };
}
