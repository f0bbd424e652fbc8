import { proxy, wrap, type Remote } from 'comlink';
import { InputError } from '../../src/errors.ts';
import type { JobName } from './jobs.ts';
import type { WorkerApi } from './worker.ts';
import workerUrl from './worker.ts?worker&url';

/**
 * Names the code of the jobs. The build puts a hash of all that the worker imports in its file's name; the development
 * server does not, so there every visit counts as new code.
 */
export const ENGINE = import.meta.env.DEV ? String(Date.now()) : workerUrl.replace(/.*\//, '');

export class WorkerDied extends Error {
  override readonly message =
    'The background worker stopped twice on this work, perhaps for want of memory. Try a smaller m.';
}

/** An abandoned job may finish within this time, which is cheaper than starting another worker. */
const GRACE_MS = 60;

/** Owns one worker, which runs one job at a time. A worker cannot be interrupted, so aborting ends it. */
export class Bridge {
  private running: { worker: Worker; remote: Remote<WorkerApi> } | undefined;
  /** A call to a dead worker never settles, so the call in progress leaves a way to reject it. */
  private call: { reject(error: Error): void; onProgress(fraction: number): void } | undefined;

  private start(): Remote<WorkerApi> {
    const worker = new Worker(workerUrl, { type: 'module' });
    const remote = wrap<WorkerApi>(worker);
    const died = (): void => {
      if (this.running?.worker === worker) this.stop(new WorkerDied());
    };
    worker.addEventListener('error', died);
    const lock = `interlace-worker-${Math.random()}`;
    const onProgress = proxy(
      (fraction: number) => this.running?.worker === worker && this.call?.onProgress(fraction),
    );
    void remote.start(lock, onProgress).then((hasLock: boolean) => {
      if (hasLock) void navigator.locks.request(lock, died);
    });
    this.running = { worker, remote };
    return remote;
  }

  private stop(reason: Error): void {
    this.running?.worker.terminate();
    this.running = undefined;
    this.call?.reject(reason);
  }

  async run(
    name: JobName,
    request: unknown,
    signal: AbortSignal,
    onProgress: (fraction: number) => void,
  ): Promise<unknown> {
    const remote = this.running?.remote ?? this.start();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const abort = (): void => {
      timer = setTimeout(() => this.stop(signal.reason as Error), GRACE_MS);
    };
    signal.addEventListener('abort', abort);
    try {
      const outcome = await new Promise<Awaited<ReturnType<WorkerApi['run']>>>((resolve, reject) => {
        this.call = { reject, onProgress };
        remote.run(name, request).then(resolve, reject);
      });
      if ('fault' in outcome) throw new InputError(outcome.fault, outcome.field, outcome.choices);
      return outcome.value;
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      this.call = undefined;
    }
  }
}
