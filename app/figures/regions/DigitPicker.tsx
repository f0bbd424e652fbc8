import type { ReactNode } from 'react';
import type { FixedDigit } from '../../../src/geometry/regions.ts';
import { toPlainText } from '../../text/markup.ts';
import { Rich } from '../../ui/Rich.tsx';

/** In a larger base, pressing through all the values would be a chore. */
const MAX_PRESSED_BASE = 5;
const FREE = '·';

interface DigitProps {
  label: string;
  base: number;
  /** Undefined while the digit is free. */
  value: number | undefined;
  onChange(value: number | undefined): void;
}

function Digit({ label, base, value, onChange }: DigitProps): ReactNode {
  const className = value === undefined ? undefined : 'digit-fixed';
  if (base > MAX_PRESSED_BASE) {
    return (
      <select
        className={className}
        aria-label={label}
        value={value ?? ''}
        onChange={({ target }) => onChange(target.value === '' ? undefined : Number(target.value))}
      >
        <option value="">{FREE}</option>
        {Array.from({ length: base }, (_, digit) => (
          <option key={digit}>{digit}</option>
        ))}
      </select>
    );
  }
  const next = (value ?? -1) + 1;
  return (
    <button
      type="button"
      className={className}
      aria-label={`${label}: ${value ?? 'free'}`}
      onClick={() => onChange(next < base ? next : undefined)}
    >
      {value ?? FREE}
    </button>
  );
}

interface Props {
  /** Of the two coordinates, in markup. */
  names: string[];
  base: number;
  /** How many digits to offer. There are more if a later one is fixed. */
  count: number;
  fixed: FixedDigit[];
  onChange(fixed: FixedDigit[]): void;
}

/** The digits of two coordinates. Pressing one fixes it to each value in turn, and then frees it. */
export function DigitPicker({ names, base, count, fixed, onChange }: Props): ReactNode {
  const length = Math.max(count, ...fixed.map(({ position }) => position));
  const digit = (coordinate: number, position: number): ReactNode => {
    const own = fixed.find((other) => other.coordinate === coordinate && other.position === position);
    const others = fixed.filter((other) => other !== own);
    return (
      <span key={position} className="digit-slot">
        <span aria-hidden="true">{position}</span>
        <Digit
          label={`Digit ${position} of ${toPlainText(names[coordinate])}`}
          base={base}
          value={own?.value}
          onChange={(value) =>
            onChange(value === undefined ? others : [...others, { coordinate, position, value }])
          }
        />
      </span>
    );
  };
  return (
    <div className="digit-picker">
      {names.map((name, coordinate) => (
        <div key={coordinate} role="group" aria-label={`Digits of ${toPlainText(name)}`}>
          <span className="digit-picker-name">
            <Rich>{`${name} = 0.`}</Rich>
          </span>
          <span className="digit-slots">{Array.from({ length }, (_, a) => digit(coordinate, a + 1))}</span>
        </div>
      ))}
    </div>
  );
}
