import { InputError } from '../errors.ts';
import { answerOf, type Answer } from '../estimate/answer.ts';
import { Calls } from '../estimate/calls.ts';
import type { Model } from '../estimate/model.ts';
import { formulaModel, functionModel, type ModelFunction } from '../estimate/own-models.ts';
import type { Outcome, Run } from '../estimate/run.ts';
import { runToBudget } from '../estimate/to-budget.ts';
import { runToTolerance, type Tolerances } from '../estimate/to-tolerance.ts';
import { compileIntegrand, settledDimension } from '../integration/integrand.ts';
import { optionName } from '../options.ts';
import { DEFAULT_SEED } from '../points/hash.ts';
import { lawWarnings, type Law } from '../points/laws.ts';
import { checkLawsReach, parseInputs } from '../points/parse-inputs.ts';
import { checkDimension } from '../settings.ts';
import { checkValue, wholeNumber } from '../validation.ts';
import { Call, type Work } from './call.ts';
import { budgetWarnings, intervalWarnings, shortfallWarnings } from './estimate-warnings.ts';
import { checkNoIntegrandLost } from './take.ts';
import { checkTolerance } from './tolerance.ts';

export interface EstimateOptions<Integrand = string | ModelFunction> {
  /**
   * A formula in x[1] to x[s], or a function of an array x[0] to x[s − 1]. The function may be async, and may return
   * an array of numbers.
   */
  integrand: Integrand;
  /** The number of inputs. It may be left out where the formula or `inputs` settles it. */
  s?: number | string;
  /** The law of each input, as in `uniform(0.05, 0.15), 3*normal(0, 1)`. Default: uniform on the unit cube. */
  inputs?: string;
  /** The most calls of the model, all told. Default 8,192, and with a tolerance no limit. */
  evaluations?: number | string;
  /** The run stops once the 99% interval of every output is the estimate ± this, or narrower. */
  tolerance?: number | string;
  /** The same as a share of the estimate. Either of the two will do. */
  relativeTolerance?: number | string;
  /** How many calls of an async function are under way at once. Default 1. The result does not depend on it. */
  jobs?: number | string;
  /** Default 1. */
  seed?: number | string;
}

export const DEFAULT_EVALUATIONS = 2 ** 13;
const LEAST_EVALUATIONS = 32;
const MOST_EVALUATIONS = 2 ** 36;
const MOST_JOBS = 10_000;

/** How the command line brings a model of its own, or wraps that of the integrand. */
export type ModelSource = (settled: { own?: Model; s: number; jobs: number }) => Model | Promise<Model>;

/** The answer, and how it came about. */
export interface Estimation extends Outcome {
  answer: Answer<number | number[]>;
}

type EstimateCall = Call<Partial<EstimateOptions>>;

function takeInputs(call: EstimateCall): { s: number; laws: Law[] } {
  const { integrand, inputs, s: typed } = call.take('integrand', 'inputs', 's');
  const given = typed === undefined ? undefined : checkDimension(typed);
  const laws = inputs === undefined ? [] : parseInputs(inputs, given);
  const settled =
    given === undefined && typeof integrand === 'string' ? settledDimension(integrand) : undefined;
  checkLawsReach(laws, settled);
  const s = given ?? (laws.length || settled);
  if (s === undefined) {
    throw new InputError(
      `Nothing says how many inputs the model has. Give their number with ${optionName('s')}, or their laws with ${optionName('inputs')}.`,
      's',
    );
  }
  return { s: checkDimension(s), laws };
}

/** It may be written as we print it, 8,192, or as a tolerance is, 1e6. */
export function checkEvaluations(given: number | string): number {
  const isSpelled = typeof given === 'string' && /^(\d{1,3}(,\d{3})+|\d+(\.\d+)?e\d+)$/i.test(given);
  const limits = wholeNumber(LEAST_EVALUATIONS, MOST_EVALUATIONS);
  const number = isSpelled ? Number(given.replaceAll(',', '')) : given;
  return checkValue('evaluations', 'The number of evaluations', limits, number);
}

