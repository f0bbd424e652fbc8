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
  /** Whether it is the square of an error, or a bound on one. */
  isSquare: boolean;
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
    isSquare: true,
    hasFft: true,
    counterpart: 'worst-case',
  },
  'worst-case': {
    name: 'Least error (worst-case)',
    quantity: 'error',
    meaning: '$e^2$ is the mean square worst-case error itself, under a digital shift.',
    isSquare: true,
    hasFft: false,
    counterpart: 'sobolev',
    theoremNote:
      'The numbers are those for the paper’s $B$. They also bound $e^2$ of this rule, whose terms lie below those of $B$.',
  },
  walsh: {
    name: 'Walsh',
    quantity: 'bound',
    meaning: '$B$ bounds the worst-case error in a Walsh space, with no randomization.',
    isSquare: false,
    hasFft: true,
  },
  'walsh-positional': {
    name: 'Walsh, positional',
    quantity: 'bound',
    meaning: '$B$ bounds the worst-case error in a Walsh space, for $d ≤ α$.',
    isSquare: false,
    hasFft: true,
  },
  scrambled: {
    name: 'Scrambled',
    quantity: 'bound',
    meaning: '$B$ bounds the variance under scrambling.',
    isSquare: true,
    hasFft: true,
  },
};

/** The symbol of what the search minimises. */
export const symbolOf = ({ criterion }: { criterion: CriterionName }): string =>
  SYMBOLS[CRITERIA[criterion].quantity];
