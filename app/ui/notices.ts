import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';

/** A button beside a message. */
export interface Action {
  label: string;
  run(): void;
}

interface Notice {
  /** A new notice replaces one with the same id. */
  id: string;
  text: string;
  action?: Action;
  /** It goes by itself after a few seconds. */
  brief?: boolean;
}

const BRIEF_MS = 4000;

export const useNotices = create<Notice[]>(() => []);

export function dismiss(notice: Notice): void {
  useNotices.setState((notices) => notices.filter((other) => other !== notice), true);
}

export function dismissById(id: string): void {
  const notice = useNotices.getState().find((other) => other.id === id);
  if (notice) dismiss(notice);
}

export function notify(notice: Notice): void {
  useNotices.setState((notices) => [...notices.filter(({ id }) => id !== notice.id), notice], true);
  if (notice.brief) setTimeout(() => dismiss(notice), BRIEF_MS);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Shows a notice for as long as `key` is a text, and anew whenever that changes. */
export function useNotice(key: string | false, makeNotice: () => Notice): void {
  const make = useEffectEvent(makeNotice);
  useEffect(() => {
    if (key === false) return undefined;
    const notice = make();
    notify(notice);
    return () => dismiss(notice);
  }, [key]);
}
