import type { ReactNode } from 'react';
import { openDialog } from '../files/dialogs.ts';
import { exportRule } from '../files/export.ts';
import { VIEWS, type ViewName } from '../link/choices.ts';
import { currentAddress, useLink } from '../link/link.ts';
import { setTheme, useTheme } from '../link/theme.ts';
import { Tabs } from '../settings/choice-controls.tsx';
import { capitalised } from '../text/markup.ts';
import { Button } from '../ui/Button.tsx';
import { copyAndTell } from '../ui/clipboard.ts';
import { IconButton } from '../ui/Icon.tsx';

export const viewTitle = (view: ViewName): string => capitalised(view);

export function Header(): ReactNode {
  const theme = useTheme();
  // A link that says nothing of the experiments opens them, as the released ones do.
  const experiments = useLink(({ params }) => params.experiments ?? 0);
  const other = theme === 'light' ? 'dark' : 'light';
  return (
    <header className="masthead">
      <Button
        label="Skip to the content"
        className="skip"
        onClick={() => document.querySelector<HTMLElement>('.content')?.focus()}
      />
      <span className="brand">
        <img src="icon.svg" alt="" width="24" height="24" />
        Interlace
      </span>
      <Tabs
        name="view"
        label="Views"
        options={VIEWS.map((view) => [view, viewTitle(view)])}
        also={{ integration: { experiments } }}
      />
      <div className="actions">
        <IconButton
          name={other === 'dark' ? 'moon' : 'sun'}
          label={`Use the ${other} theme`}
          onClick={() => setTheme(other)}
        />
        <Button
          icon="link"
          label="Copy link"
          className="collapsible"
          onClick={() => void copyAndTell('Link', currentAddress())}
        />
        <Button
          icon="open"
          label="Import"
          className="collapsible"
          onClick={() => openDialog({ name: 'import' })}
        />
        <span className="split">
          <Button label="Export JSON" className="primary" onClick={() => exportRule()} />
          <Button
            icon="down"
            className="primary"
            aria-label="Other export formats"
            title="Other formats"
            onClick={() => openDialog({ name: 'export', net: 'lattice' })}
          />
        </span>
      </div>
    </header>
  );
}
