// Published nets that are not ours to ship. They are fetched only when the user asks, and then kept.
import { create } from 'zustand';
import { NIEDERREITER_XING_FILES, type PublishedFile } from '../../src/tables/niederreiter-xing.ts';
import { storeNet } from '../storage/stored-nets.ts';
import { compute } from '../work/compute.ts';

/** By file name. */
export const useDownloads = create<Record<string, { isLoading?: boolean; fault?: string }>>(() => ({}));

const TIMEOUT_MS = 20_000;

/** Browsers offer their own, faster digest only over HTTPS and on localhost. */
async function sha256(data: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = crypto.subtle
    ? new Uint8Array(await crypto.subtle.digest('SHA-256', data))
    : (await import('@noble/hashes/sha2.js')).sha256(data);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export async function recognisePublished(data: Uint8Array<ArrayBuffer>): Promise<PublishedFile | undefined> {
  const hash = await sha256(data);
  return NIEDERREITER_XING_FILES.find((file) => file.sha256 === hash);
}

export async function keepPublished({ name }: PublishedFile, data: Uint8Array): Promise<void> {
  const net = await compute({ signal: new AbortController().signal }, 'read', { data });
  if ('entries' in net) await storeNet({ id: name, name, added: Date.now(), d: 1, net });
}

export async function downloadPublished(file: PublishedFile): Promise<void> {
  useDownloads.setState({ [file.name]: { isLoading: true } });
  let fault;
  try {
    const response = await fetch(file.url, {
      signal: AbortSignal.timeout(TIMEOUT_MS),
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
    });
    const data = new Uint8Array(await response.arrayBuffer());
    if (!response.ok) fault = `the server answered ${response.status}`;
    else if ((await sha256(data)) === file.sha256) await keepPublished(file, data);
    else fault = 'what arrived does not have the published SHA-256 hash';
  } catch {
    fault = 'the network did not answer';
  }
  useDownloads.setState({ [file.name]: { fault } });
}
