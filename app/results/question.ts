// From what is typed in the Integration view to the options of `estimate`.
import { checkEvaluations, DEFAULT_EVALUATIONS } from '../../src/api/estimate.ts';
import { attempt, InputError, plural } from '../../src/errors.ts';
import { compileIntegrand, settledDimension } from '../../src/integration/integrand.ts';
import { roughnessOf, type Roughness } from '../../src/integration/roughness.ts';
import { MAX_DIMENSION } from '../../src/nets/net.ts';
import { checkLawsReach, parseInputs } from '../../src/points/parse-inputs.ts';
import { DEFAULT_SETTINGS } from '../../src/settings.ts';
import { readSettings, type Faults } from '../link/params.ts';
import type { Question } from '../work/estimate-jobs.ts';
import { readTolerance } from './constants.ts';
import { answerSeconds, UNASKED_SECONDS } from './cost.ts';

export interface Typed {
  integrand: string;
  inputs?: string;
  tolerance?: string;
  evaluations?: string;
  s?: string;
  seed: number;
}

/** Valid input, and what follows from it with no integrating. */
export interface Posed {
  question: Question;
  roughness: Roughness[];
  /** Roughly how long `estimate` takes for this many values. */
  seconds(values: number): number;
}

export interface Reading {
  /** There is none while a field is at fault. */
  posed?: Posed;
  faults: Faults;
  /** About the formula. */
  warnings: string[];
  /** The link's s, if neither the formula nor the laws settle it. */
  openDimension?: number;
}

/** A tolerance gets the largest of these that ends in time. Each has a little room above a power of two. */
const LIMITS = [5_000_000, 1_200_000, 300_000, 80_000, 20_000];

const textOf = (typed: string | undefined): string | undefined => typed?.trim() || undefined;

export function readQuestion({ integrand, seed, ...typed }: Typed): Reading {
  const faults: Faults = {};
  function field<T>(key: string, read: () => T): T | undefined {
    const result = attempt(read);
    if (!(result instanceof InputError)) return result;
    faults[key] = result.message;
    return undefined;
  }

  const inputs = textOf(typed.inputs);
  const laws = (inputs && field('inputs', () => parseInputs(inputs))) || [];
  const settled = field('integrand', () => settledDimension(integrand));
  if (settled !== undefined && settled > MAX_DIMENSION) {
    faults.integrand = `The formula uses x[${settled}], and there can be only ${plural(MAX_DIMENSION, 'input')}.`;
  } else {
    field('inputs', () => checkLawsReach(laws, settled));
  }
  const linked = readSettings({ s: typed.s ?? String(DEFAULT_SETTINGS.s) });
  const isOpen = inputs === undefined && settled === undefined && faults.integrand === undefined;
  if (isOpen && linked.faults.s) faults.s = linked.faults.s;
  const s = laws.length || (settled ?? linked.settings.s);
  const f =
    Object.keys(faults).length > 0 ? undefined : field('integrand', () => compileIntegrand(integrand, s));

  const { value: tolerance, fault } = readTolerance(typed.tolerance, s);
  if (fault) faults.tolerance = fault;
  const limit = textOf(typed.evaluations);
  const given = limit === undefined ? undefined : field('evaluations', () => checkEvaluations(limit));
  const warnings = f?.warnings.map(({ message }) => message) ?? [];
  const reading = { faults, warnings, openDimension: isOpen ? s : undefined };
  if (!f || Object.keys(faults).length > 0) return reading;

  const seconds = (values: number): number => answerSeconds(f, laws.length, values);
  const affordable = LIMITS.find((values) => tolerance !== undefined && seconds(values) < UNASKED_SECONDS);
  const evaluations = given ?? affordable ?? DEFAULT_EVALUATIONS;
  const question = { integrand, s, inputs, tolerance, evaluations, seed };
  return { ...reading, posed: { question, roughness: roughnessOf(integrand, laws), seconds } };
}
