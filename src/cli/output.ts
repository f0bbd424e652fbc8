import { accessSync, constants, createWriteStream, existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../errors.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** A system error as bad input. Any other error is passed on as it is. */
export function fileError(verb: string, path: string, error: unknown, advice = ''): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return syscall
    ? new InputError(`Cannot ${verb} ${path}: ${CAUSES[code ?? ''] ?? message}.${advice}`)
    : error;
}

/** Finds a bad --out before the work, not after it, and leaves an existing file untouched. */
export function checkWritable(path: string | undefined): void {
  if (path === undefined) return;
  try {
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError('write', path, error);
  }
  if (existsSync(path) && statSync(path).isDirectory())
    throw new InputError(`Cannot write ${path}: ${CAUSES.EISDIR}.`);
}

/** Writes no faster than the reader reads, so memory stays constant. */
export async function emit(pieces: Iterable<string>, path: string | undefined): Promise<void> {
  try {
    await pipeline(
      Readable.from(pieces, { highWaterMark: 1 }),
      path === undefined ? process.stdout : createWriteStream(path),
    );
  } catch (error) {
    throw fileError('write', path ?? 'the output', error);
  }
}

const BAR_WIDTH = 30;
const REDRAW_MS = 200;

/** Runs the work with a progress bar on standard error, if that is a terminal. */
export async function withProgress<T>(
  work: (onProgress?: (fraction: number) => void) => T | Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work();
  let drawn = performance.now();
  try {
    return await work((fraction) => {
      if (performance.now() - drawn < REDRAW_MS) return;
      drawn = performance.now();
      const bar = '█'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      process.stderr.write(`\r${bar} ${Math.floor(100 * fraction)}%`);
    });
  } finally {
    process.stderr.write('\r\x1b[K');
  }
}
