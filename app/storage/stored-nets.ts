// The nets that this browser keeps. docs/formats.md describes the records.
import { createStore, del, set, values, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import type { NetFile } from '../../src/formats/read.ts';
import { notify } from '../ui/notices.ts';

const RECORD_VERSION = 1;

export interface StoredNet {
  version: typeof RECORD_VERSION;
  /** `file-…` for an import, and the file's name for a published net. */
  id: string;
  name: string;
  /** When it was added, in milliseconds since 1970. */
  added: number;
  /** The interlacing factor that the user has chosen for it. */
  d: number;
  net: NetFile;
}

export const isImport = ({ id }: StoredNet): boolean => id.startsWith('file-');

export const useStoredNets = create<{ nets: StoredNet[]; isLoaded: boolean }>(() => ({
  nets: [],
  isLoaded: false,
}));

let database: UseStore | undefined;

/** Storage can be full or blocked. The page says so, and goes on from memory. */
async function withStorage(failure: string, action: (store: UseStore) => Promise<void>): Promise<void> {
  try {
    database ??= createStore('interlace', 'nets');
    await action(database);
  } catch {
    if (failure) notify({ id: 'storage', text: `The browser's storage is full or blocked, so ${failure}.` });
  }
}

export async function loadStoredNets(): Promise<void> {
  // A failure here is reported when there is something to keep.
  await withStorage('', async (store) => {
    const records = await values<StoredNet>(store);
    const readable = records
      .filter((record) => record?.version === RECORD_VERSION)
      .sort((x, y) => x.added - y.added);
    useStoredNets.setState({ nets: readable });
    if (readable.length < records.length) {
      notify({
        id: 'storage',
        text: 'Some nets in this browser were stored by a newer Interlace. They are kept, but not shown.',
      });
    }
  });
  useStoredNets.setState({ isLoaded: true });
}

export function storeNet(net: Omit<StoredNet, 'version'>): Promise<void> {
  const record: StoredNet = { ...net, version: RECORD_VERSION };
  useStoredNets.setState(({ nets }) => ({
    nets: [...nets.filter(({ id }) => id !== net.id), record].sort((x, y) => x.added - y.added),
  }));
  return withStorage(`${net.name} will be gone after a reload`, (store) => set(record.id, record, store));
}

export function deleteNet({ id, name }: StoredNet): Promise<void> {
  useStoredNets.setState(({ nets }) => ({ nets: nets.filter((net) => net.id !== id) }));
  return withStorage(`${name} may be back after a reload`, (store) => del(id, store));
}