function takeTolerances(call: EstimateCall): Tolerances | undefined {
  const { tolerance, relativeTolerance } = call.take('tolerance', 'relativeTolerance');
  if (tolerance === undefined && relativeTolerance === undefined) return undefined;
  return {
    absolute: tolerance === undefined ? 0 : checkTolerance(tolerance),
    relative:
      relativeTolerance === undefined
        ? 0
        : checkTolerance(relativeTolerance, 'relativeTolerance', 'The relative tolerance'),
  };
}

/** Each share of the work is at least the last, though the work that is expected may grow. */
function neverFalling(onProgress: Work['onProgress']): Work['onProgress'] {
  let most = 0;
  return onProgress && ((share) => onProgress((most = Math.min(1, Math.max(most, share)))));
}

/** `estimate`, for any model. */
export async function runEstimation(
  options: Partial<EstimateOptions>,
  work: Work,
  source?: ModelSource,
): Promise<Estimation> {
  const call: EstimateCall = new Call(
    { subject: 'an estimate, which chooses its own net', takes: ['onAnswer', 'signal'] },
    options,
    work,
  );
  const given = call.take('integrand', 'evaluations', 'jobs', 'seed');
  const { integrand } = given;
  if (integrand === undefined && !source) {
    checkNoIntegrandLost(options, work);
    throw new InputError(
      `There is no model. Give a formula or a function, with ${optionName('integrand')}.`,
      'integrand',
    );
  }
  const { s, laws } = takeInputs(call);
  const tolerances = takeTolerances(call);
  const evaluations = given.evaluations ?? (tolerances ? MOST_EVALUATIONS : DEFAULT_EVALUATIONS);
  const budget = checkEvaluations(evaluations);
  const jobs = checkValue('jobs', 'The number of jobs', wholeNumber(1, MOST_JOBS), given.jobs ?? 1);
  const seed = checkValue('seed', 'The seed', wholeNumber(0), given.seed ?? DEFAULT_SEED);
  const formula =
    integrand === undefined || typeof integrand === 'function' ? undefined : compileIntegrand(integrand, s);
  if (formula && !source) call.ignore('jobs', 'on a formula in the library. It is for async functions');
  call.begin([...(formula?.warnings ?? []), ...lawWarnings(laws), ...budgetWarnings(budget)]);

  const own =
    typeof integrand === 'function' ? functionModel(integrand, jobs) : formula && formulaModel(formula);
  const model = (await source?.({ own, s, jobs })) ?? own!;
  const { onAnswer, signal, memoryLimit } = call.work;
  const calls = new Calls({ model, s, laws }, signal);
  const run: Run = {
    calls,
    seed,
    memoryLimit,
    onProgress: neverFalling(call.work.onProgress),
    onIntervals: onAnswer && ((intervals) => onAnswer(answerOf(intervals, calls.count, tolerances && false))),
  };
  const grown = tolerances && (await runToTolerance(tolerances, budget, run));
  const outcome = grown ?? (await runToBudget(budget, run));
  if (grown && !grown.converged) call.warn(shortfallWarnings(grown, tolerances, calls.count));
  call.warn(intervalWarnings(outcome.intervals, calls.probeFailure));
  run.onProgress?.(1);
  return { ...outcome, answer: answerOf(outcome.intervals, calls.count, grown?.converged) };
}

/** The mean of a model and its 99% interval, for a budget or to a tolerance. It fits and tailors its own net. */
export function estimate(
  options: EstimateOptions<string | ModelFunction<number | boolean>>,
  work?: Work,
): Promise<Answer>;
export function estimate(options: EstimateOptions, work?: Work): Promise<Answer<number | number[]>>;
export async function estimate(
  options: EstimateOptions,
  work: Work = {},
): Promise<Answer<number | number[]>> {
  return (await runEstimation(options, work)).answer;
}
