import { useRef, type ReactNode } from 'react';
import { figureSvg, toPng } from '../../plots/save.ts';
import type { Drawing } from '../../plots/spec.ts';
import { tableCsv, tableLatex, type Table } from '../../text/table.ts';
import { download } from '../../ui/download.ts';
import { Icon } from '../../ui/Icon.tsx';
import { runAction } from '../../work/activity.ts';

interface Props {
  /** The file's name, without its ending. */
  name: string;
  title: string;
  plots?: Map<HTMLElement, Drawing>;
  table?(): Table;
  /** Why nothing can be saved now. */
  refusal?: string;
  /** What to know before saving. */
  warning?: string;
}

export function SaveMenu({ name, title, plots, table, refusal, warning }: Props): ReactNode {
  const menu = useRef<HTMLDetailsElement>(null);
  const formats: [label: string, ending: string, content: () => Promise<Blob> | string][] = [];
  if (plots)
    formats.push(['PNG', 'png', () => figureSvg(plots).then(toPng)], ['SVG', 'svg', () => figureSvg(plots)]);
  if (table)
    formats.push(['CSV', 'csv', () => tableCsv(table())], ['LaTeX', 'tex', () => tableLatex(table())]);
  const close = (): void => {
    menu.current?.removeAttribute('open');
    menu.current?.querySelector('summary')?.focus();
  };
  return (
    <details
      ref={menu}
      className="menu"
      onKeyDown={({ key }) => {
        if (key === 'Escape') close();
      }}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) currentTarget.removeAttribute('open');
      }}
    >
      <summary className="icon-button" aria-label={`Save: ${title}`} title="Save">
        <Icon name="save" />
      </summary>
      {/* Safari gives a clicked button no focus, and the menu would close before the click. */}
      <div className="menu-items" tabIndex={-1}>
        {(refusal ?? warning) && <p className="help">{refusal ?? warning}</p>}
        {formats.map(([label, ending, content]) => (
          <button
            key={ending}
            type="button"
            disabled={refusal !== undefined}
            onClick={() => {
              close();
              void runAction(async () => download(`${name}.${ending}`, await content()));
            }}
          >
            {label}
          </button>
        ))}
      </div>
    </details>
  );
}
