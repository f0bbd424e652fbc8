import type { Estimate } from '../../../src/integration/interval/student.ts';
import type { Method } from '../../results/integration.ts';

/** An error that can be read from an estimate. */
export type Measure = (result: Estimate | undefined, method: Method) => number | null | undefined;

export const rmse: Measure = (result) => result?.rmse;
export const trueError: Measure = (result, { exact }) =>
  result && exact !== undefined ? Math.abs(result.estimate - exact) : undefined;
