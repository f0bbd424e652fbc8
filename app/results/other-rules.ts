// The rules that other settings would give, as nets to set beside the lattice.
import type { Settings } from '../../src/settings.ts';
import { workloadOf } from '../link/workload.ts';
import { NET_STYLES } from './net-styles.ts';
import { labelsOf, latticeChoice, type NetChoice } from './nets.ts';
import { withCriterion, workloadIfFeasible } from './quantities.ts';

type Variant = (settings: Settings) => Settings;

function variantChoice(
  id: 'worst-case' | 'paper' | 'single',
  name: string,
  settings: Settings,
  variant: Variant,
): NetChoice {
  const own = variant(settings);
  const lattice = latticeChoice(own);
  const workload = workloadIfFeasible(own);
  const searchSeconds = (workload?.searchSeconds ?? 0) * own.moduli;
  return {
    ...lattice,
    id,
    ...labelsOf(own.d, name, name.toLowerCase()),
    style: NET_STYLES[id],
    ruleSettings: own,
    obstacle: workload ? undefined : `The ${name.toLowerCase()} cannot be built for these settings.`,
    evaluations: 1 + (searchSeconds / workloadOf(settings).evaluationSeconds || 0),
    build: (context, wanted) => lattice.build(context, variant(wanted)),
  };
}

export function worstCaseChoice(settings: Settings): NetChoice {
  const choice = variantChoice('worst-case', 'Worst-case rule', settings, (given) =>
    withCriterion(given, 'worst-case'),
  );
  return settings.base === 2 ? choice : { ...choice, obstacle: 'The worst-case rule exists only in base 2.' };
}

export function paperChoice(settings: Settings): NetChoice {
  return variantChoice('paper', 'Rule of the paper', settings, (given) => withCriterion(given, 'sobolev'));
}

export const SINGLE_RULES = 'single';

/** Beside an embedded rule: a rule of its own for each m. */
function singleChoice(settings: Settings): NetChoice {
  return variantChoice(SINGLE_RULES, 'Single rule', settings, (given) => ({ ...given, embedded: undefined }));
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
