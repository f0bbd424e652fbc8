// The table of criteria.
import { InputError } from '../errors.ts';
import { Bound } from './bound/bound.ts';
import { scrambledShape, sobolevShape, walshPositionalShape, walshShape } from './bound/shapes.ts';
import type { Criterion, Smoothness } from './criterion.ts';
import { WorstCase } from './worst-case/worst-case.ts';

interface Definition {
  create(smoothness: Smoothness): Criterion;
  /** Each gives the reason, if the criterion is not defined for these settings. */
  conditions: ((smoothness: Smoothness) => string | false)[];
}

const inBaseTwo = ({ base }: Smoothness): string | false =>
  base !== 2 && `is defined for base 2 only, not base ${base}`;
const interlaced = ({ d }: Smoothness): string | false =>
  d < 2 && 'needs an interlacing factor d of at least 2: with d = 1 its sum diverges';
const withinSmoothness = ({ alpha, d }: Smoothness): string | false =>
  d > alpha && `needs d ≤ α, but d = ${d} and α = ${alpha}`;

const DEFINITIONS = {
  sobolev: { create: (given) => new Bound(given, sobolevShape(given)), conditions: [] },
  walsh: { create: (given) => new Bound(given, walshShape(given)), conditions: [inBaseTwo, interlaced] },
  'walsh-positional': {
    create: (given) => new Bound(given, walshPositionalShape(given)),
    conditions: [inBaseTwo, interlaced, withinSmoothness],
  },
  scrambled: { create: (given) => new Bound(given, scrambledShape(given)), conditions: [inBaseTwo] },
  'worst-case': { create: (given) => new WorstCase(given), conditions: [inBaseTwo] },
} satisfies Record<string, Definition>;

export type CriterionName = keyof typeof DEFINITIONS;
export const CRITERION_NAMES = Object.keys(DEFINITIONS) as readonly CriterionName[];

export function defineCriterion(settings: Smoothness & { criterion: CriterionName }): Criterion {
  const { create, conditions }: Definition = DEFINITIONS[settings.criterion];
  for (const condition of conditions) {
    const reason = condition(settings);
    if (reason) throw new InputError(`The criterion ${settings.criterion} ${reason}.`, 'criterion');
  }
  return create(settings);
}
