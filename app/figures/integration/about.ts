import { knownFunction, type Integration } from '../../results/integration.ts';
import type { About } from '../../text/about.ts';

export function aboutIntegrand(formula: string): About['integrand'] {
  return { formula, name: knownFunction(formula)?.name.toLowerCase() };
}

export function aboutIntegration({ settings, experiment, methods }: Integration, isSweep: boolean): About {
  return {
    settings,
    isSweep,
    integrand: aboutIntegrand(String(experiment.integrand)),
    randomizations: [...new Set(methods.slice(0, -1).map(({ randomize }) => randomize))],
    replications: experiment.replications,
    seed: experiment.seed,
  };
}
