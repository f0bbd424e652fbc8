// A rival: a dimension-adaptive sparse grid on Gauss-Legendre rules. It has no error bar, and no randomness.
import type { IntegrandFunction } from '../src/integration/integrand.ts';

type Rule = { node: number; weight: number }[];

/** The Legendre polynomial of degree n, and its slope. */
function legendre(n: number, x: number): [value: number, slope: number] {
  let before = 1;
  let value = x;
  for (let k = 2; k <= n; k++) [before, value] = [value, ((2 * k - 1) * x * value - (k - 1) * before) / k];
  return [value, (n * (x * value - before)) / (x * x - 1)];
}

/** Each doubles the correct digits of a root, of which the first guess has two. */
const NEWTON_STEPS = 5;
const rules: Rule[] = [];

/** The rule with n points on [0, 1]. */
function gaussRule(n: number): Rule {
  return (rules[n] ??= Array.from({ length: n }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const [value, slope] = legendre(n, x);
      x -= value / slope;
    }
    return { node: (1 - x) / 2, weight: 1 / ((1 - x * x) * legendre(n, x)[1] ** 2) };
  }));
}

/** A tensor rule, as a sorted list that names each coordinate once for every point that it has past the first. */
type Index = number[];

const axesOf = (index: Index): number[] => [...new Set(index)];
const sizeAlong = (index: Index, j: number): number => 1 + index.filter((axis) => axis === j).length;
const lowered = (index: Index, j: number): Index => index.toSpliced(index.indexOf(j), 1);
const raised = (index: Index, j: number): Index => [...index, j].sort((x, y) => x - y);

function tensorMean(f: IntegrandFunction, s: number, index: Index): number {
  const x = new Float64Array(s).fill(0.5);
  const axes = axesOf(index).map((j) => ({ j, rule: gaussRule(sizeAlong(index, j)) }));
  const meanFrom = (i: number): number => {
    if (i === axes.length) return Number(f(x));
    return axes[i].rule.reduce((sum, { node, weight }) => {
      x[axes[i].j] = node;
      return sum + weight * meanFrom(i + 1);
    }, 0);
  };
  return meanFrom(0);
}

/**
 * The mean of f, from at most `calls` values. It is a sum of mixed differences of tensor rules. The one that has changed
 * the sum most for each call is refined next, along every axis on which all coarser rules have been refined.
 */
export function sparseGrid(f: IntegrandFunction, s: number, calls: number): number {
  const means = new Map<string, number>();
  const refined = new Set<string>();
  /** By rising gain. */
  const waiting: { index: Index; gain: number }[] = [];
  let estimate = 0;
  let callsLeft = calls;

  const difference = (index: Index, [j, ...rest]: number[]): number =>
    j === undefined
      ? (means.get(String(index)) as number)
      : difference(index, rest) - difference(lowered(index, j), rest);

  const add = (index: Index): void => {
    const cost = axesOf(index).reduce((product, j) => product * sizeAlong(index, j), 1);
    if (cost > callsLeft) return;
    callsLeft -= cost;
    means.set(String(index), tensorMean(f, s, index));
    const change = difference(index, axesOf(index));
    estimate += change;
    const gain = Math.abs(change) / cost;
    waiting.splice(waiting.findLastIndex((other) => other.gain < gain) + 1, 0, { index, gain });
  };

  add([]);
  for (let best = waiting.pop(); best && callsLeft > 0; best = waiting.pop()) {
    refined.add(String(best.index));
    for (let j = 0; j < s; j++) {
      const finer = raised(best.index, j);
      if (axesOf(finer).every((axis) => refined.has(String(lowered(finer, axis))))) add(finer);
    }
  }
  return estimate;
}
