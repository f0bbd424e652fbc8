import { notify } from './notices.ts';

/** The older way to copy, and the only one on a site served without HTTPS. */
function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return isCopied;
}

/** Rejects if the browser will not copy. */
export async function copyText(text: string): Promise<void> {
  if (navigator.clipboard) await navigator.clipboard.writeText(text);
  else if (!copyByCommand(text)) throw new Error('The browser would not copy it.');
}

/** Copies a text and says so, or else shows it. `noun` is what it is, such as "Link". */
export async function copyAndTell(noun: string, text: string): Promise<void> {
  try {
    await copyText(text);
    notify({ id: 'link', text: `${noun} copied.`, brief: true });
  } catch {
    notify({ id: 'link', text: `The browser would not copy it. The ${noun.toLowerCase()} is ${text}` });
  }
}
