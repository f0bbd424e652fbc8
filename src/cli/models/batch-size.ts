/** Sizes are the powers of this. */
const STEP = 4;
/** A batch that is quicker than this grows without more ado, since so little is at stake in it. */
const SHORT_SECONDS = 0.5;
/** A longer batch grows only if that cuts the time for a point to this share. */
const WORTHWHILE = 0.8;

/**
 * Finds the smallest batch that wastes little time. That is one point for a slow solver that starts at once, and many
 * for a program that is slow to start, waits in a queue, or spreads its points over machines.
 */
export class BatchSize {
  /** The seconds that a batch of each size takes, with the later ones counting most. */
  private readonly seconds = new Map<number, number>();

  record(size: number, seconds: number): void {
    this.seconds.set(size, (seconds + (this.seconds.get(size) ?? seconds)) / 2);
  }

  get next(): number {
    for (let size = 1; ; size *= STEP) {
      const own = this.seconds.get(size);
      const larger = this.seconds.get(STEP * size);
      if (own === undefined) return size;
      if (own >= SHORT_SECONDS && larger !== undefined && larger / STEP > WORTHWHILE * own) return size;
    }
  }
}
