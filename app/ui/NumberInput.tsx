import { useId, useRef, useState, type ReactNode } from 'react';
import { grouped } from '../../src/errors.ts';
import { Rich } from './Rich.tsx';

interface Props {
  label: string;
  value: number;
  min: number;
  max?: number;
  onChange(value: number): void;
}

interface Draft {
  text: string;
  isValid: boolean;
  /** The value that it was typed over. */
  over: number;
  /** The value that it asks for, which may take a while to come back from a worker. */
  asked: number;
}

/**
 * A whole number in a range. What is typed outside the range stays in the box, with a message, and the value is the
 * one from before the typing: not the 2,000 that was passed on the way to 20,000.
 */
export function NumberInput({
  label,
  value,
  min,
  max = Number.MAX_SAFE_INTEGER,
  onChange,
}: Props): ReactNode {
  const id = useId();
  const beforeTyping = useRef<number>(undefined);
  const [draft, setDraft] = useState<Draft>();
  const hasArrived = draft?.asked === value;
  if (draft && draft.over !== value) setDraft(hasArrived ? { ...draft, over: value } : undefined);
  const isInvalid = draft !== undefined && !draft.isValid && draft.text !== '';

  const type = (input: HTMLInputElement): void => {
    const isValid = input.value !== '' && input.validity.valid;
    beforeTyping.current ??= value;
    const asked = isValid ? input.valueAsNumber : beforeTyping.current;
    setDraft({ text: input.value, isValid, over: value, asked });
    if (isValid || asked !== (draft?.asked ?? value)) onChange(asked);
  };
  const leave = (): void => {
    beforeTyping.current = undefined;
    if (draft?.text === '') setDraft(undefined);
  };
  return (
    <span className="control">
      <label htmlFor={id}>
        <Rich>{label}</Rich>
      </label>
      <input
        id={id}
        type="number"
        className="number-input"
        min={min}
        max={max}
        value={draft?.text ?? value}
        aria-invalid={isInvalid}
        onChange={({ target }) => type(target)}
        onBlur={leave}
      />
      {isInvalid && (
        <span className="fault" role="alert">
          A whole number from {min}
          {max < Number.MAX_SAFE_INTEGER && ` to ${grouped(max)}`}. Still using {grouped(value)}.
        </span>
      )}
    </span>
  );
}
