import { Fragment, memo, type ReactNode } from 'react';
import { parseMarkup } from '../text/markup.ts';

/** Text with simple mathematics between dollar signs. */
export const Rich = memo(function Rich({ children }: { children: string }): ReactNode {
  return parseMarkup(children).map(({ text, isMath, isVariable, script }, i) => {
    const Script = script ?? Fragment;
    const shown = isMath ? text.replaceAll(' ', '\u00a0') : text;
    return <Script key={i}>{isVariable ? <var>{shown}</var> : shown}</Script>;
  });
});

/** A paragraph of small print, in markup. */
export function Help({ children }: { children: string }): ReactNode {
  return (
    <p className="help">
      <Rich>{children}</Rich>
    </p>
  );
}
