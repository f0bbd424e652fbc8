// The rules that other settings would give, as nets to set beside the lattice.
import { PLAIN_SEARCH, type Settings } from '../../src/settings.ts';
import { CRITERION_OF, type Quantity } from '../text/criteria.ts';
import { capitalised } from '../text/markup.ts';
import type { NetChoice } from './choice.ts';
import type { NET_STYLES } from './net-styles.ts';
import { common } from './nets.ts';
import { hasQuantity, withCriterion, workloadIfFeasible } from './quantities.ts';

const obstacleTo = (noun: string, own: Settings): string | undefined =>
  workloadIfFeasible(own) ? undefined : `The ${noun} cannot be built for these settings.`;

function ruleChoice(id: keyof typeof NET_STYLES, name: string, own: Settings): NetChoice {
  const noun = name[0].toLowerCase() + name.slice(1);
  return { kind: 'lattice', ...common(id, own, name, noun), obstacle: obstacleTo(noun, own) };
}

/** What to call the rule that minimises B, if these settings ask for a search that is not the paper's. */
export function variantOfPaper({ embedded, refine, noRepeats }: Settings): string | undefined {
  if (embedded) return 'embedded rule for $B$';
  if (refine) return 'refined rule for $B$';
  return noRepeats ? 'rule for $B$ without repeats' : undefined;
}

/** The rule that minimises each quantity, by its id in links. */
const RULE_FOR = {
  error: { id: 'worst-case', name: 'Least-error rule' },
  bound: { id: 'paper', name: 'Rule of the paper' },
} as const;

export function ruleFor(quantity: Quantity, settings: Settings): NetChoice {
  const { id, name } = RULE_FOR[quantity];
  const variant = quantity === 'bound' ? variantOfPaper(settings) : undefined;
  const choice = ruleChoice(
    id,
    variant ? capitalised(variant) : name,
    withCriterion(settings, CRITERION_OF[quantity]),
  );
  if (hasQuantity(settings, quantity)) return choice;
  return { ...choice, obstacle: 'The least-error rule exists only in base 2.' };
}

/** A net whose every row minimises e². Of the settings, it takes the sizes, α, the weights, the levels and `refine`. */
export function tailoredChoice(settings: Settings): NetChoice {
  const own = {
    ...withCriterion(settings, CRITERION_OF.error),
    ...PLAIN_SEARCH,
    refine: settings.refine,
    d: 1,
    modulus: undefined,
  };
  const choice = common('tailored', own, own.embedded ? 'Embedded tailored net' : 'Tailored net');
  if (own.base !== 2)
    return { kind: 'tailored', ...choice, obstacle: 'A tailored net exists only in base 2.' };
  return { kind: 'tailored', ...choice, obstacle: obstacleTo('tailored net', own) };
}

/** Beside an embedded rule: a rule of its own for each m. */
export const SINGLE_RULES = 'single';

/** Those that differ from the lattice. */
export function otherRuleChoices(settings: Settings): NetChoice[] {
  const others = (['error', 'bound'] as const)
    .filter((quantity) => CRITERION_OF[quantity] !== settings.criterion)
    .map((quantity) => ruleFor(quantity, settings));
  if (!settings.embedded) return others;
  return [ruleChoice(SINGLE_RULES, 'Single rule', { ...settings, embedded: undefined }), ...others];
}

/** A link may name one of these while the lattice is that very rule. */
export const OTHER_RULE_IDS = [RULE_FOR.error.id, RULE_FOR.bound.id, SINGLE_RULES];
