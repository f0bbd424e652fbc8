// From the points of a base-2 digital net, perhaps shifted, rounded and shuffled, back to its matrices.
import { createNet, type DigitalNet } from '../net.ts';
import { fitMatrix, knownDigits } from './fit-matrix.ts';
import { findIndices } from './indices.ts';

/** Tools that work in single precision are off by this much, however many decimals they print. */
const SINGLE_PRECISION = 2 ** -24;

export interface Recovery {
  /** Its points are the given ones, less their shift. */
  net: DigitalNet;
  /** Whether the net has its points in the given order. Natural and Gray-code order are among those that it can keep. */
  keepsOrder: boolean;
  isShifted: boolean;
  /** How many digits the values fix, if they fit a net only as rounded values. */
  knownDigits?: number;
}

function fitAll(coordinates: readonly Float64Array[], m: number, error: number): number[][] | undefined {
  const matrices = [];
  for (const values of coordinates) {
    const rows = fitMatrix(values, m, error);
    if (!rows) return undefined;
    matrices.push(rows);
  }
  return matrices;
}

/**
 * The same set of points, in the order that makes the first independent rows an identity matrix. So the result does
 * not depend on how the points were shuffled, and a sequence that starts with the identity gets its own order back.
 */
function inStandardOrder(matrices: number[][]): number[][] {
  const basis: { reduced: number; combination: number }[] = [];
  const express = (row: number): number => {
    let combination = 0;
    for (const vector of basis) {
      if ((row ^ vector.reduced) > row) continue;
      row ^= vector.reduced;
      combination ^= vector.combination;
    }
    if (row === 0) return combination;
    const unit = 1 << basis.length;
    basis.push({ reduced: row, combination: combination ^ unit });
    return unit;
  };
  return matrices.map((rows) => rows.map(express));
}

function fitInAnyOrder(
  coordinates: readonly Float64Array[],
  m: number,
  error: number,
): number[][] | undefined {
  const indices = findIndices(coordinates, error);
  const ordered = coordinates.map((values) => {
    const result = new Float64Array(values.length);
    for (let n = 0; n < values.length; n++) result[indices[n]] = values[n];
    return result;
  });
  const matrices = fitAll(ordered, m, error);
  return matrices && inStandardOrder(matrices);
}

function netOf(matrices: number[][], m: number): DigitalNet {
  const rows = matrices.reduce((most, matrix) => Math.max(most, matrix.findLastIndex(Boolean) + 1), m);
  return createNet({ base: 2, m, s: matrices.length, d: 1, rows }, (j, columns) => {
    columns.forEach((column, c) => column.set(matrices[j].slice(0, rows).map((row) => (row >> c) & 1)));
  });
}

/**
 * The net behind 2^m points, given as one array for each coordinate, or undefined if they are none. `rounding` is how
 * far off their decimals may be. They are first taken as exact.
 */
export function recoverNet(coordinates: readonly Float64Array[], rounding: number): Recovery | undefined {
  const m = Math.log2(coordinates[0].length);
  const errors = [0, rounding, ...(rounding < 100 * SINGLE_PRECISION ? [rounding + SINGLE_PRECISION] : [])];
  // With fewer than m digits, points that are no net would pass for one.
  for (const error of errors.filter((size) => knownDigits(size) >= m)) {
    const inOrder = fitAll(coordinates, m, error);
    const matrices = inOrder ?? fitInAnyOrder(coordinates, m, error);
    if (!matrices) continue;
    const resolution = 2 ** -knownDigits(error) + error;
    const hasOrigin = coordinates[0].some((_, n) => coordinates.every((values) => values[n] < resolution));
    return {
      net: netOf(matrices, m),
      keepsOrder: inOrder !== undefined,
      isShifted: !hasOrigin,
      knownDigits: error > 0 ? knownDigits(error) : undefined,
    };
  }
  return undefined;
}
