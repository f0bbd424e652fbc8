import type { ReactNode } from 'react';
import { DEFAULT_SETTINGS, largestM } from '../../src/settings.ts';
import { useHasSettingFault, useLink } from '../link/link.ts';
import { settingParams } from '../link/params.ts';
import { formatPin, pinOf } from '../link/pins.ts';
import { pinFor, type NetChoice } from '../results/choice.ts';
import { useNets } from '../results/chosen-nets.ts';
import { addPins, removePins, spellingsOf } from '../results/pins.ts';
import { CRITERION_OF } from '../text/criteria.ts';
import { toPlainText } from '../text/markup.ts';
import { Button } from '../ui/Button.tsx';
import { notify } from '../ui/notices.ts';

/** Keeps a net as it is now. `children` are words to go with the icon. */
export function PinButton({ net, children }: { net: NetChoice; children?: ReactNode }): ReactNode {
  const text = formatPin(pinFor(net));
  const spellings = spellingsOf(text, useNets().pins);
  const isPinned = spellings.length > 0;
  // The settings on show would then be earlier ones.
  const isRefused = useHasSettingFault() && !isPinned;
  const toggle = (): void => {
    if (isPinned) removePins(spellings);
    else if (addPins([text]))
      notify({
        id: 'pins',
        text: 'Pinned. Change a setting, and this net stays beside the new one.',
        brief: true,
      });
  };
  return (
    <Button
      icon="pin"
      className={children ? 'pin-button' : 'icon-button pin-button'}
      aria-label={`Pin ${toPlainText(net.label)}`}
      title={isPinned ? 'Unpin' : 'Pin: keep this net while you change the settings'}
      aria-pressed={isPinned}
      disabled={isRefused}
      onClick={toggle}
    >
      {children}
    </Button>
  );
}

/** Where the three orders show within a few thousand points. Under B, or with α = 2, d = 3 comes out worst. */
const ORDERS = { s: 2, alpha: 3, d: 3, criterion: CRITERION_OF.error };
const ORDER_PINS = [1, 2, 3].map((d) => formatPin(pinOf('lattice', { ...DEFAULT_SETTINGS, ...ORDERS, d })));

/** A larger rule would keep the class waiting. */
const MOST_POINTS = 2 ** 15;

function showOrders(): void {
  const { base, m } = useLink.getState().settings;
  const settings = settingParams({ ...ORDERS, m: largestM(2, Math.min(base ** m, MOST_POINTS)) });
  // Rivals make way, and so does B, which cannot compare them.
  if (!addPins(ORDER_PINS, { ...settings, nets: '', measure: undefined })) return;
  const text = 'The settings are now those that show the three orders. Back returns to yours.';
  notify({ id: 'pins', text, brief: true });
}

/** The first thing that a lecturer tries. */
export function PinFactors(): ReactNode {
  const { params } = useLink();
  const { pins } = useNets();
  const spellings = ORDER_PINS.map((text) => spellingsOf(text, pins));
  const isPinned = spellings.every((found) => found.length > 0);
  return (
    <Button
      icon="pin"
      label="Pin $d = 1, 2, 3$"
      className="pin-button pin-factors"
      aria-pressed={isPinned}
      onClick={isPinned ? () => removePins(spellings.flat(), { nets: params.nets || undefined }) : showOrders}
    />
  );
}
