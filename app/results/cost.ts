// The page's guesses of running time, which decide what waits for Run. The library guesses for searches and formulas.
import { remembered } from '../../src/algebra/remembered.ts';
import { defineProblem } from '../../src/criterion/problem.ts';
import { unlessRefused } from '../../src/errors.ts';
import { compileIntegrand, type Integrand } from '../../src/integration/integrand.ts';
import type { Sizes } from '../../src/nets/net.ts';
import type { Randomization } from '../../src/points/randomize.ts';
import { KOROBOV_TRIES } from '../../src/search/simple-vectors.ts';
import { refiningRuns } from '../../src/search/tailored/refine.ts';
import type { Settings } from '../../src/settings.ts';
import { workloadOf } from '../link/workload.ts';
import type { Quantity } from '../text/criteria.ts';
import { CORES } from '../work/pool.ts';
import type { Cost } from '../work/task.ts';
import type { NetChoice } from './choice.ts';
import { judgedBy, minimised, workloadIfFeasible } from './quantities.ts';
import { atM } from './rule.ts';

/** What a component costs at any size, in each job of a sweep. */
const COMPONENT_SECONDS = 3e-5;
/** What a row of a tailored net costs at any size. */
const ROW_NANOSECONDS = 5000;
/** Making one coordinate of one of the points at which an integrand is sampled, to fit weights. */
const COORDINATE_SECONDS = 3e-9;
/** One entry of one dot product. */
const DOT_SECONDS = 1.5e-9;
/** Trying one set of digits for dependence. */
const SET_SECONDS = 2e-7;
/** For each coordinate of an answer: a point with its share of the net's search, a law's quantile, a matrix's set-up. */
const ANSWER_NANOSECONDS = { point: 50, law: 50, matrix: 600_000 };

/** Work that the user has not asked for is left undone if it would take longer than this. */
export const UNASKED_SECONDS = 4;

/** Finding this parses the weights, and cards ask on every render. */
const matrixCounts = new WeakMap<Settings, number>();

/** A matrix takes about m + 8 passes, and each costs a few nanoseconds for a point, or many more past α = 4. */
function tailoringSeconds(settings: Settings): number {
  const { m, alpha, embedded } = settings;
  const matrices = remembered(matrixCounts, settings, () => defineProblem(settings).plan.work);
  const nanoseconds = (alpha <= 4 ? alpha : alpha ** 3 / 3) + (embedded ? 1 : 0);
  return matrices * (m + 8) * (2 ** m * nanoseconds + ROW_NANOSECONDS) * 1e-9;
}

/** The time to find and judge one net on show. That of the link's own rule is counted apart, since all work needs it. */
function netSeconds(net: NetChoice, settings: Settings): number {
  const { base, m } = net.sizes;
  const own = net.settings.embedded ? net.settings : atM(net.settings, m);
  const judging = (): number => workloadOf(net.pin ? own : settings).evaluationSeconds;
  switch (net.kind) {
    case 'lattice':
      return net.id === 'lattice'
        ? 0
        : (workloadIfFeasible(own)?.searchSeconds ?? 0) * own.moduli + judging();
    case 'tailored':
      // Judging it runs the passes of its search again.
      return (2 + (own.refine ? refiningRuns(own.s) : 0)) * tailoringSeconds(own);
    case 'korobov':
      return (KOROBOV_TRIES + 1) * judging();
    case 'import':
      return Math.max(1, base ** m / settings.base ** settings.m) * workloadOf(settings).evaluationSeconds;
    case 'random-vector':
    case 'standard':
    case 'niederreiter-xing':
      return judging();
  }
}

/** The time for jobs that share the cores, at every m up to the chosen one. The smaller m add as much again. */
export const sweepSeconds = (seconds: number): number => (2 * seconds) / CORES;

