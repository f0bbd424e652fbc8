import { createContext } from 'react';

/** How much a CSS transform enlarges the plots inside, so that they can paint as many more pixels. */
export const Magnification = createContext(1);

/** The same, as measured on an element. */
export function magnificationOf(element: HTMLElement): number {
  return element.getBoundingClientRect().width / parseFloat(getComputedStyle(element).width) || 1;
}
