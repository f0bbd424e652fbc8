// The link says which card fills the window. Where the browser allows it, the window then fills the screen.
import { setLink, useLink } from './link.ts';

/** It is missing on iPhones, and refused in a frame without allow="fullscreen". */
export const canFillScreen = Boolean(document.fullscreenEnabled);

export function enterFullScreen(card: string): void {
  setLink({ full: card });
  // The whole page, so that notices and Run stay in sight. A refusal leaves the card filling the window.
  if (canFillScreen) document.documentElement.requestFullscreen().catch(() => undefined);
}

export const leaveFullScreen = (): void => setLink({ full: undefined });

useLink.subscribe(({ choices }) => {
  if (choices.full === undefined && document.fullscreenElement)
    document.exitFullscreen().catch(() => undefined);
});

document.addEventListener('fullscreenchange', () => {
  if (!document.fullscreenElement && useLink.getState().choices.full !== undefined) leaveFullScreen();
});

addEventListener('keydown', ({ key, defaultPrevented }) => {
  const isFull = useLink.getState().choices.full !== undefined;
  if (key === 'Escape' && isFull && !defaultPrevented && !document.querySelector('dialog[open]'))
    leaveFullScreen();
});
