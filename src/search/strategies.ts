import { Bound } from '../criterion/bound/bound.ts';
import type { Criterion } from '../criterion/criterion.ts';
import { WorstCase } from '../criterion/worst-case/worst-case.ts';
import { boundStrategy } from './bound/strategy.ts';
import type { Strategy } from './strategy.ts';
import { worstCaseStrategy } from './worst-case/strategy.ts';

export function strategyOf(criterion: Criterion): Strategy {
  if (criterion instanceof Bound) return boundStrategy(criterion);
  if (criterion instanceof WorstCase) return worstCaseStrategy(criterion);
  throw new Error('This criterion has no search.');
}
