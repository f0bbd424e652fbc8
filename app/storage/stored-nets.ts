// The nets and the clouds of points that this browser keeps. docs/formats.md describes the records.
import { createStore, del, set, values, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import type { PointCloud } from '../../src/formats/points/cloud.ts';
import type { NetFile } from '../../src/formats/read.ts';
import { notify } from '../ui/notices.ts';

const NET_VERSION = 1;
/** A release that knows only nets takes a cloud for a record of a later version, and leaves it alone. */
const CLOUD_VERSION = 2;

export interface Stored {
  /** `file-…` for an import, and the file's name for a published net. */
  id: string;
  name: string;
  /** When it was added, in milliseconds since 1970. */
  added: number;
}

export interface StoredNet extends Stored {
  /** The interlacing factor that the user has chosen for it. */
  d: number;
  net: NetFile;
}

export interface StoredCloud extends Stored {
  cloud: PointCloud;
}

type StoredRecord =
  (StoredNet & { version: typeof NET_VERSION }) | (StoredCloud & { version: typeof CLOUD_VERSION });

export const isImport = ({ id }: StoredNet): boolean => id.startsWith('file-');

export const useStoredNets = create<{ nets: StoredNet[]; clouds: StoredCloud[]; isLoaded: boolean }>(() => ({
  nets: [],
  clouds: [],
  isLoaded: false,
}));

const byAge = <T extends Stored>(items: T[]): T[] => items.toSorted((x, y) => x.added - y.added);
const without = <T extends Stored>(items: T[], { id }: Stored): T[] => items.filter((item) => item.id !== id);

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
    const records = await values<StoredRecord | undefined>(store);
    const nets = records.filter((record) => record?.version === NET_VERSION);
    const clouds = records.filter((record) => record?.version === CLOUD_VERSION).filter(({ cloud }) => cloud);
    useStoredNets.setState({ nets: byAge(nets), clouds: byAge(clouds) });
    if (nets.length + clouds.length < records.length) {
      notify({
        id: 'storage',
        text: 'Some nets in this browser were stored by a newer Interlace. They are kept, but not shown.',
      });
    }
  });
  useStoredNets.setState({ isLoaded: true });
}

export function storeNet(stored: StoredNet | StoredCloud): Promise<void> {
  useStoredNets.setState(({ nets, clouds }) =>
    'net' in stored
      ? { nets: byAge([...without(nets, stored), stored]) }
      : { clouds: byAge([...without(clouds, stored), stored]) },
  );
  const record = { ...stored, version: 'net' in stored ? NET_VERSION : CLOUD_VERSION };
  return withStorage(`${stored.name} will be gone after a reload`, (store) => set(record.id, record, store));
}

export function deleteNet(stored: Stored): Promise<void> {
  useStoredNets.setState(({ nets, clouds }) => ({
    nets: without(nets, stored),
    clouds: without(clouds, stored),
  }));
  return withStorage(`${stored.name} may be back after a reload`, (store) => del(stored.id, store));
}
