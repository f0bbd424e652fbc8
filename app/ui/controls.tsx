import { useId, type ReactNode } from 'react';
import { toPlainText } from '../text/markup.ts';
import { Rich } from './Rich.tsx';

export type Options<T> = readonly (readonly [value: T, label: string])[];

interface Choice<T> {
  label: string;
  value: T;
  options: Options<T>;
  onChange(value: NoInfer<T>): void;
}

export function Select<T extends string | number>({
  label,
  value,
  options,
  onChange,
  isLabelHidden,
}: Choice<T> & { isLabelHidden?: boolean }): ReactNode {
  const id = useId();
  // The current option may be a mere heading, such as "Your own settings", which no handler expects.
  const choose = (option: T): void => {
    if (option !== value) onChange(option);
  };
  return (
    <span className="control">
      <label htmlFor={id} className={isLabelHidden ? 'visually-hidden' : undefined}>
        <Rich>{label}</Rich>
      </label>
      <select id={id} value={value} onChange={({ target }) => choose(options[target.selectedIndex][0])}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {toPlainText(text)}
          </option>
        ))}
      </select>
    </span>
  );
}

/** A few alternatives side by side. */
export function Segmented<T extends string | number>({
  label,
  value,
  options,
  onChange,
}: Choice<T>): ReactNode {
  const name = useId();
  return (
    <span className="segmented" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          <span>
            <Rich>{text}</Rich>
          </span>
        </label>
      ))}
    </span>
  );
}

interface CheckboxProps {
  label: string;
  /** Boxes that share one are radio buttons. */
  group?: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, group, checked, onChange }: CheckboxProps): ReactNode {
  const type = group ? 'radio' : 'checkbox';
  return (
    <label className="checkbox">
      <input type={type} name={group} checked={checked} onChange={({ target }) => onChange(target.checked)} />
      <span>
        <Rich>{label}</Rich>
      </span>
    </label>
  );
}

interface KnobProps {
  label: string;
  value: number;
  min: number;
  max: number;
  /** How the value reads, in markup. */
  text?: string;
  onChange(value: number): void;
}

/** A small slider for a figure. */
export function Knob({ label, value, min, max, text = String(value), onChange }: KnobProps): ReactNode {
  const id = useId();
  return (
    <span className="control knob">
      <label htmlFor={id}>
        <Rich>{label}</Rich>
      </label>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        value={value}
        aria-valuetext={toPlainText(text)}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <span className="knob-value">
        <Rich>{text}</Rich>
      </span>
    </span>
  );
}
