import type { ReactNode } from 'react';
import { useHasSettingFault, useLink } from '../link/link.ts';
import { formatPin, pinOf } from '../link/pins.ts';
import { pinFor, type NetChoice } from '../results/choice.ts';
import { useNets } from '../results/chosen-nets.ts';
import { addPins, removePins, spellingsOf } from '../results/pins.ts';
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

const FACTORS = [1, 2, 3];

/** The first thing that a lecturer tries. */
export function PinFactors(): ReactNode {
  const { settings, params } = useLink();
  const { pins } = useNets();
  const texts = FACTORS.map((d) => formatPin(pinOf('lattice', { ...settings, d })));
  const spellings = texts.map((text) => spellingsOf(text, pins));
  const isPinned = spellings.every((found) => found.length > 0);
  const isRefused = useHasSettingFault() && !isPinned;
  // The rival that nobody asked for makes way, and so does B, which cannot compare them.
  const toggle = (): void => {
    if (isPinned) removePins(spellings.flat(), { nets: params.nets || undefined });
    else addPins(texts, { nets: params.nets ?? '', measure: undefined });
  };
  return (
    <Button
      icon="pin"
      label="Pin $d = 1, 2, 3$"
      className="pin-button pin-factors"
      aria-pressed={isPinned}
      disabled={isRefused}
      onClick={toggle}
    />
  );
}
