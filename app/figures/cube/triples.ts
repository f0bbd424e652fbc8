// The numbers behind the cubes, and what to see in them.
import type { Sizes } from '../../../src/nets/net.ts';
import type { Identity } from '../../results/choice.ts';
import { describeT } from '../points/captions.ts';

/** A three-dimensional projection of some points. */
export interface Triple extends Identity {
  sizes: Sizes;
  /** The number of points. */
  size: number;
  /** Of its coordinates, in markup. */
  names: string[];
  /** Empty if the points are too many to turn. */
  values: Float64Array[];
  /** Only a net has them. */
  tValues?: { t: number; ofPairs: number };
}

/** Three different coordinates of `count` ≥ 3, from 0. One that is out of range or taken gives way to the nearest. */
export function fitTriple(wanted: number[], count: number): number[] {
  const triple: number[] = [];
  for (const j of wanted.map((index) => Math.min(index, count - 1))) {
    const nearest = [j, j + 1, j - 1, j + 2, j - 2].find((k) => k >= 0 && k < count && !triple.includes(k));
    triple.push(nearest as number);
  }
  return triple;
}

/** The triples that are worse than all of their pairs, or else what the first net's t-value promises. */
export function describeTriples(triples: Triple[]): string {
  const hidden = triples.flatMap(({ label, tValues }) =>
    tValues && tValues.t > tValues.ofPairs
      ? `${label} has $t = ${tValues.t}$, though none of its three pairs is above ${tValues.ofPairs}`
      : [],
  );
  if (hidden.length > 0) return `${hidden.join('; ')}.`;
  const [{ label, sizes, tValues }] = triples;
  return `${describeT(tValues?.t ?? sizes.m, sizes, label, 'volume')}.`;
}
