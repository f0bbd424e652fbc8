import * as wide from '../algebra/wide.ts';
import { rowsOf, type DigitalNet } from '../nets/net.ts';
import { problemOf, type Measure } from './evaluate.ts';
import { checkMemory } from './memory.ts';
import { State } from './state.ts';
import { weightOf } from '../weights/weights.ts';

/**
 * The terms of the criterion for the pairs u = {i, j} among `coordinates`, which ascend: a symmetric matrix, row by row, with
 * the single coordinates' terms on its diagonal. If Q_j = M_j δ, a pair's term is γ_u·D²·Σ_k Q_i(k)·Q_j(−k), and
 * Q_j(−k) = Q_j(k).
 */
export function pairTerms(net: DigitalNet, measure: Measure, coordinates: readonly number[]): Float64Array {
  const problem = problemOf(net, measure);
  const { criterion, weights, size, d } = problem;
  const count = coordinates.length;
  checkMemory(problem, 8 * size * (count + 1 + criterion.operatorArrays));
  const operator = criterion.createOperator(size);
  const delta = new State(size).reset(1);
  const arrays = coordinates.map((j) => {
    operator.begin(delta);
    for (let l = 0; l < d; l++) operator.addComponent(rowsOf(net, j * d + l));
    const q = operator.apply(delta);
    const floor = wide.toNumber(q.floor);
    return q.values.map((value) => value + floor);
  });

  return pairTable(count, (places) => {
    const u = places.map((i) => coordinates[i]);
    const [x, y] = places.map((i) => arrays[i]);
    const factor = wide.multiply(weightOf(weights, u), wide.power(criterion.coordinateFactor, u.length));
    return wide.toNumber(wide.multiply(factor, wide.of(y ? dot(x, y) : x[0])));
  });
}

/** A value for each pair of `count` coordinates, row by row; on the diagonal, for the coordinate alone. */
export function pairTable(count: number, valueOf: (coordinates: number[]) => number): Float64Array {
  const table = new Float64Array(count ** 2);
  for (let i = 0; i < count; i++) {
    for (let j = i; j < count; j++) {
      table[i * count + j] = valueOf(i === j ? [i] : [i, j]);
      table[j * count + i] = table[i * count + j];
    }
  }
  return table;
}

function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < x.length; k++) sum += x[k] * y[k];
  return sum;
}
