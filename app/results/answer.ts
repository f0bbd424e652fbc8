// The answer to what is typed, and the race that shows whether it was worth it.
import type { Roughness } from '../../src/integration/roughness.ts';
import { range } from '../text/range.ts';
import { compute, deferred } from '../work/compute.ts';
import { RUNS, type Heat, type Question, type Reply, type Subject } from '../work/estimate-jobs.ts';
import { useTask, type Task } from '../work/task.ts';
import { UNASKED_SECONDS } from './cost.ts';
import type { Posed } from './question.ts';

export interface Answered extends Reply {
  question: Question;
}

/** Unlike a figure, a number that belongs to earlier input is not kept on show. */
export function useAnswer(posed: Posed | undefined): Task<Answered | undefined> {
  const question = posed?.question;
  const task = useTask(
    { question },
    async (context) => question && { ...(await compute(context, 'estimate', question)), question },
    posed && {
      seconds: posed.seconds(posed.question.evaluations),
      shortcut: 'fewer evaluations',
    },
  );
  return task.isStale ? { ...task, data: undefined } : task;
}

export interface Race {
  subject: Subject;
  roughness: Roughness[];
  /** In the order of their size. */
  heats: Heat[];
}

/** With fewer values `estimate` cannot check its interval. */
const FIRST_K = 9;
/** The race goes to the largest of these that it can afford. */
const LAST_KS = [16, 15, 14, 13, 12];

export function useRace(posed: Posed | undefined): Task<Race> {
  const { integrand = '', s = 0, inputs, seed = 0 } = posed?.question ?? {};
  const subject = { integrand, s, inputs, seed };
  // There are three methods, and the smaller heats add as much again. Two cores share them.
  const secondsTo = (k: number): number => 3 * RUNS * (posed?.seconds(2 ** k) ?? 0);
  const last = LAST_KS.find((k) => secondsTo(k) < UNASKED_SECONDS) ?? Math.min(...LAST_KS);
  return useTask(
    subject,
    async (context) => {
      if (!posed) throw new Error('There is nothing to race on.');
      const run = (k: number): Promise<Heat> => compute(deferred(context, k), 'heat', { ...subject, k });
      return { subject, roughness: posed.roughness, heats: await Promise.all(range(FIRST_K, last).map(run)) };
    },
    { seconds: secondsTo(last) },
  );
}
