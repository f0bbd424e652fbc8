import type { ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import { firstBoxes } from '../../link/choices.ts';
import { setLink, useChoice, useSettings } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import { Checkbox, Knob } from '../../ui/controls.tsx';
import { fitDigits } from './box-overlay.ts';

interface Props {
  base: number;
  m: number;
  digits: readonly number[];
  onChange(digits: number[]): void;
}

/** The boxes' width and height. Making one side finer than there are points for coarsens the other. */
export function BoxKnobs({ base, m, digits, onChange }: Props): ReactNode {
  const [d1, d2] = fitDigits(digits, m);
  const side = (k: number): string => (k === 0 ? '1' : `1/${grouped(base ** k)}`);
  return (
    <>
      <Knob
        label="Width"
        value={d1}
        min={0}
        max={m}
        text={side(d1)}
        onChange={(k) => onChange([k, Math.min(d2, m - k)])}
      />
      <Knob
        label="Height"
        value={d2}
        min={0}
        max={m}
        text={side(d2)}
        onChange={(k) => onChange([Math.min(d1, m - k), k])}
      />
    </>
  );
}

export function BoxControls(): ReactNode {
  const digits = useChoice('boxes');
  const settings = useSettings();
  const { base, m } = settings;
  useRangeNotice({ boxes: digits && fitDigits(digits, m) }, `their sum can be at most m = ${m}`);
  return (
    <>
      <Checkbox
        label="Elementary boxes"
        checked={digits !== undefined}
        onChange={(isOn) => setLink({ boxes: isOn ? String(firstBoxes(settings)) : undefined })}
      />
      {digits && (
        <span className="toolbar">
          <BoxKnobs
            base={base}
            m={m}
            digits={digits}
            onChange={(next) => setLink({ boxes: String(next) }, true)}
          />
        </span>
      )}
    </>
  );
}
