import { createContext, type ReactNode } from 'react';

interface Bench {
  /** Controls of the view that a figure keeps beside the settings when it stands alone. */
  atHand?: ReactNode;
}

/** Defined round the cards that follow the link's settings. A lesson's cards have their own. */
export const BenchContext = createContext<Bench | undefined>(undefined);
