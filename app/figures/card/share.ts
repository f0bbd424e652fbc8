// A card's own link, and the frame that embeds it.
import { currentAddress } from '../../link/link.ts';
import { escapeXml } from '../../text/markup.ts';

export const cardAddress = (card: string): string =>
  currentAddress({ card, full: undefined, embed: undefined });

export function embedCode(card: string, title: string): string {
  const address = currentAddress({ card, full: undefined, embed: 1 }).replaceAll('&', '&amp;');
  return `<iframe src="${address}" title="${escapeXml(title)}" width="100%" height="600" style="border: 0" allow="fullscreen; clipboard-write"></iframe>`;
}
