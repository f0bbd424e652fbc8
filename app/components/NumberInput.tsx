import { useId, useState, type ReactNode } from 'react';
import { grouped } from '../../src/errors.ts';
import { Rich } from './Rich.tsx';

interface Props {
  label: string;
  value: number;
  min: number;
  max?: number;
  onChange(value: number): void;
}

/** A whole number in a range. What is typed outside the range stays in the box, with a message, and changes nothing. */
export function NumberInput({
  label,
  value,
  min,
  max = Number.MAX_SAFE_INTEGER,
  onChange,
}: Props): ReactNode {
  const id = useId();
  // What was typed stands until `value` next changes, which may be a while if it comes back from a worker.
  const [draft, setDraft] = useState<{ text: string; isValid: boolean; over: number }>();
  if (draft && draft.over !== value) setDraft(undefined);
  const text = draft?.text;
  const isInvalid = draft !== undefined && !draft.isValid && text !== '';
  return (
    <span className="control">
      <label htmlFor={id}>
        <Rich>{label}</Rich>
      </label>
      <input
        {...{ id, min, max, type: 'number', className: 'number-input' }}
        value={text ?? value}
        aria-invalid={isInvalid}
        onBlur={() => text === '' && setDraft(undefined)}
        onChange={({ target }) => {
          const isValid = target.value !== '' && target.validity.valid;
          setDraft({ text: target.value, isValid, over: value });
          if (isValid) onChange(target.valueAsNumber);
        }}
      />
      {isInvalid && (
        <span className="fault" role="alert">
          A whole number from {min}
          {max < Number.MAX_SAFE_INTEGER && ` to ${grouped(max)}`}
        </span>
      )}
    </span>
  );
}
