import type { ComponentProps, ReactNode } from 'react';
import { Button } from './Button.tsx';
import type { Action } from './notices.ts';
import { Rich } from './Rich.tsx';

interface Props extends ComponentProps<'p'> {
  tone?: 'warning' | 'fault';
  /** In markup. What may quote the user goes in `children`. */
  text?: string;
  /** The cure, as a button. Its label is in markup. */
  action?: Action | false;
  /** By default a screen reader announces faults and warnings, and nothing else. */
  role?: 'alert' | 'status';
}

const ROLES = { warning: 'status', fault: 'alert' } as const;

/** A message in the flow of the page. */
export function Callout({ tone, text, action, className = '', children, ...attributes }: Props): ReactNode {
  return (
    <p
      className={`callout ${tone ? `callout-${tone}` : ''} ${className}`}
      role={tone && ROLES[tone]}
      {...attributes}
    >
      <span>{text ? <Rich>{text}</Rich> : children}</span>
      {action && <Button label={action.label} onClick={action.run} />}
    </p>
  );
}
