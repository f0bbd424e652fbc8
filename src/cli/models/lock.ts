// Keeps a second run off a journal. Node has no flock, so a file beside the journal names the process that holds it.
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { InputError } from '../../errors.ts';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** The locks of this process. Another with our pid is from an earlier run, as happens in a container. */
const held = new Set<string>();

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

function removeIfStale(lock: string, journal: string): void {
  const [, pid, host] = /^(\d+) (\S*)\n$/.exec(readFileSync(lock, 'utf8')) ?? [];
  const isInUse = Number(pid) === process.pid ? held.has(lock) : isAlive(Number(pid));
  if (host === hostname() && !isInUse) return rmSync(lock, { force: true });
  const holder = pid ? ` (process ${pid} on ${host})` : '';
  throw new InputError(
    `Another run${holder} is using ${journal}. If that has ended, delete ${lock}.`,
    'journal',
  );
}

function create(lock: string): void {
  const descriptor = openSync(lock, 'wx');
  try {
    writeFileSync(descriptor, `${process.pid} ${hostname()}\n`);
  } catch (error) {
    rmSync(lock);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** Takes the lock of a file, given by its real path, and returns the way to release it. */
export function lockFile(path: string): () => void {
  const lock = `${path}.lock`;
  try {
    create(lock);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    removeIfStale(lock, path);
    create(lock);
  }
  held.add(lock);
  return () => {
    held.delete(lock);
    rmSync(lock, { force: true });
  };
}
