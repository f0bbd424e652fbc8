import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useLessonHref } from '../link/link.ts';
import { GLOSSARY } from '../text/glossary.ts';
import { Rich } from '../ui/Rich.tsx';
import { showTerm, useOpenTerm } from '../ui/Term.tsx';

/** In pixels, from the term and from the edges of the window. */
const GAP = 8;

/** Under the term, or over it where there is no room. */
function place(box: HTMLElement, term: HTMLElement): void {
  const { left, top, bottom } = term.getBoundingClientRect();
  // The body leaves out the scroll bar's gutter.
  const { clientWidth } = document.body;
  const fitsBelow = bottom + box.offsetHeight + 2 * GAP < innerHeight;
  box.style.left = `${Math.max(GAP, Math.min(left, clientWidth - box.offsetWidth - GAP))}px`;
  box.style.top = `${fitsBelow ? bottom + GAP : top - GAP - box.offsetHeight}px`;
}

/** The glossary's sentence on the open term, and the way to its lesson: a click, or Enter on the term. */
export function Meaning(): ReactNode {
  const term = useOpenTerm();
  const hrefOf = useLessonHref();
  const box = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    if (!term) return undefined;
    const own = box.current as HTMLElement;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const press = (event: KeyboardEvent): void => {
      if (event.key === 'Enter' && event.target === term.element) own.querySelector('a')?.click();
      if (event.key !== 'Escape') return;
      // The key has done its job, and does not also end full screen.
      event.preventDefault();
      showTerm(undefined);
    };
    const touch = ({ target }: Event): void => {
      if (![own, term.element].some((part) => part.contains(target as Node))) showTerm(undefined);
    };
    place(own, term.element);
    addEventListener('scroll', () => place(own, term.element), options);
    addEventListener('keydown', press, options);
    addEventListener('pointerdown', touch, options);
    addEventListener('hashchange', () => showTerm(undefined), options);
    return () => listening.abort();
  }, [term]);

  if (!term) return null;
  const { meaning, lesson } = GLOSSARY[term.name];
  return (
    <aside
      ref={box}
      className="meaning"
      aria-label="Glossary"
      onPointerEnter={() => showTerm(term)}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && showTerm(undefined, 'soon')}
      // The term keeps the focus, or this would close before the click.
      onMouseDown={(event) => event.preventDefault()}
    >
      <Rich>{meaning}</Rich>{' '}
      <a href={hrefOf(lesson)} tabIndex={-1}>
        See the lesson{term.element.matches(':focus-visible') && ' (Enter)'}
      </a>
    </aside>
  );
}
