import { useEffect, useEffectEvent, useState } from 'react';
import { InputError } from '../../src/errors.ts';
import { addActivity, isUnderWay, MAX_SECONDS_WITHOUT_RUN, useActivity } from './activity.ts';
import type { Context } from './compute.ts';
import { keyOf } from './keys.ts';
import { markFinished, useIsFinished } from './slow-work.ts';

export interface Task<T> {
  /** The latest result, which may be partial. It stays when newer inputs fail or are still being worked on. */
  data: T | undefined;
  /** `data` belongs to earlier inputs. */
  isStale: boolean;
  /** Work on the current inputs is under way, or waits for Run. */
  isBusy: boolean;
  /** The work waits for Run. */
  isWaiting: boolean;
  error: Error | undefined;
  cost?: Cost;
}

export interface Cost {
  seconds: number;
  /** What the user approves by pressing Run. By default, the task's inputs. */
  approvalKey?: unknown;
  /** What would make this work quicker, other than a change of the settings. In markup. */
  shortcut?: string;
}

/** Work that is quicker than the first appears all at once. After that, partial results come at the second. */
const FIRST_PUBLISH_MS = 60;
const PUBLISH_MS = 250;

/**
 * Runs `work` whenever `inputs`, which must be all that it depends on, change. Newer inputs abort older work, and
 * nothing that it yields afterwards is shown.
 */
export function useTask<T>(
  inputs: unknown,
  work: (context: Context, publish: (partial: () => T) => void) => Promise<T>,
  cost?: Cost,
): Task<T> {
  const key = keyOf(inputs);
  const approvalKey = cost?.approvalKey === undefined ? key : keyOf(cost.approvalKey);
  const seconds = cost?.seconds ?? 0;
  const [result, setResult] = useState<{ key: string; data: T }>();
  const [outcome, setOutcome] = useState<{ key: string; error?: Error }>();
  const isSlow = seconds > MAX_SECONDS_WITHOUT_RUN;
  const isFinished = useIsFinished(isSlow ? [approvalKey, approvalKey + key] : []);
  const needsRun = isSlow && !isFinished;
  const mustWait = useActivity(
    ({ approved, cancelled }) =>
      cancelled.includes(approvalKey) || (needsRun && !approved.includes(approvalKey)),
  );
  const isSettled = outcome?.key === key && (outcome.error !== undefined || result?.key === key);

  const start = useEffectEvent(work);
  useEffect(() => {
    if (isSettled) return undefined;
    const removeActivity = addActivity({ approvalKey, seconds, isWaiting: mustWait });
    if (mustWait) return removeActivity;
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let due = performance.now() + FIRST_PUBLISH_MS;
    const publish = (partial: () => T): void => {
      if (controller.signal.aborted) return;
      timer ??= setTimeout(() => {
        timer = undefined;
        due = performance.now() + PUBLISH_MS;
        setResult({ key, data: partial() });
        setOutcome(undefined);
      }, due - performance.now());
    };
    const stop = (): void => {
      controller.abort();
      clearTimeout(timer);
    };
    start({ signal: controller.signal }, publish).then(
      (data) => {
        if (controller.signal.aborted) return;
        stop();
        setResult({ key, data });
        setOutcome({ key });
        removeActivity();
        if (!isSlow) return;
        markFinished(approvalKey + key);
        if (!isUnderWay(approvalKey)) markFinished(approvalKey);
      },
      (error: unknown) => {
        if (controller.signal.aborted) return;
        stop();
        setOutcome({ key, error: error as Error });
      },
    );
    return () => {
      stop();
      removeActivity();
    };
  }, [key, approvalKey, seconds, isSlow, mustWait, isSettled]);

  return {
    data: result?.data,
    isStale: result?.key !== key,
    isBusy: !isSettled,
    isWaiting: !isSettled && mustWait,
    error: isSettled ? outcome.error : undefined,
    cost,
  };
}

/** A task that is only as far along as another that is shown with it. */
export function together<T>(task: Task<T>, other: Task<unknown>): Task<T> {
  return {
    data: task.data,
    isStale: task.isStale || other.isStale,
    isBusy: task.isBusy || other.isBusy,
    isWaiting: task.isWaiting || other.isWaiting,
    error: task.error ?? other.error,
    cost: task.isWaiting ? task.cost : other.cost,
  };
}

/** The message, if the task failed because of one of these fields. It belongs beside the field, and not in a card. */
export function faultOf({ error }: Task<unknown>, ...fields: string[]): string | undefined {
  return error instanceof InputError && fields.includes(error.field ?? '') ? error.message : undefined;
}
