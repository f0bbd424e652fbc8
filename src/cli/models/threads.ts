// A formula on several cores. Each value depends on its point alone, so the result is that of one core, bit for bit.
import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Deliver, Model } from '../../estimate/model.ts';
import { BLOCK } from '../../integration/block.ts';

/** Threads start once the formula has taken this long, which is a few times what a start costs. */
const WORTH_THREADS_MS = 200;
/** Less work than this is done before a message would have come back. */
const WORTH_SHARING_MS = 1;
/** Each thread gets about this much work at a time, so that progress and Ctrl-C get their turn. */
const ROUND_MS = 50;

export class ThreadedFormula implements Model {
  private readonly started: Worker[] = [];
  private readonly ready = new Set<Worker>();
  private spentMs = 0;
  private localPoints = 0;
  /** How many values the other threads have worked out. */
  shared = 0;

  /** `local` is the formula on this thread, which counts as one of the `jobs`. */
  constructor(
    private readonly formula: string,
    private readonly local: Model,
    private readonly jobs: number,
  ) {}

  async evaluate(points: Float64Array, s: number, deliver: Deliver, signal?: AbortSignal): Promise<void> {
    const total = points.length / s;
    const slice = (first: number, count: number): Float64Array =>
      points.subarray(first * s, (first + count) * s);
    const locally = (first: number, count: number): Promise<void> =>
      this.local.evaluate(slice(first, count), s, (i, values, outputs) =>
        deliver(first + i, values, outputs),
      );

    for (let done = 0; done < total;) {
      await nextTurn();
      signal?.throwIfAborted();
      if (this.spentMs > WORTH_THREADS_MS) this.start(s);
      const { workers, count } = this.plan(total - done);
      const firsts = workers.map((_, k) => done + (k + 1) * count);
      const replies = Promise.all(workers.map((worker, k) => this.ask(worker, slice(firsts[k], count))));
      const start = performance.now();
      try {
        await locally(done, count);
        this.spentMs += performance.now() - start;
        this.localPoints += count;
      } finally {
        // Even after a failure, or the next call would take these replies for its own.
        await replies;
      }
      for (const [k, values] of (await replies).entries()) {
        if (values) deliver(firsts[k], values, 1);
        else await locally(firsts[k], count);
      }
      done += (workers.length + 1) * count;
    }
  }

  /** The threads that help in the next round, and how many points each gets, this one included. */
  private plan(left: number): { workers: Worker[]; count: number } {
    const pointsIn = (ms: number): number =>
      this.spentMs > 0 ? Math.ceil((ms * this.localPoints) / this.spentMs) : 1;
    const threads = Math.max(1, Math.floor(left / pointsIn(WORTH_SHARING_MS)));
    const workers = [...this.ready].slice(0, threads - 1);
    // A formula is worked out a block at a time, and a part of one costs more for each point.
    const most = BLOCK * Math.ceil(pointsIn(ROUND_MS) / BLOCK);
    return { workers, count: Math.min(most, Math.floor(left / (workers.length + 1))) };
  }

  /** The work goes on while they start. One that cannot start, or that dies, is done without. */
  private start(s: number): void {
    while (this.started.length < this.jobs - 1) {
      const workerData = { formula: this.formula, s };
      const worker = new Worker(new URL('formula-worker.js', import.meta.url), { workerData });
      worker.once('message', () => this.ready.add(worker)).on('error', () => this.ready.delete(worker));
      this.started.push(worker);
    }
  }

  private async ask(worker: Worker, points: Float64Array): Promise<Float64Array | undefined> {
    const copy = points.slice();
    worker.postMessage(copy, [copy.buffer]);
    const [values] = (await once(worker, 'message').catch(() => [])) as [Float64Array?];
    this.shared += values?.length ?? 0;
    return values;
  }

  async close(): Promise<void> {
    await Promise.all(this.started.map((worker) => worker.terminate()));
  }
}
