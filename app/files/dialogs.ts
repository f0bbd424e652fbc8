import { create } from 'zustand';

/** A file that the user has handed over. */
export interface Upload {
  name: string;
  blob: Blob;
}

type OpenDialog = { name: 'import'; uploads?: Upload[] } | { name: 'export'; net: string };

/** `serial` makes each opening a fresh one. */
export const useDialog = create<{ dialog?: OpenDialog; serial: number }>(() => ({ serial: 0 }));

export function openDialog(dialog: OpenDialog | undefined): void {
  useDialog.setState(({ serial }) => ({ dialog, serial: serial + 1 }));
}

export const closeDialog = (): void => openDialog(undefined);

export const uploadsOf = (files: FileList | null | undefined): Upload[] =>
  [...(files ?? [])].map((file) => ({ name: file.name, blob: file }));

export const PASTED_NAME = 'Pasted net';

export const pasted = (text: string): Upload => ({ name: PASTED_NAME, blob: new Blob([text]) });

/** A file dropped anywhere, or text pasted outside a text box, is imported. */
export function acceptDropsAndPastes(): void {
  addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  const accept = (event: Event, uploads: Upload[]): void => {
    if (uploads.length === 0) return;
    event.preventDefault();
    openDialog({ name: 'import', uploads });
  };
  addEventListener('drop', (event) => accept(event, uploadsOf(event.dataTransfer?.files)));
  addEventListener('paste', (event) => {
    if (
      event.target instanceof Element &&
      event.target.matches('textarea, input[type=text], input[type=number]')
    )
      return;
    const text = event.clipboardData?.getData('text');
    accept(
      event,
      event.clipboardData?.files.length || !text ? uploadsOf(event.clipboardData?.files) : [pasted(text)],
    );
  });
}
