// The rules that other settings would give, as nets to set beside the lattice.
import type { Settings } from '../../src/settings.ts';
import type { NetChoice } from './choice.ts';
import { common } from './nets.ts';
import { withCriterion, workloadIfFeasible } from './quantities.ts';

function ruleChoice(id: 'worst-case' | 'paper' | 'single', name: string, own: Settings): NetChoice {
  const noun = name.toLowerCase();
  const obstacle = workloadIfFeasible(own) ? undefined : `The ${noun} cannot be built for these settings.`;
  return { kind: 'lattice', ...common(id, own, name, noun), obstacle };
}

export function worstCaseChoice(settings: Settings): NetChoice {
  const choice = ruleChoice('worst-case', 'Worst-case rule', withCriterion(settings, 'worst-case'));
  return settings.base === 2 ? choice : { ...choice, obstacle: 'The worst-case rule exists only in base 2.' };
}

export function paperChoice(settings: Settings): NetChoice {
  return ruleChoice('paper', 'Rule of the paper', withCriterion(settings, 'sobolev'));
}

export const SINGLE_RULES = 'single';

/** Beside an embedded rule: a rule of its own for each m. */
function singleChoice(settings: Settings): NetChoice {
  return ruleChoice(SINGLE_RULES, 'Single rule', { ...settings, embedded: undefined });
}

/** Those that differ from the lattice. */
export function otherRuleChoices(settings: Settings): NetChoice[] {
  return [
    ...(settings.embedded ? [singleChoice(settings)] : []),
    ...(settings.criterion === 'worst-case' ? [] : [worstCaseChoice(settings)]),
    ...(settings.criterion === 'sobolev' ? [] : [paperChoice(settings)]),
  ];
}

/** A link may name one of these while the lattice is that very rule. */
export const OTHER_RULE_IDS = ['worst-case', 'paper', SINGLE_RULES];
