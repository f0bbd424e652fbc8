import { memo, type ReactNode } from 'react';
import { create } from 'zustand';
import { findTerms, GLOSSARY, type TermName } from '../text/glossary.ts';
import { toPlainText } from '../text/markup.ts';
import { Rich } from './Rich.tsx';

interface OpenTerm {
  name: TermName;
  element: HTMLElement;
}

/** The term whose meaning is on show. The shell draws it, above whatever would clip it here. */
export const useOpenTerm = create<OpenTerm | undefined>(() => undefined);

/** A pointer that only passes by opens nothing, and one on its way to the meaning does not close it. */
const HOVER_MS = 200;
let timer: ReturnType<typeof setTimeout> | undefined;

export function showTerm(term: OpenTerm | undefined, when: 'now' | 'soon' = 'now'): void {
  clearTimeout(timer);
  if (when === 'now') useOpenTerm.setState(term, true);
  else timer = setTimeout(() => showTerm(term), HOVER_MS);
}

/** Words that the glossary explains on hover, focus or touch. */
export function Term({ name, children }: { name: TermName; children: ReactNode }): ReactNode {
  return (
    <span
      className="term"
      tabIndex={0}
      aria-description={toPlainText(GLOSSARY[name].meaning)}
      onPointerEnter={({ currentTarget: element }) => showTerm({ name, element }, 'soon')}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && showTerm(undefined, 'soon')}
      onFocus={({ currentTarget: element }) => showTerm({ name, element })}
      onBlur={() => showTerm(undefined)}
      onClick={(event) => {
        // In a label, the click would go on to the input, and a phone would bring up its keyboard.
        event.preventDefault();
        showTerm({ name, element: event.currentTarget });
      }}
    >
      {children}
    </span>
  );
}

/** Markup in which the glossary explains the first mention of each term. Not for the inside of a button or a link. */
export const Explained = memo(function Explained({ children }: { children: string }): ReactNode {
  return findTerms(children).map(({ text, term }, i) =>
    term ? (
      <Term key={i} name={term}>
        <Rich>{text}</Rich>
      </Term>
    ) : (
      <Rich key={i}>{text}</Rich>
    ),
  );
});
