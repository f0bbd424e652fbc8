import { useId, type ReactNode } from 'react';
import { Rich } from './Rich.tsx';

export interface InputAttributes {
  id: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
}

interface Props {
  label: string;
  help: string;
  /** Takes the place of the help. It may quote the user, so it is not markup. */
  fault?: string;
  /** Takes the place of the help too, for a value that is valid but may not do what was meant. */
  warning?: string;
  /** Puts the first input beside the label. */
  isInline?: boolean;
  children(attributes: InputAttributes): ReactNode;
}

function Note({
  id,
  help,
  fault,
  warning,
}: Pick<Props, 'help' | 'fault' | 'warning'> & { id: string }): ReactNode {
  // Each has a key of its own, since a screen reader announces an element that is new.
  if (fault !== undefined)
    return (
      <p key="fault" id={id} className="fault" role="alert">
        {fault}
      </p>
    );
  if (warning !== undefined)
    return (
      <p key="warning" id={id} className="warning" role="status">
        {warning}
      </p>
    );
  return (
    <p id={id} className="help">
      <Rich>{help}</Rich>
    </p>
  );
}

/** A labelled input with a sentence of help. */
export function Field({ label, help, fault, warning, isInline, children }: Props): ReactNode {
  const id = useId();
  return (
    <div className={isInline ? 'field field-inline' : 'field'}>
      <label htmlFor={id}>
        <Rich>{label}</Rich>
      </label>
      {children({ id, 'aria-describedby': `${id}-note`, 'aria-invalid': fault !== undefined })}
      <Note id={`${id}-note`} help={help} fault={fault} warning={warning} />
    </div>
  );
}

/** For formulas: a phone must not correct or capitalise them. */
export const VERBATIM = {
  className: 'formula',
  spellCheck: false,
  autoCapitalize: 'off',
  autoCorrect: 'off',
  autoComplete: 'off',
};
