// Who won the race, and what cost us our order.
import { grouped } from '../../../src/errors.ts';
import { roundingLimit } from '../../../src/integration/interval/interval.ts';
import type { Roughness } from '../../../src/integration/roughness.ts';
import { logLogSlope } from '../../../src/integration/slope.ts';
import type { Race } from '../../results/answer.ts';
import { trend } from '../../text/trend.ts';
import type { Heat, Runner } from '../../work/estimate-jobs.ts';

/** One size may suit a net by luck, so those nearest to the answer's are judged together. */
const JUDGED_HEATS = 3;
/** A ratio nearer to 1 than this is within the scatter of the errors. */
const CLEAR_RATIO = 1.5;
/** Plain scrambled points can reach N^−1.5. A steeper slope than this needs no remark. */
const HIGHER_ORDER = -1.6;
/** Where the formula shows no cause, only an error that is no better than first order gets one. */
const FIRST_ORDER = -1.15;

const NAMES = { sobol: 'scrambled Sobol’', random: 'Monte Carlo' };

const times = (ratio: number): string => `about ${grouped(Number(ratio.toPrecision(2)))} times`;

/** The error that rounding hides: a few units in the last place of the mean, or of a typical value. */
export function floorOf({ heats: [{ k, mean, random }] }: Race): number {
  return roundingLimit(Math.abs(mean) + random * 2 ** (k / 2));
}

const isInDoubt = (heats: Heat[]): boolean => heats.some((heat) => heat.isInDoubt);

export interface Verdict {
  /** Whether it was worth it, in a word or two. */
  word: string;
  reason: string;
}

/** For an answer that took this many values. */
export function verdictOf(race: Race, values: number): Verdict {
  const distance = ({ k }: Heat): number => Math.abs(k - Math.log2(values));
  const nearest = race.heats.toSorted((x, y) => distance(x) - distance(y)).slice(0, JUDGED_HEATS);
  const judged = race.heats.filter((heat) => nearest.includes(heat));
  if (isInDoubt(judged))
    return { word: 'No winner.', reason: 'The spread of the values does not tell the error here.' };
  const [ours, theirs] = (['ours', 'sobol'] as const).map((runner) =>
    judged.some((heat) => heat[runner] <= floorOf(race)),
  );
  if (ours || theirs) {
    const whose = ours && theirs ? 'both kinds of net' : ours ? 'our net' : NAMES.sobol;
    const word = ours && theirs ? 'A draw.' : ours ? 'It seems so.' : 'It seems not.';
    return {
      word,
      reason: `The replications of ${whose} come to agree to rounding, so they show no error at all.`,
    };
  }
  const errorOf = (runner: Runner): number =>
    Math.exp(judged.reduce((sum, heat) => sum + Math.log(heat[runner]), 0) / judged.length);
  const rival = errorOf('random') < errorOf('sobol') ? 'random' : 'sobol';
  const ratio = errorOf(rival) / errorOf('ours');
  const [first, last] = [judged[0], judged[judged.length - 1]].map(({ k }) => grouped(2 ** k));
  const opening = `For ${first} to ${last} values, ${NAMES[rival]}`;
  if (ratio >= CLEAR_RATIO) return { word: 'Yes.', reason: `${opening} has ${times(ratio)} our error.` };
  if (ratio > 1 / CLEAR_RATIO) return { word: 'A draw.', reason: `${opening} does about as well as we do.` };
  return { word: 'No.', reason: `${opening} wins: we have ${times(1 / ratio)} its error.` };
}

const CAUSES: Record<Roughness, string> = {
  jump: 'a jump',
  unbounded: 'a normal or other unbounded input',
  kink: 'a kink',
};

/** Nothing, if the error falls at a higher order. */
export function describeOrder(race: Race): string | undefined {
  const { heats, roughness } = race;
  if (isInDoubt(heats.slice(-JUDGED_HEATS)) || heats.some(({ ours }) => ours <= floorOf(race)))
    return undefined;
  const slope = logLogSlope(heats.map(({ k, ours }) => ({ x: 2 ** k, y: ours })));
  if (slope === undefined || slope < (roughness.length > 0 ? HIGHER_ORDER : FIRST_ORDER)) return undefined;
  const cause =
    roughness.length > 0
      ? `The likely cause is ${roughness.map((kind) => CAUSES[kind]).join(' and ')}.`
      : 'A sharp peak, a steep edge or many inputs that act together can hide it at these sizes.';
  return `This integrand costs us our higher order: the error ${trend(slope, 1)}. ${cause}`;
}
