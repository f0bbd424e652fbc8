// From what the pilot saw to the weights of a tailored net.
import { integerPower } from '../algebra/elementary.ts';
import type { OrderWeights } from '../criterion/worst-case/automaton.ts';
import { productWeights } from '../integration/fit-weights.ts';
import type { Tailoring } from '../search/tailored/tailor.ts';
import type { Sensitivity } from './pilot.ts';

export type Recipe = Omit<Tailoring, 'm' | 'embedded' | 'extend'>;

/** A derivative that the pilot found to be 0 still gets this share of what the first leads one to expect. */
const LEAST_SHARE = 1e-3;
const GREATEST_RATIO = 1e4;
/**
 * The remainders of order 1 and 2 stand for jumps and kinks. They shrink so slowly that with greater weights they would
 * be all of e² at the upper levels of an embedded net, and leave those to chance.
 */
const JUMPS = 1e-12;
const KINKS = 1e-6;
/** At a kink, the pilot's third differences have about this many times the mean square of its second ones. */
const KINK_RATIO = 24;
/** So that a smooth input, whose ratio is a few, gets next to nothing of a kink's weight. */
const KINK_STEEPNESS = 8;

const EVEN: OrderWeights = { derivatives: [1, 1, 1], remainders: [JUMPS, KINKS, 1] };

/** What each order counts for, in an input of this weight. A minor input acts almost linearly. */
function orderWeights(weight: number, [first, second, third]: number[]): OrderWeights {
  if (first === 0) return EVEN;
  const expected = [first, first * weight, first * weight * weight];
  const share = (value: number, i: number): number => (value + LEAST_SHARE * expected[i]) / (first + second);
  const derivatives = [first, second, third].map((value, i) => Math.min(share(value, i), GREATEST_RATIO));
  const kinked = second > 0 ? integerPower(Math.min(1, third / second / KINK_RATIO), KINK_STEEPNESS) : 0;
  return { derivatives, remainders: [JUMPS, KINKS + kinked * derivatives[1], derivatives[2]] };
}

/** Without a pilot, or after one that saw nothing, the weights are fixed. */
export function recipeFor(s: number, inputs: Sensitivity[] | undefined): Recipe {
  const common = { s, alpha: 3, stop: 1e-3 };
  if (!inputs) return { ...common, weights: 'j^-1', orders: new Array<OrderWeights>(s).fill(EVEN) };
  const weights = productWeights(inputs);
  const orders = inputs.map(({ derivatives }, j) => orderWeights(weights[j], derivatives));
  return { ...common, weights: `[${weights.join(', ')}]`, orders };
}
