import { shiftsMod } from '../algebra/polynomial.ts';
import { rowsOf, type DigitalNet } from '../nets/net.ts';
import type { Criterion } from './criterion.ts';
import { DualSum } from './dual-sum.ts';
import { checkMemory, sumBytes, type WorkOptions } from './memory.ts';
import { defineProblem, type Problem, type ProblemSettings } from './problem.ts';
import { valueAsNumber } from './range.ts';
import { RowOperator, withoutRepeats } from './worst-case/rows/operator.ts';
import { ROWS } from './worst-case/rows/row-automaton.ts';

/** The settings that say how a net is judged. The net has its own base, m, s and d. */
export type Measure = Omit<ProblemSettings, 'base' | 'm' | 's' | 'd'>;

export function problemOf({ base, m, s, d }: DigitalNet, measure: Measure): Problem {
  return defineProblem({ ...measure, base, m, s, d });
}

/** A lattice's rows can be x^a·q mod p, as in the search, and then its value is the search's to the last bit. */
function syndromeRows(net: DigitalNet, component: number, { seesAllDigits }: Criterion): number[] {
  const { base, m, rows, lattice } = net;
  if (!lattice) return rowsOf(net, component);
  return shiftsMod(
    base,
    Number(lattice.generatingVector[component]),
    Number(lattice.modulus),
    seesAllDigits ? rows : Math.min(rows, m),
  );
}

/** The criterion of any digital net with at most 2^24 points, over all of its rows. */
export function evaluateNet(net: DigitalNet, measure: Measure, options: WorkOptions = {}): number {
  const problem = problemOf(net, measure);
  checkMemory(problem, sumBytes(problem), options.memoryLimit);
  // A tailored matrix ends in one row, many times over, and the operator of its search takes those in one step.
  const isByRows = net.tailored && net.rows === ROWS && measure.criterion === 'worst-case';
  const sum = new DualSum(
    problem,
    'value',
    isByRows ? new RowOperator(measure.alpha, problem.size) : undefined,
  );
  for (let i = 0; i < net.s * net.d; i++) {
    const rows = syndromeRows(net, i, problem.criterion);
    sum.add(isByRows ? withoutRepeats(rows) : rows);
    options.onProgress?.((i + 1) / (net.s * net.d));
  }
  return valueAsNumber(problem, sum.value);
}
