import type { Field } from '../algebra/logarithms.ts';
import { breakTie, EXACT, SIEVE_SIZE, type Choice, type Objective } from './objective.ts';

/**
 * The relative accuracies to which a surviving candidate is summed. The first is enough as a rule. In high
 * dimensions many candidates are nearly as good as the best, and the next ones tell them apart.
 */
export const SLACKS = [2 ** -8, 2 ** -16, 2 ** -24];
const FINALISTS_PER_SLACK = 24;

/** The share of the budget that may go at once. Early candidates cost the most, as the bound is still loose. */
const ADVANCE = 1 / 4;

/** Runs of consecutive monic polynomials, as [from, to), in a scattered order so that a good bound comes early. */
export function candidateRuns({ base, m }: Field): [number, number][] {
  const runs: [number, number][] = [];
  for (let degree = 0, first = 1; degree < m; degree++, first *= base) {
    for (let from = first; from < 2 * first; from += SIEVE_SIZE)
      runs.push([from, Math.min(from + SIEVE_SIZE, 2 * first)]);
  }
  const scatter = (from: number): number => Math.imul(from, 0x9e3779b1) >>> 0;
  return runs.sort(([x], [y]) => scatter(x) - scatter(y));
}

/** A candidate, with a lower bound on its f. */
export interface Rival {
  q: number;
  lower: number;
}

export interface Pruned {
  /** The minimiser if `settled`, and otherwise the best candidate seen, if any. */
  q: number | undefined;
  settled: boolean;
}

/**
 * Branch and bound. Every term of f is positive, so a candidate has lost once a partial sum passes the best upper
 * bound. It gives up as soon as it is on course to need more than `budget` look-ups.
 */
export function prune(
  objective: Objective,
  choice: Choice,
  runs: [number, number][],
  budget: number,
): Pruned {
  const survivors = new Int32Array(SIEVE_SIZE);
  const finalists: Rival[] = [];
  let leader: number | undefined;
  let cutoff = Infinity;
  for (let run = 0; run < runs.length; run++) {
    const allowance = budget * (ADVANCE + ((1 - ADVANCE) * run) / runs.length);
    const count = objective.sieve(runs[run][0], runs[run][1], cutoff, survivors);
    for (let i = 0; i < count; i++) {
      const q = survivors[i];
      if (objective.work > allowance) return { q: leader, settled: false };
      if (!choice.isAllowed(q)) continue;
      const slack = SLACKS[Math.min(Math.floor(finalists.length / FINALISTS_PER_SLACK), SLACKS.length - 1)];
      const lower = objective.score(q, cutoff, slack);
      if (lower > cutoff) continue;
      finalists.push({ q, lower });
      const upper = choice.tiedWith(lower * (1 + slack));
      if (upper < cutoff) {
        leader = q;
        cutoff = upper;
      }
    }
  }
  const winner = settle(objective, choice, { rivals: finalists, cutoff, slacks: SLACKS.slice(-1), budget });
  return { q: winner ?? leader, settled: winner !== undefined };
}

interface Final {
  /** They include every candidate whose f is at most `cutoff`, of which there is one at least. */
  rivals: Rival[];
  cutoff: number;
  /** The accuracies to try before the exact values. */
  slacks: number[];
  budget: number;
}

/** Scores the rivals ever more closely, until one is left or they are tied. Undefined if the budget runs out. */
export function settle(objective: Objective, choice: Choice, final: Final): number | undefined {
  let { rivals, cutoff } = final;
  for (const slack of [...final.slacks, EXACT]) {
    rivals = rivals.filter(({ lower }) => lower <= cutoff).sort((x, y) => x.lower - y.lower);
    if (rivals.length === 1) break;
    for (const rival of rivals) {
      if (objective.work > final.budget) return undefined;
      if (rival.lower > cutoff) continue;
      rival.lower = objective.score(rival.q, cutoff, slack);
      cutoff = Math.min(cutoff, choice.tiedWith(rival.lower * (1 + slack)));
    }
  }
  const candidates = rivals.map(({ q }) => q);
  const values = rivals.map(({ lower }) => lower);
  return breakTie(choice, candidates, values);
}
