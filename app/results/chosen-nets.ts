// Which nets the link puts on show.
import { useMemo } from 'react';
import type { Settings } from '../../src/settings.ts';
import { setLink, useChoice, useLink, useSettings } from '../link/link.ts';
import { formatPin, pinOf } from '../link/pins.ts';
import { isImport, useStoredNets, type StoredNet } from '../storage/stored-nets.ts';
import { pinFor, type NetChoice } from './choice.ts';
import { importedChoice } from './imported-net.ts';
import { latticeChoice, sequenceChoices, vectorChoices } from './nets.ts';
import { OTHER_RULE_IDS, otherRuleChoices, SINGLE_RULES, tailoredChoice } from './other-rules.ts';
import { setApart } from './pin-labels.ts';
import { readPins, type LinkedPin } from './pins.ts';

function defaultIds({ base, embedded }: Settings): string[] {
  if (base !== 2) return ['niederreiter'];
  return embedded ? [SINGLE_RULES, 'sobol'] : ['sobol'];
}

function chosenIds(): string[] {
  const { choices, settings } = useLink.getState();
  return choices.nets ?? defaultIds(settings);
}

export function showNet(id: string, isShown: boolean): void {
  const others = chosenIds().filter((other) => other !== id);
  if (isShown) setLink({ nets: String([...others, id]) });
  else {
    const focus = useLink.getState().params.net;
    setLink({ nets: String(others), net: focus === id ? undefined : focus });
  }
}

/** Every net that can be set beside the lattice. */
function rivalChoices(settings: Settings, storedNets: StoredNet[], seed: number): NetChoice[] {
  return [
    ...sequenceChoices(settings, storedNets),
    ...otherRuleChoices(settings),
    tailoredChoice(settings),
    ...vectorChoices(settings, seed),
    ...storedNets.filter(isImport).map((stored, index) => importedChoice(stored, index, settings)),
  ];
}

export interface Nets {
  /** The lattice, then the pins and the chosen rivals that can be shown. */
  shown: NetChoice[];
  /** The chosen rivals that cannot. */
  blocked: NetChoice[];
  /** Chosen ids that this browser does not know. */
  unknown: string[];
  rivals: NetChoice[];
  pins: LinkedPin[];
}

/** The pinned nets that are not on show already, as one is until a setting changes. */
function distinctPins(pins: LinkedPin[], live: NetChoice[]): NetChoice[] {
  const seen = new Set(live.map((net) => formatPin(pinFor(net))));
  return pins.flatMap(({ net }) => {
    const text = net && formatPin(pinFor(net));
    if (!text || seen.has(text)) return [];
    seen.add(text);
    return net;
  });
}

export function useNets(): Nets {
  const settings = useSettings();
  const ids = useChoice('nets');
  const seed = useChoice('seed');
  const pinTexts = useChoice('pins');
  const { nets: storedNets, clouds, isLoaded } = useStoredNets();
  return useMemo(() => {
    const rivals = rivalChoices(settings, storedNets, seed);
    const wanted = ids ?? defaultIds(settings);
    // Niederreiter's sequence stands in for Sobol' in the other bases.
    const standIn = settings.base !== 2 && wanted.includes('sobol') ? ['niederreiter'] : [];
    const chosen = [...new Set([...standIn, ...wanted])].flatMap(
      (id) => rivals.find((net) => net.id === id) ?? [],
    );
    const known = [...OTHER_RULE_IDS, ...[...rivals, ...clouds].map(({ id }) => id)];
    const lattice = latticeChoice(settings);
    // Until the stored nets are loaded, a pin may be of one of them.
    const pins = readPins(pinTexts, settings, storedNets).filter(({ net }) => net || isLoaded);
    const pinned = distinctPins(pins, [lattice, ...chosen.filter(({ obstacle }) => !obstacle)]);
    const all = setApart([lattice, ...pinned, ...chosen], (kind) => pinOf(kind, settings, seed));
    return {
      shown: all.filter(({ obstacle }) => !obstacle),
      blocked: all.filter(({ obstacle }) => obstacle),
      unknown: isLoaded ? wanted.filter((id) => !known.includes(id)) : [],
      rivals,
      pins,
    };
  }, [settings, ids, seed, pinTexts, storedNets, clouds, isLoaded]);
}

/** The net on show that the link singles out, or else the lattice. */
export function useFocusedNet(): NetChoice {
  const { shown } = useNets();
  const focus = useChoice('net');
  return shown.find(({ id }) => id === focus) ?? shown[0];
}
