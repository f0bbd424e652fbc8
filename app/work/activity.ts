// What is running, and what waits for the Run button.
import { create } from 'zustand';
import { useLink } from '../link/link.ts';
import { messageOf, notify } from '../ui/notices.ts';
import type { Context } from './compute.ts';

/** Work estimated at more seconds than this waits for Run. */
export const MAX_SECONDS_WITHOUT_RUN = 5;

export interface Activity {
  /** Names the work. Tasks that share their work share one answer from the user. */
  approvalKey: string;
  seconds: number;
  isWaiting: boolean;
  /** By `performance.now()`. */
  began: number;
  /** What a click asked for, in words. Only such work has these two. */
  label?: string;
  cancel?(): void;
}

interface ActivityState {
  activities: Activity[];
  approved: string[];
  cancelled: string[];
}

export const useActivity = create<ActivityState>(() => ({ activities: [], approved: [], cancelled: [] }));

useLink.subscribe((link, previous) => {
  if (link.settings !== previous.settings && useActivity.getState().cancelled.length > 0)
    useActivity.setState({ cancelled: [] });
});

/** Lists an activity until the returned function is called. */
export function addActivity(work: Omit<Activity, 'began'>): () => void {
  const activity = { ...work, began: performance.now() };
  useActivity.setState(({ activities }) => ({ activities: [...activities, activity] }));
  return () =>
    useActivity.setState(({ activities }) => ({
      activities: activities.filter((other) => other !== activity),
    }));
}

export function isUnderWay(approvalKey: string): boolean {
  return useActivity.getState().activities.some((activity) => activity.approvalKey === approvalKey);
}

export function runWaiting(): void {
  const { activities, approved } = useActivity.getState();
  useActivity.setState({
    approved: [...approved, ...activities.map(({ approvalKey }) => approvalKey)],
    cancelled: [],
  });
}

export function cancelRunning(): void {
  const { activities, approved, cancelled } = useActivity.getState();
  const keys = activities.map(({ approvalKey }) => approvalKey);
  activities.forEach((activity) => activity.cancel?.());
  useActivity.setState({
    approved: approved.filter((approvalKey) => !keys.includes(approvalKey)),
    cancelled: [...cancelled, ...keys],
  });
}

/** Work that a click asked for, such as an export. It shows progress, can be cancelled, and reports its failure. */
export async function runAction(
  work: (context: Context) => Promise<void>,
  label = 'Computing',
  seconds = 0,
): Promise<void> {
  const controller = new AbortController();
  const removeActivity = addActivity({
    approvalKey: '',
    label,
    seconds,
    isWaiting: false,
    cancel: () => controller.abort(),
  });
  try {
    await work({ signal: controller.signal });
  } catch (error) {
    if (!controller.signal.aborted) notify({ id: 'action', text: messageOf(error) });
  } finally {
    removeActivity();
  }
}
