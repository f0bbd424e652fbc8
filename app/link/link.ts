// The link is the page's state. Controls write to it, and everything else follows from it.
import { create } from 'zustand';
import { flagName, SETTING_KEYS, type Settings } from '../../src/settings.ts';
import { dismissById, notify, type Action } from '../ui/notices.ts';
import type { Choices } from './choices.ts';
import {
  describeRepeats,
  findSettingWarnings,
  formatHash,
  parseHash,
  readChoices,
  readSettings,
  type Faults,
  type Params,
} from './params.ts';

interface LinkState {
  /** As typed, valid or not. */
  params: Params;
  /** While a field is at fault, these are earlier ones, and what follows from them is not current. */
  settings: Settings;
  settingFaults: Faults;
  /** By key, like the faults. There are none while a field is at fault. */
  settingWarnings: Record<string, string>;
  choices: Choices;
  choiceFaults: Faults;
  /** Whether a control has changed the link since its settings arrived from outside. */
  isEdited?: boolean;
}

function interpret(params: Params, previous?: LinkState, fallback = previous?.settings): LinkState {
  const { choices, faults: choiceFaults } = readChoices(params, previous?.choices);
  if (previous && SETTING_KEYS.map(flagName).every((key) => params[key] === previous.params[key])) {
    return { ...previous, params, choices, choiceFaults };
  }
  const { settings, faults: settingFaults } = readSettings(params);
  const hasFault = Object.keys(settingFaults).length > 0;
  return {
    params,
    settings: hasFault ? (fallback ?? settings) : settings,
    settingFaults,
    settingWarnings: hasFault ? {} : findSettingWarnings(params),
    choices,
    choiceFaults,
  };
}

export const useLink = create<LinkState>(() => interpret(parseHash(location.hash)));

export const useSettings = (): Settings => useLink((link) => link.settings);
export const useHasSettingFault = (): boolean =>
  useLink((link) => Object.keys(link.settingFaults).length > 0);
export const useChoice = <Key extends keyof Choices>(key: Key): Choices[Key] =>
  useLink((link) => link.choices[key]);

/** New values by key; undefined removes one. */
export type Changes = Record<string, string | number | undefined>;

function changed(params: Params, changes: Changes): Params {
  const entries = Object.entries({ ...params, ...changes }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, String(value)]));
}

/** The address that these changes lead to. It is of another page, where no card is singled out unless they say so. */
export function useHref(): (changes: Changes) => string {
  const params = useLink((link) => link.params);
  return (changes) => formatHash(changed(params, { card: undefined, full: undefined, ...changes }));
}

/** The address of a lesson, by its id. A lesson starts with its own controls. */
export function useLessonHref(): (lesson: number) => string {
  const href = useHref();
  return (lesson) => href({ view: 'learn', lesson, knobs: undefined, shape: undefined, fixed: undefined });
}

/** Changes of one control within this time are one gesture, and one step for Back. */
const GESTURE_MS = 700;

/** The drag or the typing that is under way, and the link's state before it began. */
let gesture: { name: string; endsAt: number; before: LinkState } | undefined;

const REPEATS = 'repeated-keys';

function sayRepeats(): void {
  const text = describeRepeats(location.hash);
  if (text) notify({ id: REPEATS, text });
  else dismissById(REPEATS);
}

function changeLink(changes: Changes, name: string, lifetime: number): void {
  const previous = useLink.getState();
  if (formatHash(changed(previous.params, changes)) === formatHash(previous.params)) return;
  // The card that a link opened on has done its job, unless it is all that a frame shows.
  const params = changed(previous.params, previous.choices.embed ? changes : { card: undefined, ...changes });
  const ongoing = gesture?.name === name && performance.now() < gesture.endsAt ? gesture : undefined;
  gesture = { name, endsAt: performance.now() + lifetime, before: ongoing?.before ?? previous };
  useLink.setState({ ...interpret(params, previous, gesture.before.settings), isEdited: true });
  try {
    history[ongoing ? 'replaceState' : 'pushState'](null, '', formatHash(params));
  } catch {
    // Safari limits how often the address may change. The next change puts it right.
  }
  dismissById(REPEATS);
}

/** `isContinuous` marks a drag, whose many values should not each be a step in the history. */
export function setLink(changes: Changes, isContinuous = false): void {
  changeLink(changes, isContinuous ? `drag ${Object.keys(changes)}` : '', isContinuous ? GESTURE_MS : 0);
}

export const linkAction = (label: string, changes: Changes): Action => ({
  label,
  run: () => setLink(changes),
});

/**
 * A keystroke in a box. All of them until `endTyping` are one step in the history. While the text is at fault, the
 * settings are those from before the typing: the `1` of `1/(j^` is valid, but nobody meant it.
 */
export function typeInLink(changes: Changes): void {
  changeLink(changes, `type ${Object.keys(changes)}`, Infinity);
}

export function endTyping(): void {
  gesture = undefined;
}

/** What to tell a user who asks for the current rule while there is none. */
export function describeSettingFaults({ settingFaults }: LinkState): string | undefined {
  const messages = Object.values(settingFaults);
  return messages.length > 0 ? `A field of the settings is at fault. ${messages.join(' ')}` : undefined;
}

export function currentAddress(changes: Changes = {}): string {
  return new URL(formatHash(changed(useLink.getState().params, changes)), location.href).href;
}

addEventListener('hashchange', () => {
  gesture = undefined;
  useLink.setState((previous) => interpret(parseHash(location.hash), previous), true);
  sayRepeats();
});
sayRepeats();
