import type { ReactNode } from 'react';
import { Isolated } from './ErrorBoundary.tsx';

/** Cards side by side. One that fails leaves the others. */
export function Columns({
  className = '',
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={`columns ${className}`}>
      <Isolated>{children}</Isolated>
    </div>
  );
}
