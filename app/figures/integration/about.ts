import { knownFunction, type Integration } from '../../results/integration.ts';
import type { About } from '../../text/about.ts';

export function aboutIntegration({ settings, experiment, methods }: Integration, isSweep: boolean): About {
  const formula = String(experiment.integrand);
  return {
    settings,
    isSweep,
    integrand: { formula, name: knownFunction(formula)?.name.toLowerCase() },
    randomizations: [...new Set(methods.slice(0, -1).map(({ randomize }) => randomize))],
    replications: experiment.replications,
    seed: experiment.seed,
  };
}
