import type { ReactNode } from 'react';
import { SettingsPanel } from './SettingsPanel.tsx';

/** A view with the settings beside it. */
export function Workbench({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="workbench">
      <SettingsPanel />
      <div className="content" tabIndex={-1}>
        {children}
      </div>
    </div>
  );
}
