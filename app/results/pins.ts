// The pins in the link: reading them, and adding and removing them.
import { attempt, InputError } from '../../src/errors.ts';
import type { Settings } from '../../src/settings.ts';
import { setLink, useLink, type Changes } from '../link/link.ts';
import { formatPin } from '../link/pins.ts';
import type { StoredNet } from '../storage/stored-nets.ts';
import { notify } from '../ui/notices.ts';
import type { NetChoice } from './choice.ts';
import { MAX_PINS } from './net-styles.ts';
import { pinnedChoice } from './pinned-net.ts';

/** A pin as the link has it, with its net or else the reason that it has none. */
export interface LinkedPin {
  text: string;
  net?: NetChoice;
  fault?: string;
}

const TOO_MANY = `There is room for ${MAX_PINS} pins.`;

export function readPins(texts: string[], settings: Settings, storedNets: StoredNet[]): LinkedPin[] {
  return [...new Set(texts)].map((text, index) => {
    if (index >= MAX_PINS) return { text, fault: TOO_MANY };
    const net = attempt(() => pinnedChoice(text, index, settings, storedNets));
    return net instanceof InputError ? { text, fault: net.message } : { text, net };
  });
}

/** The link's texts for a pin. One that was typed by hand may be spelt in another way than the page spells it. */
export function spellingsOf(text: string, pins: LinkedPin[]): string[] {
  return pins
    .filter((pin) => pin.text === text || (pin.net?.pin && formatPin(pin.net.pin) === text))
    .map((pin) => pin.text);
}

/** Whether there was room for them. `alongside` changes with them, in the same step of the history. */
export function addPins(texts: string[], alongside: Changes = {}): boolean {
  const all = [...new Set([...useLink.getState().choices.pins, ...texts])];
  if (all.length > MAX_PINS) {
    notify({ id: 'pins', text: `Nothing was pinned. ${TOO_MANY} Remove one first.`, brief: true });
    return false;
  }
  setLink({ pins: String(all), ...alongside });
  return true;
}

export function removePins(texts: string[], alongside: Changes = {}): void {
  const { pins, net } = useLink.getState().choices;
  const rest = pins.filter((text) => !texts.includes(text));
  const focus = texts.some((text) => net === `pin:${text}`) ? { net: undefined } : {};
  setLink({ pins: String(rest) || undefined, ...focus, ...alongside });
}
