import type { CriterionName } from '../../src/criterion/criteria.ts';

/** How each criterion is named and explained. `decay` is β in terms of the settings. */
export const CRITERIA: Record<CriterionName, { name: string; bounds: string; decay: string }> = {
  sobolev: {
    name: 'Sobolev (the paper’s)',
    bounds: 'the mean square worst-case error under a digital shift',
    decay: '2 min($α$, $d$)',
  },
  walsh: {
    name: 'Walsh',
    bounds: 'the worst-case error in a Walsh space, with no randomization',
    decay: 'min($α$, $d$)',
  },
  'walsh-positional': {
    name: 'Walsh, positional',
    bounds: 'the worst-case error in a Walsh space, for $d ≤ α$',
    decay: '$d$',
  },
  scrambled: { name: 'Scrambled', bounds: 'the variance under scrambling', decay: '2 min($α$, $d$) + 1' },
  'worst-case': {
    name: 'Worst-case error (the best rules)',
    bounds: 'the mean square worst-case error under a digital shift, exactly',
    decay: '2 min($α$, $d$)',
  },
};
