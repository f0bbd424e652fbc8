import { notify } from './notices.ts';

/** The older way to copy. It alone works without HTTPS, and in a frame that lacks allow="clipboard-write". */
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

/** Whether the browser has copied it. */
async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Copies a text and says so, or else shows it. `noun` is what it is, such as "Link". */
export async function copyAndTell(noun: string, text: string): Promise<void> {
  if (await copyText(text)) notify({ id: 'link', text: `${noun} copied.`, brief: true });
  else notify({ id: 'link', text: `The browser would not copy it. The ${noun.toLowerCase()} is ${text}` });
}
