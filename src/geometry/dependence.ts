// Digit a of coordinate j is row a of its matrix, times the digits of n. Some digits take all their values equally
// often exactly when their rows are independent, and a dependence among the rows is a vector of the dual net.
import { addMultiple, leadingPlace, monic } from '../algebra/digits.ts';
import { Echelon } from '../algebra/echelon.ts';
import { interlace } from '../nets/interlace.ts';
import { rowsOf, type DigitalNet } from '../nets/net.ts';

/** A digit of a point: its coordinate from 0, and its position after the point from 1. */
export interface DigitPlace {
  coordinate: number;
  position: number;
}

/** The rows of each coordinate's interlaced matrix, for the first `count` digits. Needs b^m < 2^31. */
export function digitRows(net: DigitalNet, count: number): number[][] {
  const interlaced = interlace(net, count);
  return Array.from({ length: net.s }, (_, j) => rowsOf(interlaced, j));
}

/** Those of some dependent digits that one dependence uses. Without any one of them, the rest are independent. */
function minimalDependence(base: number, rows: number[][], places: DigitPlace[]): DigitPlace[] {
  const isDependent = (some: DigitPlace[]): boolean => {
    const basis = new Echelon(base);
    return some.some(({ coordinate, position }) => !basis.push(rows[coordinate][position - 1]));
  };
  return places.reduce((kept, place) => {
    const others = kept.filter((other) => other !== place);
    return isDependent(others) ? others : kept;
  }, places);
}

/** The α highest positions in each coordinate. Their sum is the weight μ_α. */
export function highestPositions(places: readonly DigitPlace[], alpha: number): number[] {
  const coordinates = new Set(places.map(({ coordinate }) => coordinate));
  return [...coordinates].flatMap((j) => {
    const own = places.flatMap(({ coordinate, position }) => (coordinate === j ? position : []));
    return own.sort((x, y) => x - y).slice(-alpha);
  });
}

export interface Dependence {
  /** μ_α. */
  weight: number;
  places: DigitPlace[];
}

/** The lightest dependence that weighs less than `limit`, if there is one. */
export function lightestBelow(
  base: number,
  rows: number[][],
  alpha: number,
  limit: number,
): Dependence | undefined {
  const basis = new Echelon(base);
  const coordinates: number[] = [];
  const positions: number[] = [];
  let lightest: Dependence | undefined;

  /** Goes on with coordinate j, which has `slots` positions left to pay for, all of them below `ceiling`. */
  const extend = (j: number, slots: number, ceiling: number, weight: number): void => {
    const isLast = j + 1 === rows.length;
    const start = basis.vectors.length;
    if (!isLast) extend(j + 1, alpha, Infinity, weight);
    for (let position = 1; position < ceiling && weight + position < limit; position++) {
      const rank = basis.vectors.length;
      coordinates[rank] = j;
      positions[rank] = position;
      if (!basis.push(rows[j][position - 1])) {
        limit = weight + position;
        const places = positions
          .slice(0, rank + 1)
          .map((a, i) => ({ coordinate: coordinates[i], position: a }));
        lightest = { weight: limit, places };
        break;
      }
      if (slots > 1) {
        extend(j, slots - 1, position, weight + position);
        basis.truncate(start);
      } else if (!isLast) {
        // The digits before the α-th highest cost nothing, so they stay in the basis.
        extend(j + 1, alpha, Infinity, weight + position);
      }
    }
    basis.truncate(start);
  };
  extend(0, alpha, Infinity, 0);
  return lightest;
}

/** The search grows quickly with its limit, so the limit rises by this factor until something is found. */
const LIMIT_GROWTH = 1.15;

/** The non-zero digits of a dual vector with the least μ_α. */
export function lightestDependence(net: DigitalNet, alpha: number): Dependence {
  // The first m + 1 digits of a coordinate are dependent, and weigh no more than this.
  const rows = digitRows(net, alpha * (net.m + 1));
  for (let limit = net.m + 2; ; limit = Math.ceil(LIMIT_GROWTH * limit)) {
    const found = lightestBelow(net.base, rows, alpha, Math.min(limit, rows[0].length + 1));
    if (found) return { ...found, places: minimalDependence(net.base, rows, found.places) };
  }
}

/** The vectors after the i-th, each less the multiple of that one which clears its leading digit. */
function eliminate(base: number, vectors: number[], i: number): number[] {
  const unit = monic(base, vectors[i]);
  const pivot = leadingPlace(base, unit);
  return vectors.slice(i + 1).map((v) => {
    const digit = base === 2 ? v & pivot && 1 : Math.floor(v / pivot) % base;
    return digit === 0 ? v : addMultiple(base, v, base - digit, unit);
  });
}

/** As few dependent digits as can be, of the first `count` > m of each coordinate, with the least sum of positions. */
export function smallestDependence(net: DigitalNet, count: number): DigitPlace[] {
  const rows = digitRows(net, count);
  const all = rows
    .flatMap((own, coordinate) => own.map((_, a) => ({ coordinate, position: a + 1 })))
    .sort((x, y) => x.position - y.position);
  const chosen: DigitPlace[] = [];
  let best: DigitPlace[] | undefined;
  let limit = Infinity;

  /** Chooses `left` more digits. `rest` has the rows of those after the last chosen one, modulo the chosen rows. */
  const extend = (rest: number[], left: number, sum: number): void => {
    for (let i = 0; i < rest.length; i++) {
      const place = all[all.length - rest.length + i];
      if (sum + left * place.position >= limit) return;
      if (rest[i] === 0) {
        best = [...chosen, place];
        limit = sum + place.position;
      } else if (left > 1) {
        chosen.push(place);
        extend(eliminate(net.base, rest, i), left - 1, sum + place.position);
        chosen.pop();
      }
    }
  };
  const vectors = all.map(({ coordinate, position }) => rows[coordinate][position - 1]);
  for (let size = 1; !best; size++) extend(vectors, size, 0);
  return best;
}
