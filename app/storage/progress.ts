// Which lessons' questions the reader has answered. docs/formats.md has the record.
import * as v from 'valibot';
import { create } from 'zustand';
import { recall, remember } from '../ui/local-storage.ts';

const STORAGE_KEY = 'interlace-lessons';
const VERSION = 1;

/** Lessons go by the numbers that links give them, which never change. */
const RECORD = v.object({ version: v.literal(VERSION), passed: v.array(v.number()) });
const LATER_RECORD = v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) });

function readRecord(): unknown {
  try {
    return JSON.parse(recall(STORAGE_KEY) ?? 'null');
  } catch {
    // It holds something else.
    return undefined;
  }
}

function storedLessons(): number[] {
  const record = readRecord();
  return v.is(RECORD, record) ? record.passed : [];
}

export const usePassedLessons = create<number[]>(storedLessons);

// Another tab has changed it.
addEventListener('storage', ({ key }) => {
  if (key === STORAGE_KEY || key === null) usePassedLessons.setState(storedLessons(), true);
});

function setPassed(passed: number[]): void {
  usePassedLessons.setState(passed, true);
  if (v.is(LATER_RECORD, readRecord())) return;
  remember(STORAGE_KEY, JSON.stringify({ version: VERSION, passed }));
}

export function markPassed(lesson: number): void {
  setPassed([...new Set([...storedLessons(), ...usePassedLessons.getState(), lesson])]);
}

export const forgetProgress = (): void => setPassed([]);
