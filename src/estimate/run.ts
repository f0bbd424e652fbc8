// What the two ways to run `estimate` share.
import type { WorkOptions } from '../criterion/memory.ts';
import type { Interval } from '../integration/interval/interval.ts';
import type { DigitalNet } from '../nets/net.ts';
import type { Calls } from './calls.ts';

export interface Run extends WorkOptions {
  calls: Calls;
  seed: number;
  /** Hears the intervals so far, which have not been checked. */
  onIntervals?: (intervals: Interval[]) => void;
}

export interface Outcome {
  /** One for each output. */
  intervals: Interval[];
  /** The mean is over this many digital shifts of this net. */
  replications: number;
  net: DigitalNet;
}

/** The search for a net of 2^22 points takes 400 MB. */
export const LARGEST_M = 22;

/** The pilot and the probes together take at most this share of a budget. */
export const OVERHEAD = 1 / 8;
