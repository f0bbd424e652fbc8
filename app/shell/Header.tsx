import type { ReactNode } from 'react';
import { openDialog } from '../files/dialogs.ts';
import { exportRule } from '../files/export.ts';
import { VIEWS, type ViewName } from '../link/choices.ts';
import { currentAddress } from '../link/link.ts';
import { setTheme, useTheme } from '../link/theme.ts';
import { Tabs } from '../settings/choice-controls.tsx';
import { capitalised } from '../text/markup.ts';
import { copyAndTell } from '../ui/clipboard.ts';
import { Icon, IconButton } from '../ui/Icon.tsx';

export const viewTitle = (view: ViewName): string => capitalised(view);

export function Header(): ReactNode {
  const theme = useTheme();
  const other = theme === 'light' ? 'dark' : 'light';
  return (
    <header className="masthead">
      <button
        type="button"
        className="skip"
        onClick={() => document.querySelector<HTMLElement>('.content')?.focus()}
      >
        Skip to the content
      </button>
      <span className="brand">
        <img src="icon.svg" alt="" width="24" height="24" />
        Interlace
      </span>
      <Tabs name="view" label="Views" options={VIEWS.map((view) => [view, viewTitle(view)])} />
      <div className="actions">
        <IconButton
          name={other === 'dark' ? 'moon' : 'sun'}
          label={`Use the ${other} theme`}
          onClick={() => setTheme(other)}
        />
        <button
          type="button"
          className="collapsible"
          onClick={() => void copyAndTell('Link', currentAddress())}
        >
          <Icon name="link" />
          <span>Copy link</span>
        </button>
        <button type="button" className="collapsible" onClick={() => openDialog({ name: 'import' })}>
          <Icon name="open" />
          <span>Import</span>
        </button>
        <span className="split">
          <button type="button" className="primary" onClick={() => exportRule()}>
            Export JSON
          </button>
          <button
            type="button"
            className="primary"
            aria-label="Other export formats"
            title="Other formats"
            onClick={() => openDialog({ name: 'export', net: 'lattice' })}
          >
            <Icon name="down" />
          </button>
        </span>
      </div>
    </header>
  );
}
