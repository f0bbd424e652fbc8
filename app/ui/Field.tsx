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
  /** Puts the first input beside the label. */
  isInline?: boolean;
  children(attributes: InputAttributes): ReactNode;
}

/** A labelled input with a sentence of help. */
export function Field({ label, help, fault, isInline, children }: Props): ReactNode {
  const id = useId();
  return (
    <div className={isInline ? 'field field-inline' : 'field'}>
      <label htmlFor={id}>
        <Rich>{label}</Rich>
      </label>
      {children({ id, 'aria-describedby': `${id}-note`, 'aria-invalid': fault !== undefined })}
      {fault === undefined ? (
        <p id={`${id}-note`} className="help">
          <Rich>{help}</Rich>
        </p>
      ) : (
        <p key="fault" id={`${id}-note`} className="fault" role="alert">
          {fault}
        </p>
      )}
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
