import { grouped, InputError } from '../errors.ts';

/**
 * A digital net with b^m points in s dimensions. Coordinate j interlaces the digits of d components, and each
 * component has a generating matrix of `rows` × m. It is plain data, so it can be stored and sent to a worker.
 */
export interface DigitalNet {
  readonly base: number;
  readonly m: number;
  readonly s: number;
  readonly d: number;
  /** The digits of a component, before interlacing. */
  readonly rows: number;
  /** Row a, column c of component i, all from 0, is at (i·m + c)·rows + a. Column 0 meets the lowest digit of n. */
  readonly entries: Uint8Array;
  /** Present when the net is a whole polynomial lattice: its polynomials, as their values at b. */
  readonly lattice?: {
    readonly modulus: bigint;
    readonly generatingVector: readonly bigint[];
    /** Present when its points are in the embedded order: the lowest level that it was made for. */
    readonly embedded?: number;
  };
  /** Present when each row was chosen to minimise e², which its matrices do not show. */
  readonly tailored?: {
    /** Present when its first 2^k points are a rule for every k from this to m. Otherwise only all of them are. */
    readonly embedded?: number;
  };
}

export type Sizes = Pick<DigitalNet, 'base' | 'm' | 's' | 'd'>;
export type NetShape = Sizes & Pick<DigitalNet, 'rows'>;

const MAX_ENTRIES = 2 ** 28;
export const MAX_ROWS = 1024;

/** The most coordinates that settings, laws or a table of points can have. A file of matrices may hold more. */
export const MAX_DIMENSION = 10_000;

/** A net whose columns are written by `fill`, top row first, into arrays of zeros. */
export function createNet(
  { base, m, s, d, rows }: NetShape,
  fill: (component: number, columns: Uint8Array[]) => void,
): DigitalNet {
  if (s * d * m * rows > MAX_ENTRIES) {
    throw new InputError(
      `The matrices would have ${grouped(s * d * m * rows)} digits, past the limit of ${grouped(MAX_ENTRIES)}. Use fewer dimensions or digits.`,
    );
  }
  const net = { base, m, s, d, rows, entries: new Uint8Array(s * d * m * rows) };
  for (let i = 0; i < s * d; i++) fill(i, columnsOf(net, i));
  return net;
}

/** Views of one component's columns. */
export function columnsOf({ m, rows, entries }: DigitalNet, component: number): Uint8Array[] {
  const columns = [];
  for (let c = component * m; columns.length < m; c++)
    columns.push(entries.subarray(c * rows, (c + 1) * rows));
  return columns;
}

/** One component's rows, each as the integer whose digit c is in column c. Needs b^m ≤ 2^53. */
export function rowsOf({ base, m, rows, entries }: DigitalNet, component: number): number[] {
  const result = new Array<number>(rows).fill(0);
  for (let c = m - 1; c >= 0; c--) {
    for (let a = 0; a < rows; a++) result[a] = result[a] * base + entries[(component * m + c) * rows + a];
  }
  return result;
}

/** The given coordinates, from 0, as a net of their own. */
export function project(net: DigitalNet, coordinates: readonly number[]): DigitalNet {
  const { d } = net;
  return createNet({ ...net, s: coordinates.length }, (i, columns) => {
    columnsOf(net, coordinates[Math.floor(i / d)] * d + (i % d)).forEach((column, c) =>
      columns[c].set(column),
    );
  });
}
