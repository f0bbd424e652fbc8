import type { ReactNode } from 'react';
import { useHref } from './link.ts';

/** The way from a frame to the whole page. */
export function OpenInInterlace({ card }: { card?: string }): ReactNode {
  const href = useHref()({ card, embed: undefined });
  return (
    <a className="open-in-interlace" href={href} target="_blank" rel="noreferrer">
      Open in Interlace
    </a>
  );
}
