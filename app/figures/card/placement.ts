// Where the link puts a card: in its view, scrolled into sight, or alone in the window.
import { useEffect, useLayoutEffect, useSyncExternalStore, type RefObject } from 'react';
import { create } from 'zustand';
import { useLink } from '../../link/link.ts';

/** The names of the cards on the page. */
export const useCardNames = create<string[]>(() => []);

function register(name: string): () => void {
  useCardNames.setState((names) => [...names, name], true);
  return () => useCardNames.setState((names) => names.toSpliced(names.indexOf(name), 1), true);
}

/** A card that fills the screen is laid out for about this size, and magnified. Small type then comes out at 16 px on 1280×720. */
const SLIDE = { width: 960, height: 540 };

const slideMagnification = (): number =>
  Math.max(1, Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height));

function watchSize(onChange: () => void): () => void {
  addEventListener('resize', onChange);
  return () => removeEventListener('resize', onChange);
}

const USER_EVENTS = ['wheel', 'pointerdown', 'keydown'];

/** Cards above it grow as their results arrive, so it is followed until the user takes over. */
function keepInSight(card: HTMLElement): () => void {
  const observer = new ResizeObserver(() => card.scrollIntoView({ block: 'nearest' }));
  const listening = new AbortController();
  const stop = (): void => {
    observer.disconnect();
    listening.abort();
  };
  observer.observe(document.body);
  for (const type of USER_EVENTS) addEventListener(type, stop, { signal: listening.signal, passive: true });
  card.focus({ preventScroll: true });
  return stop;
}

/** Hides the rest of the page, and returns to the same place in it. */
function standAlone(top: number): () => void {
  const root = document.documentElement;
  root.classList.add('has-card-alone');
  return () => {
    root.classList.remove('has-card-alone');
    // By then the card is back in its place.
    queueMicrotask(() => scrollTo({ top }));
  };
}

/** Read as the link changes, since the page is shorter once the card has left it. */
let scrollBeforeAlone = 0;
useLink.subscribe(({ choices }, previous) => {
  if (choices.full !== undefined && previous.choices.full === undefined) scrollBeforeAlone = scrollY;
});

interface Placement {
  /** A link opens on it. */
  isNamed: boolean;
  isFull: boolean;
  /** It fills the screen, or is embedded by itself. */
  isAlone: boolean;
  magnification: number;
}

export function usePlacement(name: string, card: RefObject<HTMLElement | null>): Placement {
  const isFull = useLink(({ choices }) => choices.full === name);
  const isNamed = useLink(({ choices }) => choices.card === name && choices.full === undefined);
  const isAlone = useLink(({ choices }) => isFull || (isNamed && choices.embed));
  const magnification = useSyncExternalStore(watchSize, () => (isFull ? slideMagnification() : 1));
  // Another link may name the same card.
  const arrival = useLink(({ params }) => (isNamed && !isAlone ? params : undefined));

  useEffect(() => {
    return register(name);
  }, [name]);
  useEffect(() => {
    return arrival && keepInSight(card.current as HTMLElement);
  }, [arrival, card]);
  useLayoutEffect(() => {
    return isAlone ? standAlone(scrollBeforeAlone) : undefined;
  }, [isAlone]);
  return { isNamed, isFull, isAlone, magnification };
}
