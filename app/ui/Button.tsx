import type { ComponentProps, ReactNode } from 'react';
import { Icon, type IconName } from './Icon.tsx';
import { Rich } from './Rich.tsx';

interface Props extends ComponentProps<'button'> {
  /** In markup. */
  label?: string;
  /** It stands before the label, and `children` after it. */
  icon?: IconName;
}

export function Button({ label, icon, children, ...attributes }: Props): ReactNode {
  return (
    <button type="button" {...attributes}>
      {icon && <Icon name={icon} />}
      {label && (
        <span>
          <Rich>{label}</Rich>
        </span>
      )}
      {children}
    </button>
  );
}
