import type { ReactNode } from 'react';
import { grouped } from '../../../src/errors.ts';
import { largestM } from '../../../src/settings.ts';
import { setLink, useChoice, useSettings } from '../../link/link.ts';
import { useRangeNotice } from '../../link/range-notice.ts';
import type { Cloud } from '../../results/clouds.ts';
import { plural } from '../../text/numbers.ts';
import { Checkbox, Knob } from '../../ui/controls.tsx';
import { fitDigits, type Boxes } from './box-overlay.ts';

const describeGrid = ({ columns, rows, fair }: Boxes): string =>
  `${grouped(columns)} × ${grouped(rows)} boxes should hold ${plural(fair, 'point')}`;

export function describeBoxes(clouds: Cloud[], boxes: Boxes[]): string {
  const grid = describeGrid(boxes[0]);
  const verdicts = clouds.map(({ label }, i) => {
    // An import may have another base or another number of points.
    const own = describeGrid(boxes[i]);
    const verdict = boxes[i].wrong === 0 ? 'all are right' : `${grouped(boxes[i].wrong)} wrong`;
    return `${label}${own === grid ? '' : `, whose ${own} each`}: ${verdict}.`;
  });
  const key = boxes.some(({ wrong }) => wrong > 0)
    ? ' Orange boxes have too many, and violet ones too few.'
    : '';
  const short = clouds.find(
    ({ t }, i) => t !== undefined && boxes[i].wrong > 0 && boxes[i].fair < clouds[i].sizes.base ** t,
  );
  const promise = short?.t
    ? ` With $t = ${short.t}$, only boxes of ${grouped(short.sizes.base ** short.t)} points or more are sure to be right.`
    : '';
  return `Each of the ${grid}. ${verdicts.join(' ')}${key}${promise}`;
}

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
  const [digits, { base, m }] = [useChoice('boxes'), useSettings()];
  useRangeNotice({ boxes: digits && fitDigits(digits, m) }, `their sum can be at most m = ${m}`);
  const start = Math.max(1, Math.min(largestM(base, 8), (m - 2) >> 1));
  return (
    <>
      <Checkbox
        label="Elementary boxes"
        checked={digits !== undefined}
        onChange={(isOn) => setLink({ boxes: isOn ? `${start},${start}` : undefined })}
      />
      {digits && (
        <span className="toolbar">
          <BoxKnobs {...{ base, m, digits }} onChange={(next) => setLink({ boxes: String(next) }, true)} />
        </span>
      )}
    </>
  );
}
