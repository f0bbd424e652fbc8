// The search laid open, for teaching.
import { digitCount, monic } from '../algebra/digits.ts';
import { generator, type Field } from '../algebra/logarithms.ts';
import { parseModulus } from '../algebra/modulus.ts';
import { multiplyMod } from '../algebra/polynomial.ts';
import * as wide from '../algebra/wide.ts';
import { defineProblem } from '../criterion/problem.ts';
import { valueAsNumber } from '../criterion/range.ts';
import type { Settings } from '../settings.ts';
import { Cbc } from './cbc.ts';
import { EXACT } from './objective.ts';
import { outcomeOf } from './outcome.ts';
import type { Method } from './strategy.ts';

const start = (settings: Settings): Cbc => new Cbc(settings, defineProblem(settings), parseModulus(settings));

export interface Walk {
  modulus: number;
  vector: number[];
  bound: number;
}

/** The rule that results when the components in `picks`, by index from 0, are imposed and CBC chooses the rest. */
export function walk(settings: Settings, picks: Record<number, number>): Walk {
  const cbc = start(settings);
  for (let i = 0; i < settings.d * settings.s; i++) cbc.take(picks[i] ?? cbc.best()[0]);
  return {
    modulus: cbc.chooser.field.modulus,
    vector: cbc.vector,
    bound: valueAsNumber(cbc.problem, cbc.sum.value),
  };
}

export interface Candidates {
  /** The criterion of the prefix followed by q, at q − 1. Each is a sum of positive terms, so all are accurate. */
  bounds: Float64Array;
  winner: number;
}

/** Every choice for the component after `prefix`. It costs up to N². */
export function candidateBounds(settings: Settings, prefix: readonly number[]): Candidates {
  const { base, m } = settings;
  const cbc = start(settings);
  const [winner] = cbc.run(prefix, prefix.length).best();
  const { objective } = cbc.chooser;
  objective.load(cbc.situation);
  const { shared, unit, remainder } = outcomeOf(cbc.sum, objective, EXACT);
  const bounds = Float64Array.from({ length: base ** m - 1 }, (_, i) => {
    const f = objective.score(monic(base, i + 1), Infinity, EXACT);
    return valueAsNumber(cbc.problem, wide.add(shared, wide.multiply(unit, wide.of(f + remainder))));
  });
  return { bounds, winner };
}

export interface Omega {
  generator: number;
  /** The polynomials that label the rows (q) and the columns (n). */
  rows: number[];
  columns: number[];
  /** The place of the first non-zero digit of v_m(n·q/p), from 1, row by row. χ depends on nothing else. */
  levels: Uint8Array;
}

/** The matrix Ω_p of Section 4.2. With rows g^i and columns g^−n it is circulant. */
export function omega(field: Field, order: 'natural' | 'generator'): Omega {
  const { base, m, modulus } = field;
  const g = generator(field);
  const rows = [1];
  for (let i = 1; i < base ** m - 1; i++)
    rows.push(order === 'natural' ? i + 1 : multiplyMod(base, rows[i - 1], g, modulus));
  const columns = order === 'natural' ? rows : rows.map((_, i) => rows[(rows.length - i) % rows.length]);
  const levels = rows.flatMap((q) =>
    columns.map((n) => m + 1 - digitCount(base, multiplyMod(base, n, q, modulus))),
  );
  return { generator: g, rows, columns, levels: Uint8Array.from(levels) };
}

export type TimedMethod = Method | 'naive';

/** `naive` sums all of f for every candidate, as Algorithm 1 reads. */
function searchBy(settings: Settings, method: TimedMethod): void {
  const { base, m, s, d } = settings;
  const cbc = start({ ...settings, method: method === 'fft' ? 'fft' : 'auto' });
  const { objective } = cbc.chooser;
  const naive = (): number => {
    objective.load(cbc.situation);
    const f = Array.from({ length: base ** m - 1 }, (_, i) =>
      objective.score(monic(base, i + 1), Infinity, 0),
    );
    return 1 + f.reduce((best, value, i) => (value < f[best] ? i : best), 0);
  };
  for (let i = 0; i < d * s; i++) cbc.take(method === 'naive' && i > 0 ? naive() : cbc.best()[0]);
}

/** Browsers' clocks are coarse, so quick searches are timed in batches of at least this length. */
const BATCH_MS = 8;
/** The best of several batches is free of compiling and of other work. Slow searches need only one. */
const MAX_BATCHES = 5;
const ENOUGH_MS = 150;

/** The seconds that the whole search takes. */
export function timeSearch(settings: Settings, method: TimedMethod): number {
  const began = performance.now();
  let best = Infinity;
  for (let batch = 0; batch < MAX_BATCHES && performance.now() - began < ENOUGH_MS; batch++) {
    const batchBegan = performance.now();
    let runs = 0;
    for (; runs === 0 || performance.now() - batchBegan < BATCH_MS; runs++) searchBy(settings, method);
    best = Math.min(best, (performance.now() - batchBegan) / runs);
  }
  return best / 1000;
}
