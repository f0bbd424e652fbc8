import { grouped, InputError } from '../errors.ts';
import type { BinaryFunction, UnaryFunction } from '../formula/functions.ts';
import { BLOCK } from './block.ts';

/** The most operations at one point. No formula reaches this without a stated range or a name with an index. */
const MAX_OPERATIONS = 10_000_000;

type Operation = UnaryFunction | BinaryFunction;

/** Rough times for one value, and for visiting one node of the tree. */
const NANOSECONDS = { arithmetic: 1.5, call: 20, inverse: 60, visit: 40 };

export function nanosecondsOf(operation: Operation): number {
  if (/^[-+*/]$/.test(operation)) return NANOSECONDS.arithmetic;
  return /^(?:erf|norm|\^)/.test(operation) ? NANOSECONDS.inverse : NANOSECONDS.call;
}

/** Counts the work on one block. No range depends on the point, so it is the same for every block. */
export class Meter {
  private operations = 0;
  private nanosecondsPerPoint = 0;

  reset(): void {
    this.operations = 0;
    this.nanosecondsPerPoint = 0;
  }

  /** Refuses at once what will pass the limit. */
  expect(operations: number): void {
    if (this.operations + operations <= MAX_OPERATIONS) return;
    throw new InputError(
      `it takes more than ${grouped(MAX_OPERATIONS)} operations at each point. Shorten its ranges, or lower s.`,
    );
  }

  count(nanosecondsPerPoint: number): void {
    this.expect(1);
    this.operations++;
    this.nanosecondsPerPoint += nanosecondsPerPoint;
  }

  /** The time for this many points, going by the last block. */
  seconds(points: number): number {
    const visits = Math.ceil(points / BLOCK) * this.operations;
    return (visits * NANOSECONDS.visit + points * this.nanosecondsPerPoint) * 1e-9;
  }
}
