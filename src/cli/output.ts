// Where a command's result goes.
import { accessSync, constants, createWriteStream, fstatSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../errors.ts';
import { fileError } from './file-error.ts';
import { LONG_SECONDS } from './progress.ts';
import { checkReplaceable, replaceableFile, replaceFile } from './replace-file.ts';

const isStandardOutput = (path: string | undefined): path is undefined | '-' =>
  path === undefined || path === '-';

/** Finds a bad --out before the work, not after it, and leaves an existing file untouched. */
export function checkWritable(path: string | undefined): void {
  if (isStandardOutput(path)) return;
  if (path === '') throw new InputError('--out needs the name of a file, or - for standard output.');
  try {
    if (
      path.endsWith('/') ||
      path.endsWith(sep) ||
      statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ) {
      throw new InputError(`Cannot write ${path}: it is a folder. Give --out the name of a file.`);
    }
    const file = replaceableFile(path);
    if (file === undefined) accessSync(path, constants.W_OK);
    else checkReplaceable(file);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** Writes the result of a computation. If the file fails after a long one, the result is printed, so as not to be lost. */
export async function emitResult(text: string, path: string | undefined): Promise<void> {
  try {
    await emit([text], path);
  } catch (error) {
    if (isStandardOutput(path) || !(error instanceof InputError) || process.uptime() < LONG_SECONDS)
      throw error;
    await emit([text], undefined);
    throw new InputError(`${error.message} The result went to standard output instead.`);
  }
}

export const goesToTerminal = (path: string | undefined): boolean =>
  isStandardOutput(path) && process.stdout.isTTY;

export function goesToFile(path: string | undefined): boolean {
  return isStandardOutput(path) ? fstatSync(process.stdout.fd).isFile() : replaceableFile(path) !== undefined;
}

/** Writes no faster than the reader reads, so memory stays constant. */
export async function emit(pieces: Iterable<string | Uint8Array>, path: string | undefined): Promise<void> {
  const send = (stream: NodeJS.WritableStream): Promise<void> =>
    pipeline(Readable.from(pieces, { highWaterMark: 1 }), stream);
  try {
    if (isStandardOutput(path)) return await send(process.stdout);
    const file = replaceableFile(path);
    await (file === undefined ? send(createWriteStream(path)) : replaceFile(file, send));
  } catch (error) {
    throw fileError('write', isStandardOutput(path) ? 'the output' : path, error);
  }
}