/** The time to find and judge these nets up to the chosen m, and the approval that all work on them shares. */
export function costOf(settings: Settings, nets: NetChoice[], moreSeconds = 0): Cost {
  const searching = workloadOf(settings).searchSeconds * Math.ceil(settings.moduli / CORES);
  const seconds = nets.reduce((sum, net) => sum + netSeconds(net, settings), searching);
  // The smaller m add about as much again, and what each component costs at any size. They share the cores.
  const sweep =
    seconds + Math.max(0, settings.m - 4) * nets.length * settings.s * settings.d * COMPONENT_SECONDS;
  return {
    seconds: seconds + sweep / CORES + moreSeconds,
    approvalKey: [settings, nets.map(({ id }) => id)],
  };
}

/** The time to judge these nets at the chosen m, once they are built. Work that is sure to fail takes none. */
export function judgingSeconds(settings: Settings, nets: NetChoice[], quantity: Quantity): number {
  const { evaluationSeconds = 0 } = workloadIfFeasible(judgedBy(settings, quantity)) ?? {};
  const points = nets.reduce((sum, { sizes }) => sum + sizes.base ** sizes.m, 0);
  return (evaluationSeconds * points) / settings.base ** settings.m;
}

/** The time for a step of the walk-through: the rule with the user's picks and without, and every candidate's value. */
export function stepSeconds(settings: Settings): number {
  // For e², as measured for α from 2 to 8. For B it is a second at most.
  const candidates = minimised(settings) === 'error' ? 4 ** settings.m * 1e-9 * settings.alpha ** 3 : 0;
  return 2 * workloadOf(settings).searchSeconds + candidates;
}

export const pairTermSeconds = ({ base, m }: Sizes): number => base ** m * DOT_SECONDS;

/** The time for the t-value of order α of one pair of coordinates. */
export function higherOrderSeconds({ base, m, d }: Sizes, alpha: number): number {
  // The search ends by the weight w. Of sets of k digits, about w^k/k!² are lighter, and one in N is dependent.
  const weight = Math.min(alpha, d) * m;
  let sets = 0;
  for (let k = 1, term = 1; k <= 2 * alpha; k++) {
    term *= weight / (k * k);
    sets += term;
  }
  return SET_SECONDS * Math.min(3 * base ** m, 4 * sets);
}

/** The time that `estimate` takes for this many values of a formula whose inputs have this many laws. */
export function answerSeconds(f: Integrand, laws: number, values: number): number {
  const { point, law, matrix } = ANSWER_NANOSECONDS;
  return f.seconds(values) + (f.s * (values * point + matrix) + laws * values * law) * 1e-9;
}

let lastCompiled: { formula: string; s: number; f?: Integrand } | undefined;

/** The time for these nets and for `work` on a formula. A broken formula fails at once, and so takes none. */
export function formulaSeconds(
  settings: Settings,
  nets: NetChoice[],
  formula: string,
  work: (f: Integrand) => number,
): number {
  const { s } = settings;
  // Several cards ask on every render.
  if (lastCompiled?.formula !== formula || lastCompiled.s !== s) {
    lastCompiled = { formula, s, f: unlessRefused(() => compileIntegrand(formula, s)) };
  }
  return lastCompiled.f ? costOf(settings, nets, work(lastCompiled.f)).seconds : 0;
}

export const samplingSeconds = (points: number, s: number): number => points * s * COORDINATE_SECONDS;

/** Rough nanoseconds for one coordinate of one point, in base 2, and for setting one coordinate up. */
const NANOSECONDS: Record<Randomization, [point: number, setUp: number]> = {
  none: [15, 0],
  shift: [5, 15_000],
  scramble: [60, 15_000],
  linear: [5, 80_000],
};
const ODD_BASE_NANOSECONDS = { plain: 150, scramble: 600 };

/** The time that one estimate takes. */
export function integrationSeconds(
  { base, m, s }: Sizes,
  randomize: Randomization,
  replications: number,
): number {
  const [binary, setUp] = NANOSECONDS[randomize];
  const point =
    base === 2 || randomize === 'none'
      ? binary
      : ODD_BASE_NANOSECONDS[randomize === 'scramble' ? 'scramble' : 'plain'];
  return replications * s * (base ** m * point + setUp) * 1e-9;
}
