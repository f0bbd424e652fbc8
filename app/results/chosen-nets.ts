// Which nets the link puts on show.
import { useMemo } from 'react';
import type { Settings } from '../../src/settings.ts';
import { setLink, useChoice, useLink, useSettings } from '../link/link.ts';
import { isImport, useStoredNets, type StoredNet } from '../storage/stored-nets.ts';
import { importedChoice } from './imported-net.ts';
import {
  latticeChoice,
  niederreiterXingChoice,
  standardChoice,
  vectorChoices,
  type NetChoice,
} from './nets.ts';
import { OTHER_RULE_IDS, otherRuleChoices, SINGLE_RULES } from './other-rules.ts';

const defaultIds = ({ embedded }: Settings): string[] => (embedded ? [SINGLE_RULES, 'sobol'] : ['sobol']);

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
    ...(['sobol', 'sobol-2003', 'niederreiter'] as const).map((name) => standardChoice(name, settings)),
    niederreiterXingChoice(settings, storedNets),
    ...otherRuleChoices(settings),
    ...vectorChoices(settings, seed),
    ...storedNets.filter(isImport).map((stored, index) => importedChoice(stored, index, settings)),
  ];
}

export interface Nets {
  /** The lattice, then the chosen rivals that can be shown. */
  shown: NetChoice[];
  /** The chosen rivals that cannot. */
  blocked: NetChoice[];
  /** Chosen ids that this browser does not know. */
  unknown: string[];
  rivals: NetChoice[];
}

export function useNets(): Nets {
  const settings = useSettings();
  const ids = useChoice('nets');
  const seed = useChoice('seed');
  const { nets: storedNets, isLoaded } = useStoredNets();
  return useMemo(() => {
    const rivals = rivalChoices(settings, storedNets, seed);
    const wanted = ids ?? defaultIds(settings);
    // Niederreiter's sequence stands in for Sobol' in the other bases.
    const standIn = settings.base !== 2 && wanted.includes('sobol') ? ['niederreiter'] : [];
    const chosen = [...new Set([...standIn, ...wanted])].flatMap(
      (id) => rivals.find((net) => net.id === id) ?? [],
    );
    const known = [...OTHER_RULE_IDS, ...rivals.map(({ id }) => id)];
    return {
      shown: [latticeChoice(settings), ...chosen.filter(({ obstacle }) => !obstacle)],
      blocked: chosen.filter(({ obstacle }) => obstacle),
      unknown: isLoaded ? wanted.filter((id) => !known.includes(id)) : [],
      rivals,
    };
  }, [settings, ids, seed, storedNets, isLoaded]);
}
