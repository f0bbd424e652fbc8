// The link is the page's state. Controls write to it, and everything else follows from it.
import { create } from 'zustand';
import { flagName, SETTING_KEYS, type Settings } from '../../src/settings.ts';
import type { Choices } from './choices.ts';
import { formatHash, parseHash, readChoices, readSettings, type Faults, type Params } from './params.ts';

interface LinkState {
  /** As typed, valid or not. */
  params: Params;
  /** The last valid settings. */
  settings: Settings;
  settingFaults: Faults;
  choices: Choices;
  choiceFaults: Faults;
}

function interpret(params: Params, previous?: LinkState): LinkState {
  const { choices, faults: choiceFaults } = readChoices(params, previous?.choices);
  if (previous && SETTING_KEYS.map(flagName).every((key) => params[key] === previous.params[key])) {
    return { ...previous, params, choices, choiceFaults };
  }
  const { settings, faults: settingFaults } = readSettings(params);
  const keepsLast = previous && Object.keys(settingFaults).length > 0;
  return { params, settings: keepsLast ? previous.settings : settings, settingFaults, choices, choiceFaults };
}

export const useLink = create<LinkState>(() => interpret(parseHash(location.hash)));

export const useSettings = (): Settings => useLink((link) => link.settings);
export const useChoice = <Key extends keyof Choices>(key: Key): Choices[Key] =>
  useLink((link) => link.choices[key]);

/** New values by key; undefined removes one. */
export type Changes = Record<string, string | number | undefined>;

function changed(params: Params, changes: Changes): Params {
  const entries = Object.entries({ ...params, ...changes }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, String(value)]));
}

/** The address that these changes lead to. */
export function useHref(): (changes: Changes) => string {
  const params = useLink((link) => link.params);
  return (changes) => formatHash(changed(params, changes));
}

/** Changes of one control within this time are one gesture, and one step for Back. */
const GESTURE_MS = 700;
let gesture = { name: '', time: 0 };

/** `isContinuous` marks a drag or typing, whose many values should not each be a step in the history. */
export function setLink(changes: Changes, isContinuous = false): void {
  const previous = useLink.getState();
  const params = changed(previous.params, changes);
  if (formatHash(params) === formatHash(previous.params)) return;
  const name = isContinuous ? String(Object.keys(changes)) : '';
  const continues = name !== '' && name === gesture.name && performance.now() - gesture.time < GESTURE_MS;
  gesture = { name, time: performance.now() };
  useLink.setState(interpret(params, previous));
  try {
    history[continues ? 'replaceState' : 'pushState'](null, '', formatHash(params));
  } catch {
    // Safari limits how often the address may change. The next change puts it right.
  }
}

export function currentAddress(): string {
  return new URL(formatHash(useLink.getState().params), location.href).href;
}

addEventListener('hashchange', () => {
  gesture = { name: '', time: 0 };
  useLink.setState((previous) => interpret(parseHash(location.hash), previous));
});
