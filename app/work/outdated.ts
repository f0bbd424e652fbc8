// Whether a result still belongs to what the controls say, and so whether it may be read and saved.
import { createContext, use } from 'react';
import type { Task } from './task.ts';

/** True round results whose input has a field at fault, and which therefore belong to other input. */
export const IsInputAtFault = createContext(false);

/** Why a task's result is not the one for the current input, as a sentence. Undefined if it is. */
export function useOutdated(task: Task<unknown> | undefined): string | undefined {
  const isInputAtFault = use(IsInputAtFault);
  if (task?.data === undefined) return undefined;
  if (isInputAtFault) return 'Not current: a setting is at fault.';
  if (!task.isStale) return undefined;
  if (task.isWaiting) return 'Not current: press Run.';
  return task.isBusy ? 'Not current: still computing.' : 'Not current: the new input gave no result.';
}
