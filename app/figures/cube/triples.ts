// The numbers behind the cubes, and what to see in them.
import { grouped } from '../../../src/errors.ts';
import type { Identity } from '../../results/choice.ts';
import { plural } from '../../text/numbers.ts';
import type { Sizes } from '../../work/jobs.ts';

/** A three-dimensional projection of some points. */
export interface Triple extends Identity {
  sizes: Sizes;
  /** Of its coordinates, in markup. */
  names: string[];
  /** Empty if the points are too many to turn. */
  values: Float64Array[];
  /** Random points have none. */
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

export function describeTriples(triples: Triple[]): string {
  const [{ label, sizes, tValues }] = triples;
  const { base, m } = sizes;
  const t = tValues?.t ?? m;
  const meaning =
    t === m
      ? `With $t = m$, ${label} is not even across the first digit of this triple.`
      : `With $t = ${t}$, every elementary box of volume 1/${grouped(base ** (m - t))} holds exactly ${plural(base ** t, 'point')} of ${label}.`;
  const hidden = triples.flatMap((triple) =>
    triple.tValues && triple.tValues.t > triple.tValues.ofPairs
      ? `${triple.label} has $t = ${triple.tValues.t}$, though none of its three pairs is above ${triple.tValues.ofPairs}.`
      : [],
  );
  return [meaning, ...(hidden.length > 0 ? hidden : ['No triple here is worse than its worst pair.'])].join(
    ' ',
  );
}
