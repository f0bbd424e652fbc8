import type { ReactNode } from 'react';
import { quote } from '../../src/errors.ts';
import { useCardNames } from '../figures/card/placement.ts';
import { linkAction, useChoice } from '../link/link.ts';
import { useNotice } from '../ui/notices.ts';
import { useTrueFor } from '../ui/true-for.ts';

/** The cards of a view do not all appear at once. */
const PATIENCE_MS = 800;

/** Says so while a key of the link names a card that is not on the page. */
export function MissingCard({ linkKey }: { linkKey: 'card' | 'full' }): ReactNode {
  const name = useChoice(linkKey);
  const names = useCardNames();
  const isMissing = useTrueFor(name !== undefined && names.length > 0 && !names.includes(name), PATIENCE_MS);
  const text = `The link names the card ${quote(name ?? '')}, but the cards here are ${names.join(', ')}.`;
  const action = linkAction('Leave it out', { [linkKey]: undefined });
  useNotice(isMissing && text, () => ({ id: `missing ${linkKey}`, text, action }));
  return null;
}
