import type { CriterionName } from '../../src/criterion/criteria.ts';

/** What a net is judged by: a bound B, or the mean square worst-case error e² itself. */
export type Quantity = 'bound' | 'error';

export const SYMBOLS: Record<Quantity, string> = { bound: '$B$', error: '$e^2$' };

/** The criterion whose value each quantity is, in the paper's space. */
export const CRITERION_OF: Record<Quantity, CriterionName> = { bound: 'sobolev', error: 'worst-case' };

/** All that the page needs to know of a criterion. */
interface CriterionFacts {
  name: string;
  /** What the search minimises. */
  quantity: Quantity;
  /** A sentence that says what that is. */
  meaning: string;
  /** β in terms of the settings. */
  decay: string;
  /** Whether the paper's FFT can search for it. */
  hasFft: boolean;
  /** The criterion for the same space that minimises the other quantity. Only then do their rules compare by e². */
  counterpart?: CriterionName;
  /** What Theorem 2 says of it, if the theorem is not stated for it. */
  theoremNote?: string;
}

export const CRITERIA: Record<CriterionName, CriterionFacts> = {
  sobolev: {
    name: 'Sobolev (the paper’s)',
    quantity: 'bound',
    meaning: '$B$ bounds the mean square worst-case error under a digital shift.',
    decay: '2 min($α$, $d$)',
    hasFft: true,
    counterpart: 'worst-case',
  },
  'worst-case': {
    name: 'Worst-case error (the best rules)',
    quantity: 'error',
    meaning: '$e^2$ is the mean square worst-case error itself, under a digital shift.',
    decay: '2 min($α$, $d$)',
    hasFft: false,
    counterpart: 'sobolev',
    theoremNote:
      'The numbers are those for the paper’s $B$. They also bound $e^2$ of this rule, whose terms lie below those of $B$.',
  },
  walsh: {
    name: 'Walsh',
    quantity: 'bound',
    meaning: '$B$ bounds the worst-case error in a Walsh space, with no randomization.',
    decay: 'min($α$, $d$)',
    hasFft: true,
  },
  'walsh-positional': {
    name: 'Walsh, positional',
    quantity: 'bound',
    meaning: '$B$ bounds the worst-case error in a Walsh space, for $d ≤ α$.',
    decay: '$d$',
    hasFft: true,
  },
  scrambled: {
    name: 'Scrambled',
    quantity: 'bound',
    meaning: '$B$ bounds the variance under scrambling.',
    decay: '2 min($α$, $d$) + 1',
    hasFft: true,
  },
};

/** The symbol of what the search minimises. */
export const symbolOf = ({ criterion }: { criterion: CriterionName }): string =>
  SYMBOLS[CRITERIA[criterion].quantity];
