// CBC for an embedded rule: the modulus is x^m, every component is odd, and each is chosen for the product of the
// criteria of the levels K to m. docs/method.md says why.
import * as wide from '../../algebra/wide.ts';
import { defineProblem, type Problem } from '../../criterion/problem.ts';
import type { Settings } from '../../settings.ts';
import { refine, type Found, type Run, type Runner } from '../refine.ts';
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

class EmbeddedCbc implements Runner {
  readonly levels: Level[];
  private vector: number[] = [];
  /** Under `noRepeats`, how many of the components taken have each string of low bits, which is written after a 1. */
  private readonly used = new Map<number, number>();
  private readonly effort: number;

  constructor(
    private readonly settings: Settings,
    problems: Problem[],
    private readonly onComponent: () => void,
  ) {
    this.levels = problems.map((problem) => new Level(problem));
    const { beamPasses } = strategyOf(problems[0].criterion);
    this.effort = beamPasses * Math.max(2 ** settings.m, LEAST_EFFORT);
  }

  run(prefix: readonly number[], length: number): Run {
    const isContinued = this.vector.length <= prefix.length && this.vector.every((q, i) => q === prefix[i]);
    if (!isContinued) this.restart();
    while (this.vector.length < length) {
      this.take(prefix[this.vector.length] ?? this.best(1)[0]);
      this.onComponent();
    }
    const bound = this.levels.map(({ sum }) => sum.value).reduce(wide.multiply);
    return { vector: [...this.vector], bound };
  }

  choices(prefix: readonly number[], count: number): number[] {
    this.run(prefix, prefix.length);
    return this.best(count);
  }

  private restart(): void {
    for (const { sum } of this.levels) sum.restart();
    this.vector = [];
    this.used.clear();
  }

  private best(count: number): number[] {
    const { vector, used } = this;
    const { m, d } = this.settings;
    if (vector.length === 0) return [1];
    const earlier = vector.slice(vector.length - (vector.length % d));
    return searchBeam({
      judges: this.levels.map((level) => level.judge(earlier)),
      widthAt: (level) =>
        level === m ? count : Math.max(count, Math.ceil(this.effort / (2 ** level + BRANCH_OVERHEAD))),
      isOpen: (q, level) => used.size === 0 || (used.get(q + (1 << level)) ?? 0) < 1 << (m - level),
      firstTries: Math.max(LEAST_EFFORT / 2, 2 ** (m - 4)),
      start: vector.length,
    });
  }

  private take(q: number): void {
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

/** The bound that it returns is the top level's. */
export function searchEmbedded(settings: Settings, problems: Problem[], onComponent: () => void): Found {
  const { s, d } = settings;
  const cbc = new EmbeddedCbc(settings, problems, onComponent);
  const prefix = settings.refine ? refine(cbc, d, s).vector : [];
  const { vector } = cbc.run(prefix, d * s);
  const { sum } = cbc.levels[cbc.levels.length - 1];
  return { vector, bound: sum.value, sum };
}
