import { create } from 'zustand';
import { recall, remember } from '../ui/local-storage.ts';
import type { Theme } from '../ui/palette.ts';
import { setLink, useChoice } from './link.ts';

const STORAGE_KEY = 'interlace-theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function preferred(): Theme {
  const stored = recall(STORAGE_KEY);
  if (stored === 'light' || stored === 'dark') return stored;
  return prefersDark.matches ? 'dark' : 'light';
}

const usePreferred = create<Theme>(preferred);
prefersDark.addEventListener('change', () => usePreferred.setState(preferred(), true));

/** The link's theme, or else the user's, or else the system's. */
export function useTheme(): Theme {
  const own = usePreferred();
  return useChoice('theme') ?? own;
}

export function setTheme(theme: Theme): void {
  usePreferred.setState(theme, true);
  setLink({ theme: undefined });
  remember(STORAGE_KEY, theme);
}
