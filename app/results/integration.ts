import { compileIntegrand } from '../../src/integration/integrand.ts';
import type { Experiment } from '../../src/integration/integrate.ts';
import { logLogSlope } from '../../src/integration/slope.ts';
import type { TestFunction } from '../../src/integration/test-function.ts';
import { TEST_FUNCTIONS } from '../../src/integration/test-functions.ts';
import type { Sizes } from '../../src/nets/net.ts';
import type { Randomization } from '../../src/points/randomize.ts';
import type { Settings } from '../../src/settings.ts';
import { randomizationNoun } from '../text/randomizations.ts';
import type { SeriesStyle } from '../ui/palette.ts';
import { compute } from '../work/compute.ts';
import type { Result } from '../work/jobs.ts';
import { useTask, type Task } from '../work/task.ts';
import { buildNet } from './build.ts';
import { hasAllDimensions, type NetChoice } from './choice.ts';
import { RANDOM_POINTS } from './random-points.ts';
import { formulaSeconds, integrationSeconds, sweepSeconds } from './cost.ts';
import { sweep, sweepOf, sweepRange, type ByM, type Line } from './sweep.ts';

/** One net under one randomization, or Monte Carlo. */
export interface Method {
  label: string;
  style: SeriesStyle;
  /** The label without the randomization. */
  name: string;
  randomize: Randomization;
  sizes: Sizes;
  ms: number[];
  results: ByM<Result<'integrate'>>;
  /** The true integral, where that is known. */
  exact: number | undefined;
}

export interface Integration {
  settings: Settings;
  experiment: Experiment;
  /** Monte Carlo comes last. */
  methods: Method[];
}

/** A definition ends with a semicolon or with its line. */
const normalised = (formula: string): string =>
  formula
    .trim()
    .replace(/[;\n]+/g, ';')
    .replace(/\s/g, '');

export function knownFunction(formula: string): TestFunction | undefined {
  return Object.values(TEST_FUNCTIONS).find((known) => normalised(known.formula) === normalised(formula));
}

/** Errors cannot be seen below about this. */
export const roundingFloor = (estimate: number): number => Math.abs(estimate) * 2 ** -53;

/** The slope of the rmse against N, over the values that stand clear of rounding. */
export function fittedSlope({ sizes, ms, results }: Method): number | undefined {
  const points = ms.flatMap((m) => {
    const { rmse, estimate = 0 } = results[m] ?? {};
    return rmse && rmse > 4 * roundingFloor(estimate) ? { x: sizes.base ** m, y: rmse } : [];
  });
  return logLogSlope(points);
}

/** `typedIntegral` takes the place of an example's own. */
export function useIntegration(
  settings: Settings,
  shown: NetChoice[],
  randomizations: Randomization[],
  experiment: Experiment,
  typedIntegral?: number,
): Task<Integration> {
  const { integrand, replications } = experiment;
  const nets = shown.filter((net) => hasAllDimensions(net, settings));
  const runs = nets.flatMap((net) => randomizations.map((randomize) => ({ net, randomize })));
  const sampling = runs.reduce(
    (sum, { net, randomize }) => sum + integrationSeconds(net.sizes, randomize, replications),
    integrationSeconds(settings, 'none', replications),
  );
  const seconds = formulaSeconds(settings, nets, integrand, (f) =>
    sweepSeconds(sampling + (runs.length + 1) * replications * f.seconds(settings.base ** settings.m)),
  );

  return useTask<Integration>(
    [settings, nets, randomizations, experiment, typedIntegral],
    async (context, publish) => {
      compileIntegrand(integrand, settings.s);
      const ms = sweepRange(settings, seconds / 4);
      const { base, s, d } = settings;
      const exact = typedIntegral ?? knownFunction(integrand)?.integral(s);
      const plans = runs.map(({ net, randomize }): Omit<Method, 'results'> & Line<Result<'integrate'>> => ({
        style: net.style,
        name: net.label,
        randomize,
        sizes: net.sizes,
        chosen: net.sizes.m,
        ms: sweepOf(net, settings, ms),
        label: randomizations.length > 1 ? `${net.label}, ${randomizationNoun(randomize)}` : net.label,
        exact,
        value: async (inner, m) =>
          compute(inner, 'integrate', {
            net: await buildNet(inner, net, m),
            randomize,
            ...experiment,
          }),
      }));
      plans.push({
        label: 'Monte Carlo',
        style: RANDOM_POINTS.style,
        name: 'Monte Carlo',
        randomize: 'none',
        sizes: settings,
        chosen: settings.m,
        ms,
        exact,
        value: (inner, m) =>
          compute(inner, 'integrate', { net: { base, m, s, d }, randomize: 'none', ...experiment }),
      });
      return sweep(context, publish, plans, (values) => ({
        settings,
        experiment,
        methods: plans.map((plan, i) => ({ ...plan, results: values[i] })),
      }));
    },
    { seconds },
  );
}
