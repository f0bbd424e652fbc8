import { useId, type ReactNode } from 'react';
import { Rich } from './Rich.tsx';
import { Explained } from './Term.tsx';

interface InputAttributes {
  id: string;
  'aria-describedby': string;
  'aria-invalid': boolean;
}

interface Props {
  label: string;
  /** A label that is a term of the glossary needs none. */
  help?: string;
  /** Takes the place of the help. It may quote the user, so it is not markup. */
  fault?: string;
  /** Takes the place of the help too, for a value that is valid but may not do what was meant. */
  warning?: string;
  /** Puts the first input beside the label. */
  isInline?: boolean;
  children(attributes: InputAttributes): ReactNode;
}

const ROLES = { fault: 'alert', warning: 'status', help: undefined };

/** A labelled input with a sentence of help. */
export function Field({ label, help = '', fault, warning, isInline, children }: Props): ReactNode {
  const id = useId();
  const doubt = warning === undefined ? 'help' : 'warning';
  const kind = fault === undefined ? doubt : 'fault';
  return (
    <div className={isInline ? 'field field-inline' : 'field'}>
      <label htmlFor={id}>
        <Explained>{label}</Explained>
      </label>
      {children({ id, 'aria-describedby': `${id}-note`, 'aria-invalid': fault !== undefined })}
      {/* The key makes it a new element, which a screen reader announces. */}
      <p key={kind} id={`${id}-note`} className={kind} role={ROLES[kind]}>
        {fault ?? warning ?? <Rich>{help}</Rich>}
      </p>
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
