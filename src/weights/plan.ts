import * as wide from '../algebra/wide.ts';
import type { Wide } from '../algebra/wide.ts';
import { logAdd, logOrderSumBounds } from './orders.ts';
import type { FactoredWeights, SubsetWeights, Weights } from './weights.ts';

/**
 * Weights as the engine sees them: a set of states P, of which state 0 starts as δ, and what each coordinate does
 * to them. Write M for the operator that adds a coordinate's non-zero dual entries. Nothing past this file knows
 * the kind of weights.
 */
export interface Plan {
  /** The most states alive at once. */
  stateCount: number;
  /** About how many times M is applied, over all coordinates. */
  work: number;
  step(coordinate: number): Step;
}

export interface Step {
  /** The criterion grows by scale·D·(M W)(0), where W = Σ weight·P. The search looks at W, so a scale of 0 does not blind it. */
  scale: Wide;
  terms: { state: number; weight: Wide }[];
  /** P_to += factor·D·M P_from, in an order that reads each state before it changes. */
  moves: { from: number; targets: { to: number; factor: Wide }[] }[];
  /** States that no later coordinate reads. */
  finished: number[];
}

/** One state, δ + P, which feeds itself. */
function productPlan({ factors }: FactoredWeights): Plan {
  return {
    stateCount: 1,
    work: factors.length,
    step(j) {
      const scale = factors[j].reduce(wide.add);
      const moves = j + 1 < factors.length ? [{ from: 0, targets: [{ to: 0, factor: scale }] }] : [];
      return { scale, terms: [{ state: 0, weight: wide.ONE }], moves, finished: [] };
    },
  };
}

/** What the weights need to know of a criterion and of N, as base-2 logarithms. */
export interface Magnitudes {
  /** The total weight of one coordinate's non-zero dual entries, with the factor D. */
  logMass: number;
  /** At most the share of all weight that falls on any one syndrome. */
  logLeastShare: number;
}

/** An order is left out when its share of the criterion, and of every f(q), is provably below 2^this. */
const LOG_NEGLIGIBLE = -64;

/**
 * The highest order that needs a state. The mass of an order bounds what it can add, and the least share of the mass
 * of a kept order bounds from below what is there. With k!·j^-2 about forty orders matter, however large s is.
 */
function highestOrder(factors: Wide[][], orders: Wide[], { logMass, logLeastShare }: Magnitudes): number {
  const rows = factors.map((row) => row.map((factor) => wide.log2(factor) + logMass));
  const width = rows[0].length;
  const last = (rows.length - 1) * width;
  const logOrders = orders.map(wide.log2);
  const nextOrders = (k: number): number[] => logOrders.slice(k, k + width);

  const bounds = logOrderSumBounds(rows);
  const massAbove = new Float64Array(last + 1).fill(-Infinity);
  for (let k = last; k > 0; k--)
    massAbove[k - 1] = logAdd(massAbove[k], bounds[k] + Math.max(...nextOrders(k)));

  // One term of the sum, made of the first coordinates that count, is in W before any higher order is.
  const active = rows.filter((row) => Math.max(...row) > -Infinity);
  const margin = LOG_NEGLIGIBLE + logLeastShare;
  let term = 0;
  let order = 0;
  let kept = -Infinity;
  for (let k = 0; k < last; k++) {
    const row = k > 0 && k % width === 0 ? active[k / width - 1] : undefined;
    if (row) {
      term += Math.max(...row);
      order += row.indexOf(Math.max(...row)) + 1;
      kept = Math.max(kept, term + Math.min(...nextOrders(order)));
    }
    if (massAbove[k] <= kept + margin) return k;
  }
  return last;
}

/** State k holds the subsets of order k. */
function orderPlan(factors: Wide[][], orders: Wide[], highest: number): Plan {
  const width = factors[0].length;
  const reached = (j: number): number => Math.min(j * width, highest);
  return {
    stateCount: highest + 1,
    work: factors.reduce((sum, _, j) => sum + 1 + reached(j) * (1 + width / 4), 0),
    step(j) {
      const row = factors[j];
      const scale = row.reduce(wide.add);
      const shares = row.map((factor) => (wide.isZero(scale) ? wide.ONE : wide.divide(factor, scale)));
      const states = Array.from({ length: reached(j) + 1 }, (_, i) => reached(j) - i);
      const terms = states.map((k) => ({
        state: k,
        weight: shares.map((share, nu) => wide.multiply(share, orders[k + nu])).reduce(wide.add),
      }));
      const moves = states.map((k) => ({
        from: k,
        targets: row.map((factor, nu) => ({ to: k + nu + 1, factor })).filter(({ to }) => to <= highest),
      }));
      return { scale, terms, moves: j + 1 < factors.length ? moves : [], finished: [] };
    },
  };
}

/** One state for each proper prefix of a listed subset, kept until the last coordinate that extends it. */
function subsetPlan({ s, subsets }: SubsetWeights): Plan {
  const steps = Array.from({ length: s }, (): Step => ({
    scale: wide.ONE,
    terms: [],
    moves: [],
    finished: [],
  }));
  const children = new Map<string, number>();
  const lastUse = [0];
  for (const { coordinates, weight } of subsets) {
    let state = 0;
    for (const [i, j] of coordinates.entries()) {
      lastUse[state] = Math.max(lastUse[state], j);
      if (i === coordinates.length - 1) {
        steps[j].terms.push({ state, weight });
        break;
      }
      let child = children.get(`${state}+${j}`);
      if (child === undefined) {
        child = lastUse.length;
        lastUse.push(j);
        children.set(`${state}+${j}`, child);
        steps[j].moves.push({ from: state, targets: [{ to: child, factor: wide.ONE }] });
      }
      state = child;
    }
  }
  lastUse.forEach((j, state) => steps[j].finished.push(state));
  let alive = 1;
  let stateCount = 1;
  for (const { moves, finished } of steps) {
    alive += moves.length;
    stateCount = Math.max(stateCount, alive);
    alive -= finished.length;
  }
  return { stateCount, work: s + children.size + subsets.length / 4, step: (j) => steps[j] };
}

export function planWeights(weights: Weights, magnitudes: Magnitudes): Plan {
  if (weights.kind === 'subsets') return subsetPlan(weights);
  const { factors, orders } = weights;
  return orders
    ? orderPlan(factors, orders, highestOrder(factors, orders, magnitudes))
    : productPlan(weights);
}
