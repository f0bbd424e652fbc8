// The button that fits weights to the integrand.
import type { Experiment } from '../../../src/integration/integrate.ts';
import { setLink, useLink, type Changes } from '../../link/link.ts';
import { NO_WEIGHTS, readSettings } from '../../link/params.ts';
import { getFit, useLastRefit, weightList } from '../../results/fit.ts';
import { runAction } from '../../work/activity.ts';

/** Back to the default weights, and no figure of the fit. */
export const NO_FIT: Changes = { ...NO_WEIGHTS, fit: undefined };

/** The link's own s. The settings lag behind it while an earlier list of weights is too short for it. */
function wantedDimension(): number {
  return readSettings({ s: useLink.getState().params.s }).settings.s;
}

/** Fits weights, and rebuilds the rule for them. In base 2 that is the worst-case rule, for which they are meant. */
export function fitWeights(experiment: Experiment): void {
  const { integrand } = useLink.getState().params;
  const s = wantedDimension();
  void runAction(async (context) => {
    const { weights } = await getFit(context, experiment, s);
    const { params, settings, choices } = useLink.getState();
    // The user has moved on to another problem meanwhile.
    if (params.integrand !== integrand || wantedDimension() !== s) return;
    setLink({
      ...NO_FIT,
      ...(settings.base === 2 && { criterion: 'worst-case', method: undefined }),
      weights: weightList(weights),
      fit: 1,
    });
    const [randomize = 'shift'] = choices.randomizations;
    const refit = { before: settings, after: useLink.getState().settings, randomize };
    // A second press changes nothing, and a rule in another dimension was for another integral.
    if (refit.after !== refit.before) useLastRefit.setState(settings.s === s ? refit : undefined, true);
  });
}
