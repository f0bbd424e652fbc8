// CBC for an embedded rule: the modulus is x^m, every component is odd, and each is chosen for the product of the
// criteria of the levels K to m. docs/method.md says why.
import * as wide from '../../algebra/wide.ts';
import type { DualSum } from '../../criterion/dual-sum.ts';
import { defineProblem, type Problem } from '../../criterion/problem.ts';
import type { Settings } from '../../settings.ts';
import { Greedy } from '../greedy.ts';
import { strategyOf } from '../strategies.ts';
import { searchBeam } from './beam.ts';
import { Level } from './level.ts';

/** Scoring a branch costs about as much as a pass over its level's state, plus a pass over this many entries. */
const BRANCH_OVERHEAD = 2 ** 12;

/** A rule smaller than this gets the beam of one this large, which costs next to nothing. */
const LEAST_EFFORT = 2 ** 14;

/** One problem for each level, ascending. A rule that is not embedded has the one level m. */
export function levelProblems(settings: Settings): Problem[] {
  const { m, embedded: first = m } = settings;
  return Array.from({ length: m - first + 1 }, (_, i) => defineProblem({ ...settings, m: first + i }));
}

export class EmbeddedCbc extends Greedy {
  readonly sum: DualSum;
  private readonly levels: Level[];
  /** Under `noRepeats`, how many of the components taken have each string of low bits, which is written after a 1. */
  private readonly used = new Map<number, number>();
  private readonly effort: number;

  constructor(
    private readonly settings: Settings,
    problems: Problem[],
  ) {
    super();
    this.levels = problems.map((problem) => new Level(problem));
    this.sum = this.levels[this.levels.length - 1].sum;
    const { beamPasses } = strategyOf(problems[0].criterion);
    this.effort = beamPasses * Math.max(2 ** settings.m, LEAST_EFFORT);
  }

  get bound(): wide.Wide {
    return this.levels.map(({ sum }) => sum.value).reduce(wide.multiply);
  }

  protected restart(): void {
    for (const { sum } of this.levels) sum.restart();
    this.used.clear();
  }

  best(count = 1): number[] {
    const { vector, used } = this;
    const { m, d } = this.settings;
    if (vector.length === 0) return [1];
    return searchBeam({
      judges: this.levels.map((level) => level.judge(this.earlier(d))),
      widthAt: (level) =>
        level === m ? count : Math.max(count, Math.ceil(this.effort / (2 ** level + BRANCH_OVERHEAD))),
      isOpen: (q, level) => used.size === 0 || (used.get(q + (1 << level)) ?? 0) < 1 << (m - level),
      firstTries: Math.max(LEAST_EFFORT / 2, 2 ** (m - 4)),
      start: vector.length,
    });
  }

  take(q: number): void {
    const { vector, used } = this;
    const { m, noRepeats } = this.settings;
    vector.push(q);
    for (const level of this.levels) level.add(q);
    if (!noRepeats) return;
    for (let level = 1; level <= m; level++) {
      const bits = (q % (1 << level)) + (1 << level);
      used.set(bits, (used.get(bits) ?? 0) + 1);
    }
    // Every odd polynomial has been taken, and a new round begins.
    if (vector.length % 2 ** (m - 1) === 0) used.clear();
  }
}
