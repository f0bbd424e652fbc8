// Slow work is done once: its results outlast a reload, and come back without Run.
import { create } from 'zustand';
import { ResultStore } from '../storage/result-store.ts';
import { notify } from '../ui/notices.ts';
import { ENGINE } from './bridge.ts';
import { digestOf } from './keys.ts';
import type { JobName } from './jobs.ts';

/** The jobs that can be slow, and whose results are small. Points are large, and a timing has to be measured. */
const STORED_JOBS: JobName[] = [
  'search',
  'tailor',
  'korobov',
  'evaluate',
  'integrate',
  'tolerance',
  'estimate',
  'heat',
  'fitWeights',
  'pairTerms',
  'higherOrderTValue',
  'higherOrderTValues',
  'theorem',
  'walk',
  'candidates',
];

/** A quicker job is not worth a write. */
const SLOW_SECONDS = 0.05;

const store = new ResultStore(ENGINE);

/** Changes when `isFinished` may have another answer. */
const useRevision = create(() => 0);
const revise = (): void => useRevision.setState((revision) => revision + 1, true);
void store.loaded.then(revise);

export async function recallResult(job: JobName, request: object): Promise<{ value: unknown } | undefined> {
  if (!STORED_JOBS.includes(job)) return undefined;
  await store.loaded;
  return store.get(`${job} ${digestOf(request)}`);
}

export function storeResult(job: JobName, request: object, value: unknown, seconds: number): void {
  if (!STORED_JOBS.includes(job) || seconds < SLOW_SECONDS) return;
  // A failure is reported once, by `markFinished`, and only for work that the user had to wait for.
  store.set(`${job} ${digestOf(request)}`, value, seconds).catch(() => undefined);
}

/** Notes that the work of this name has run to its end, so that its results are in the store. */
export function markFinished(work: string): void {
  const name = `finished ${digestOf(work)}`;
  if (store.get(name)) return;
  store.set(name, true, 0).catch(() =>
    notify({
      id: 'storage',
      text: "The browser's storage is full or blocked, so this result will be gone after a reload.",
    }),
  );
  revise();
}

/** Whether any of these names of work is marked as finished. */
export function useIsFinished(works: string[]): boolean {
  return useRevision(() => works.some((work) => store.get(`finished ${digestOf(work)}`)));
}
