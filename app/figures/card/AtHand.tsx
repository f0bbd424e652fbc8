// The settings of a card that stands alone. This loads when one first does.
import { useState, type ReactNode } from 'react';
import { largestM } from '../../../src/settings.ts';
import { VIEWS_WITH_NETS } from '../../link/choices.ts';
import { setLink, useChoice, useHasSettingFault, useSettings } from '../../link/link.ts';
import { useNets } from '../../results/chosen-nets.ts';
import { NetList, NetNotes } from '../../settings/NetBar.tsx';
import { PinButton, PinFactors } from '../../settings/PinButtons.tsx';
import { DIMENSIONS, SettingsPanel } from '../../settings/SettingsPanel.tsx';
import { Button } from '../../ui/Button.tsx';
import { Knob } from '../../ui/controls.tsx';

function Knobs(): ReactNode {
  const { base, m, s, alpha, d } = useSettings();
  return (
    <>
      <Knob
        label="$m$"
        value={m}
        min={1}
        max={largestM(base)}
        onChange={(next) => setLink({ m: next, modulus: undefined }, true)}
      />
      <Knob
        label="$s$"
        value={DIMENSIONS.findLastIndex((stop) => stop <= s)}
        text={String(s)}
        min={0}
        max={DIMENSIONS.length - 1}
        onChange={(index) => setLink({ s: DIMENSIONS[index] }, true)}
      />
      <Knob label="$α$" value={alpha} min={2} max={8} onChange={(next) => setLink({ alpha: next }, true)} />
      <Knob label="$d$" value={d} min={1} max={8} onChange={(next) => setLink({ d: next }, true)} />
    </>
  );
}

function Pins(): ReactNode {
  const [lattice] = useNets().shown;
  return (
    <span className="control">
      <PinButton net={lattice}>Pin</PinButton>
      <PinFactors />
    </span>
  );
}

/** A row of the main settings, with the view's own `children`, and a drawer with all the rest. */
export default function AtHand({ children }: { children: ReactNode }): ReactNode {
  const [isAsked, setAsked] = useState(false);
  const [hadFault, setHadFault] = useState(false);
  const hasFault = useHasSettingFault();
  const hasNets = VIEWS_WITH_NETS.includes(useChoice('view'));
  if (hasFault && !hadFault) setHadFault(true);
  const isOpen = isAsked || hadFault;
  const toggle = (): void => {
    setAsked(!isOpen);
    setHadFault(false);
  };
  return (
    <>
      {hasNets && <NetNotes />}
      <div className="toolbar at-hand" role="group" aria-label="Main settings">
        <Button icon="sliders" label="Settings" aria-expanded={isOpen} onClick={toggle} />
        {/* The drawer has them too. They stay if it opens for a fault, since one of them may be in the user's hand. */}
        {!isAsked && <Knobs />}
        {hasNets && !isAsked && <Pins />}
        {children}
      </div>
      {isOpen && (
        <div className="drawer">
          {hasNets && <NetList />}
          <SettingsPanel />
        </div>
      )}
    </>
  );
}
