// Results that took a while, kept across a reload. docs/formats.md describes the records.
import { createStore, delMany, entries, set, type UseStore } from 'idb-keyval';
import { sizeOf } from './size.ts';

const RECORD_VERSION = 1;

/** All of it is read when the page opens, so it has to stay small. A rule in 10,000 dimensions takes 0.3 MB. */
const MAX_BYTES = 16 * 2 ** 20;
/** What a record costs besides its value. It bounds their number. */
const RECORD_BYTES = 4096;

/** A browser whose storage does not answer must not hold up the page. */
const LOAD_TIMEOUT_MS = 2000;

const HOUR_MS = 3_600_000;

interface StoredResult {
  version: typeof RECORD_VERSION;
  /** Names the code that computed it. Other code never gets to see it. */
  engine: string;
  /** When it was stored, in milliseconds since 1970. */
  added: number;
  /** The time that it took. A note on other records has 0, and is the first to go. */
  seconds: number;
  value: unknown;
}

type Records = Map<IDBValidKey, StoredResult>;

const bytesOf = (record: StoredResult): number => RECORD_BYTES + sizeOf(record.value);

/**
 * The keys to drop from a store that is past `limit` bytes, so that half of it is free. What stays is what took longest
 * for its age. Notes all go, since what they speak of may have.
 */
export function keysToDrop(records: Records, engine: string, now: number, limit = MAX_BYTES): IDBValidKey[] {
  const total = [...records.values()].reduce((sum, record) => sum + bytesOf(record), 0);
  if (total <= limit) return [];
  const worth = (record: StoredResult): number =>
    record.engine === engine ? record.seconds / (Math.abs(now - record.added) + HOUR_MS) : 0;
  let room = limit / 2;
  const dropped = [];
  for (const [key, record] of [...records].sort(([, x], [, y]) => worth(y) - worth(x))) {
    if (worth(record) > 0 && bytesOf(record) <= room) room -= bytesOf(record);
    else dropped.push(key);
  }
  return dropped;
}

export class ResultStore {
  private readonly records: Records = new Map();
  private database: UseStore | undefined;
  /** Settles when the records of earlier visits have been read, or cannot be. */
  readonly loaded: Promise<unknown>;

  constructor(private readonly engine: string) {
    const timeout = new Promise((resolve) => setTimeout(resolve, LOAD_TIMEOUT_MS));
    this.loaded = Promise.race([this.load().catch(() => undefined), timeout]);
  }

  private open(): UseStore {
    this.database ??= createStore('interlace-results', 'results');
    return this.database;
  }

  private async load(): Promise<void> {
    for (const [key, record] of await entries<IDBValidKey, StoredResult>(this.open()))
      if (record?.version === RECORD_VERSION) this.records.set(key, record);
  }

  get(name: string): { value: unknown } | undefined {
    return this.records.get(`${this.engine} ${name}`);
  }

  /** Rejects if storage is full or blocked. */
  async set(name: string, value: unknown, seconds: number): Promise<void> {
    const key = `${this.engine} ${name}`;
    const record: StoredResult = {
      version: RECORD_VERSION,
      engine: this.engine,
      added: Date.now(),
      seconds,
      value,
    };
    this.records.set(key, record);
    const dropped = keysToDrop(this.records, this.engine, record.added);
    for (const other of dropped) this.records.delete(other);
    await Promise.all([set(key, record, this.open()), delMany(dropped, this.open())]);
  }
}
