// From settings to a tailored net.
import type { Wide } from '../../algebra/wide.ts';
import { checkMemory, sumBytes, type WorkOptions } from '../../criterion/memory.ts';
import { pointProductsBytes } from '../../criterion/point-products.ts';
import { defineProblem, type Problem } from '../../criterion/problem.ts';
import { checkRangeAhead } from '../../criterion/range.ts';
import type { OrderWeights } from '../../criterion/worst-case/automaton.ts';
import { RowOperator, withoutRepeats } from '../../criterion/worst-case/rows/operator.ts';
import { RowAutomaton, ROWS } from '../../criterion/worst-case/rows/row-automaton.ts';
import type { Warning } from '../../errors.ts';
import { createNet, rowsOf, type DigitalNet } from '../../nets/net.ts';
import { asTailored } from '../../nets/tailored.ts';
import { parseWeights, type Weights, type WeightTexts } from '../../weights/weights.ts';
import { flatWarnings } from '../construct.ts';
import { list } from '../repeats.ts';
import { TIE } from '../ties.ts';
import { fallingOrder, reordered } from './falling-weights.ts';
import { spareArrays, type LevelRange } from './levels.ts';
import { refine, refiningOrders, refiningRuns, type Runner } from './refine.ts';
import { RowSearch } from './search.ts';

export interface Tailoring extends WeightTexts {
  m: number;
  s: number;
  alpha: number;
  /** The lowest level that the net is for. Default: m alone. */
  embedded?: number;
  /** Choose the heaviest coordinates again, each with all others fixed. */
  refine?: boolean;
  /** For each coordinate, what each order counts for, times its γ_j. Default: as in the Sobolev space. */
  orders?: readonly OrderWeights[];
  /** A net of fewer points, with d = 1 and these s coordinates. Its points stay the first, and its levels as they are. */
  extend?: DigitalNet;
  /** The search of a matrix ends once repeating a row costs less than this share of e². Each factor of 16 saves a row. */
  stop?: number;
}

export interface Tailored {
  net: DigitalNet;
  /** e² of the whole net, for the weights that it was tailored to. */
  squaredError: Wide;
  warnings: Warning[];
}

function problemIn(order: readonly number[], tailoring: Tailoring, weights: Weights): Problem {
  return defineProblem({ ...tailoring, base: 2, d: 1, criterion: 'worst-case' }, reordered(weights, order));
}

/** The levels that exist already cannot change. */
function levelRange({ m, embedded = m, extend }: Tailoring): LevelRange {
  const heldBits = extend?.m ?? 0;
  return { lowest: Math.max(embedded, heldBits + 1), heldBits };
}

/** The most memory that the search needs. */
function tailoringBytes(tailoring: Tailoring, problem: Problem): number {
  // Beside the automaton's states there are f, M W and perhaps δ.
  const rows = new RowAutomaton(tailoring.alpha).output + 4;
  const levels = spareArrays(tailoring.m, levelRange(tailoring));
  return sumBytes(problem, rows + levels) + pointProductsBytes(problem);
}

function heldPart(net: DigitalNet | undefined, coordinate: number): number[] {
  if (!net) return [0];
  const rows = rowsOf(net, coordinate);
  if (rows.length < ROWS) rows.push(0);
  return withoutRepeats(rows);
}

/** Each matrix's last row fills the rest of it. */
function netOf(m: number, matrices: readonly number[][]): DigitalNet {
  return createNet({ base: 2, m, s: matrices.length, d: 1, rows: ROWS }, (j, columns) => {
    columns.forEach((column, c) => matrices[j].forEach((row, a) => column.fill((row >> c) & 1, a)));
  });
}

function repeatWarnings(matrices: readonly number[][]): Warning[] {
  const keys = matrices.map((rows) => String(withoutRepeats(rows)));
  const lastPlaces = new Map(keys.map((key, j) => [key, j]));
  const repeated = keys.find((key, j) => lastPlaces.get(key) !== j);
  if (repeated === undefined) return [];
  const coordinates = keys.flatMap((key, j) => (key === repeated ? [j + 1] : []));
  const message = `Coordinates ${list(coordinates)} have the same matrix, which puts their projection on a line. The weights give their interaction too little to count, or there are too few points for so many dimensions.`;
  return [{ code: 'repeated-matrices', message }];
}

/** Chooses every row of every matrix to minimise e². The settings must be valid. */
export function tailorNet(tailoring: Tailoring, { memoryLimit, onProgress }: WorkOptions = {}): Tailored {
  const { m, s, alpha, orders, extend, stop = TIE } = tailoring;
  const weights = parseWeights(tailoring);
  const falling = fallingOrder(weights);
  const later = tailoring.refine ? refiningOrders(falling) : [];
  const problems = new Map<readonly number[], Problem>();
  for (const order of [falling, ...later]) {
    const problem = problemIn(order, tailoring, weights);
    checkMemory(problem, tailoringBytes(tailoring, problem), memoryLimit);
    checkRangeAhead(problem);
    problems.set(order, problem);
  }

  const aims = { alpha, stop, ...levelRange(tailoring) };
  const operator = new RowOperator(alpha, 2 ** m, spareArrays(m, aims));
  const steps = s * (1 + (tailoring.refine ? refiningRuns(s) : 0));
  let done = 0;
  let flat: Warning[] = [];
  const run: Runner = (order, kept) => {
    const problem = problems.get(order) as Problem;
    const search = new RowSearch(problem, aims, operator);
    const matrices = new Array<number[]>(s);
    for (const j of order) {
      const rows = kept[j];
      matrices[j] = rows ? search.addMatrix(rows) : search.addCoordinate(orders?.[j], heldPart(extend, j));
      onProgress?.(++done / steps);
    }
    if (order === falling) flat = flatWarnings(search.sum, problem, order);
    return { matrices, errors: search.finished };
  };

  const { matrices, errors } = refine(run(falling, []), later, run);
  if (done < steps) onProgress?.(1);
  return {
    net: asTailored(netOf(m, matrices), tailoring.embedded),
    squaredError: errors[errors.length - 1],
    warnings: [...repeatWarnings(matrices), ...flat],
  };
}
