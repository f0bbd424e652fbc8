import { useState, type ReactNode } from 'react';
import { isPrime } from '../../src/algebra/digits.ts';
import type { CriterionName } from '../../src/criterion/criteria.ts';
import { grouped } from '../../src/errors.ts';
import { DEFAULT_SETTINGS, flagName, largestM, SETTING_KEYS, type SettingKey } from '../../src/settings.ts';
import { VIEWS_WITH_NETS } from '../link/choices.ts';
import { setLink, useChoice, useHasSettingFault, useLink } from '../link/link.ts';
import { settingParams } from '../link/params.ts';
import { CRITERIA } from '../text/criteria.ts';
import { range } from '../text/range.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/controls.tsx';
import { Icon } from '../ui/Icon.tsx';
import { EmbeddedSetting } from './EmbeddedSetting.tsx';
import { SelectSetting, SliderSetting, SwitchSetting, TextSetting } from './fields.tsx';
import { PinFactors } from './PinButtons.tsx';
import { PRESETS } from './presets.ts';
import { KindOfWeights, WeightsEditor } from './WeightsEditor.tsx';

export const DIMENSIONS = [...range(1, 20), 25, 30, 40, 50, 75, 100, 200, 500, 1000, 2000, 5000, 10_000];
const BASES = range(2, 255).filter(isPrime).map(String);
const FIRST: SettingKey[] = ['m', 's', 'alpha', 'd', 'weights'];
const ADVANCED = SETTING_KEYS.filter((key) => !FIRST.includes(key));

const METHODS = [
  ['auto', 'Pruning, then FFT'],
  ['fft', 'FFT, as in the paper'],
] as const;

function Presets(): ReactNode {
  const settings = useLink((link) => link.settings);
  const current = PRESETS.findIndex((preset) =>
    SETTING_KEYS.every((key) => settings[key] === (preset.settings[key] ?? DEFAULT_SETTINGS[key])),
  );
  const options = PRESETS.map(({ name }, i): [number, string] => [i, name]);
  return (
    <div className="field field-stacked">
      <Select
        label="Preset"
        value={current}
        options={current < 0 ? [[-1, 'Your own settings'], ...options] : options}
        onChange={(i) => setLink({ ...settingParams(PRESETS[i].settings), picks: undefined })}
      />
    </div>
  );
}

function More(): ReactNode {
  const { base, m, criterion } = useLink((link) => link.settings);
  const { hasFft, meaning } = CRITERIA[criterion];
  // It opens when something in it is set, so that no setting acts unseen.
  const isInUse = useLink(({ params }) => ADVANCED.some((key) => flagName(key) in params));
  const [wasUsed, setWasUsed] = useState(isInUse);
  if (isInUse && !wasUsed) setWasUsed(true);
  return (
    <details className="more" open={wasUsed}>
      <summary>More</summary>
      <KindOfWeights />
      <EmbeddedSetting />
      <SelectSetting
        setting="base"
        label="Base $b$"
        help="The digits of the points are in this prime base."
        options={BASES.map((b) => [b, b])}
        alongside={(b) => ({
          m: Math.max(1, largestM(Number(b), base ** m)),
          modulus: undefined,
          criterion: undefined,
          embedded: undefined,
        })}
      />
      <TextSetting
        setting="modulus"
        label="Modulus $p$"
        placeholder="default"
        help="An irreducible polynomial of degree $m$, as 19 or x^4+x+1."
      />
      <SelectSetting
        setting="criterion"
        label="Criterion"
        help={meaning}
        options={Object.entries(CRITERIA).map(([value, { name }]) => [value, name])}
        alongside={(name) => (CRITERIA[name as CriterionName]?.hasFft ? {} : { method: undefined })}
      />
      <SliderSetting
        setting="moduli"
        label="Moduli to try"
        stops={[1, 2, 4, 8, 16, 32, 64, 128]}
        help="Searches with each, and keeps the best rule."
      />
      <SwitchSetting
        setting="noRepeats"
        label="No repeated components"
        help="Never takes a polynomial twice while others remain."
      />
      <SwitchSetting
        setting="refine"
        label="Refine"
        help="Also follows near-best choices for the first components. It gains most at small $s$."
      />
      <SelectSetting
        setting="method"
        label="Search method"
        help={hasFft ? 'Both find the same vector.' : 'There is no FFT for $e^2$.'}
        options={hasFft ? METHODS : [['auto', 'Pruning']]}
      />
    </details>
  );
}

/** `children` stand above the settings. */
export function SettingsPanel({ children }: { children?: ReactNode }): ReactNode {
  const { base, m, s, alpha, d, embedded = 1 } = useLink((link) => link.settings);
  const hasFault = useHasSettingFault();
  const hasNets = VIEWS_WITH_NETS.includes(useChoice('view'));
  const hasWarning = useLink(({ settingWarnings }) => Object.keys(settingWarnings).length > 0);
  const [isOpen, setOpen] = useState(false);
  if (hasFault && !isOpen) setOpen(true);
  // A new warning unfolds the panel once. Unlike a fault, it may be folded away again.
  const [hadWarning, setHadWarning] = useState(false);
  if (hasWarning !== hadWarning) {
    setHadWarning(hasWarning);
    if (hasWarning) setOpen(true);
  }
  return (
    <aside className={isOpen ? 'settings settings-open' : 'settings'} aria-label="Settings">
      {children}
      <div className="foldable">
        <Presets />
      </div>
      <SliderSetting
        setting="m"
        label="Size $m$"
        stops={range(embedded, largestM(base))}
        help={`$N$ = ${grouped(base ** m)} points`}
        alongside={() => ({ modulus: undefined })}
      />
      <Button
        label={`All settings:  $s = ${s}$,  $α = ${alpha}$,  $d = ${d}$`}
        className="settings-toggle"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Icon name="down" />
      </Button>
      <div className="foldable">
        <SliderSetting setting="s" label="Dimension $s$" stops={DIMENSIONS} />
        <SliderSetting setting="alpha" label="Smoothness $α$" stops={range(2, 8)} />
        <SliderSetting setting="d" label="Interlacing factor $d$" stops={range(1, 8)} />
        {hasNets && <PinFactors />}
        <WeightsEditor />
        <More />
      </div>
    </aside>
  );
}
