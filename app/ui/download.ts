/** Some browsers read the address only after the click has returned. */
const REVOKE_MS = 60_000;

export function download(name: string, content: Blob | string): void {
  const href = URL.createObjectURL(
    typeof content === 'string' ? new Blob([content], { type: 'application/octet-stream' }) : content,
  );
  const anchor = document.createElement('a');
  anchor.href = href;
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(href), REVOKE_MS);
}
