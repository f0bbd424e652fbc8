import type { CriterionName } from '../../src/criterion/criteria.ts';

/** What a net is judged by: a bound B, or the mean square worst-case error e² itself. */
export type Quantity = 'bound' | 'error';

export const SYMBOLS: Record<Quantity, string> = { bound: '$B$', error: '$e^2$' };

interface CriterionText {
  name: string;
  /** What the search minimises. */
  quantity: Quantity;
  /** A sentence that says what that is. */
  meaning: string;
  /** β in terms of the settings. */
  decay: string;
}

export const CRITERIA: Record<CriterionName, CriterionText> = {
  sobolev: {
    name: 'Sobolev (the paper’s)',
    quantity: 'bound',
    meaning: '$B$ bounds the mean square worst-case error under a digital shift.',
    decay: '2 min($α$, $d$)',
  },
  'worst-case': {
    name: 'Worst-case error (the best rules)',
    quantity: 'error',
    meaning: '$e^2$ is the mean square worst-case error itself, under a digital shift.',
    decay: '2 min($α$, $d$)',
  },
  walsh: {
    name: 'Walsh',
    quantity: 'bound',
    meaning: '$B$ bounds the worst-case error in a Walsh space, with no randomization.',
    decay: 'min($α$, $d$)',
  },
  'walsh-positional': {
    name: 'Walsh, positional',
    quantity: 'bound',
    meaning: '$B$ bounds the worst-case error in a Walsh space, for $d ≤ α$.',
    decay: '$d$',
  },
  scrambled: {
    name: 'Scrambled',
    quantity: 'bound',
    meaning: '$B$ bounds the variance under scrambling.',
    decay: '2 min($α$, $d$) + 1',
  },
};

/** The symbol of what the search minimises. */
export const symbolOf = ({ criterion }: { criterion: CriterionName }): string =>
  SYMBOLS[CRITERIA[criterion].quantity];
