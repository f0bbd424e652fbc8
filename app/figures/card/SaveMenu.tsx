import { useRef, type ReactNode } from 'react';
import { toPlainText } from '../../text/markup.ts';
import { Button } from '../../ui/Button.tsx';
import { copyAndTell } from '../../ui/clipboard.ts';
import { Icon } from '../../ui/Icon.tsx';
import { runAction } from '../../work/activity.ts';
import type { Content, Ending } from './files.ts';
import { cardAddress, embedCode } from './share.ts';

interface Props {
  content: Content;
  isFigure?: boolean;
  /** Why nothing can be saved now. */
  refusal?: string;
  /** What to know before saving. */
  warning?: string;
}

export function SaveMenu({ content, isFigure, refusal, warning }: Props): ReactNode {
  const menu = useRef<HTMLDetailsElement>(null);
  const formats: [label: string, ending: Ending][] = [];
  if (isFigure) formats.push(['PNG', 'png'], ['SVG', 'svg']);
  if (content.table) formats.push(['CSV', 'csv'], ['LaTeX', 'tex']);
  const close = (): void => {
    menu.current?.removeAttribute('open');
    menu.current?.querySelector('summary')?.focus();
  };
  const title = toPlainText(content.title);
  const copy = (noun: string, text: string): void => {
    close();
    void copyAndTell(noun, text);
  };
  return (
    <details
      ref={menu}
      className="menu"
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !event.currentTarget.open) return;
        // The key has done its job, and does not also end full screen.
        event.preventDefault();
        close();
      }}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) currentTarget.removeAttribute('open');
      }}
    >
      <summary className="icon-button" aria-label={`Save: ${title}`} title="Save or share">
        <Icon name="save" />
      </summary>
      {/* Safari gives a clicked button no focus, and the menu would close before the click. */}
      <div className="menu-items" tabIndex={-1}>
        {(refusal ?? warning) && <p className="help">{refusal ?? warning}</p>}
        {formats.map(([label, ending]) => (
          <Button
            key={ending}
            label={label}
            disabled={refusal !== undefined}
            onClick={() => {
              close();
              void runAction(async () => (await import('./files.ts')).saveCard(content, ending));
            }}
          />
        ))}
        <hr />
        <Button
          label="Copy a link to this"
          className="share"
          onClick={() => copy('Link', cardAddress(content.name))}
        />
        <Button
          label="Copy embed code"
          className="share"
          onClick={() => copy('Embed code', embedCode(content.name, title))}
        />
      </div>
    </details>
  );
}
