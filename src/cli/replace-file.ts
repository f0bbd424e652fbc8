// A file is written as a draft beside its place and then renamed, so that it is either whole or as it was.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { fileError } from './file-error.ts';
import { INTERRUPTS } from './interrupt.ts';

/** The folders in which a name stands for a file that is open already, as /dev/stdout does. */
const DESCRIPTORS = /^\/(proc\/|dev\/fd$)/;

/**
 * The file that a path leads to through any symbolic links, whether or not it exists yet. It is undefined for a
 * device, a pipe or an open descriptor, which can only be written to directly.
 */
export function replaceableFile(path: string): string | undefined {
  if (fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false) return undefined;
  if (process.platform === 'win32' && /^(nul|con)$/i.test(path)) return undefined;
  const folder = fs.realpathSync.native(dirname(path));
  if (DESCRIPTORS.test(folder)) return undefined;
  const file = join(folder, basename(path));
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? replaceableFile(resolve(folder, fs.readlinkSync(file))) : file;
}

interface Draft {
  path: string;
  descriptor: number;
  /** Whether renaming the draft would leave the file with all that it has: its owner and its other names. */
  canRename: boolean;
}

function openDraftIn(folder: string, mode: number): Draft {
  const path = join(folder, `.interlace-${randomUUID().slice(0, 8)}.partial`);
  return { path, descriptor: fs.openSync(path, 'wx', mode), canRename: true };
}

function copyOwnership({ descriptor }: Draft, { uid, gid, mode }: fs.Stats): boolean {
  try {
    fs.fchownSync(descriptor, uid, gid);
    fs.fchmodSync(descriptor, mode);
    return true;
  } catch {
    return false;
  }
}

function openDraft(file: string): Draft {
  const old = fs.statSync(file, { throwIfNoEntry: false });
  if (!old) return openDraftIn(dirname(file), 0o666);
  fs.accessSync(file, fs.constants.W_OK);
  try {
    const draft = openDraftIn(dirname(file), 0o600);
    return { ...draft, canRename: old.nlink === 1 && copyOwnership(draft, old) };
  } catch {
    // A file may be writable in a folder that is not.
    return { ...openDraftIn(tmpdir(), 0o600), canRename: false };
  }
}

/** Throws what `replaceFile` would throw at its start, and leaves nothing behind. */
export function checkReplaceable(file: string): void {
  const { path, descriptor } = openDraft(file);
  fs.closeSync(descriptor);
  fs.rmSync(path);
}

/** Copies into the file itself, which `copyFile` would delete on a failure. */
function overwrite(file: string, draft: string): void {
  const buffer = Buffer.alloc(2 ** 20);
  const source = fs.openSync(draft, 'r');
  const target = fs.openSync(file, 'w');
  let length = fs.readSync(source, buffer);
  while (length > 0) {
    fs.writeFileSync(target, buffer.subarray(0, length));
    length = fs.readSync(source, buffer);
  }
  fs.closeSync(source);
  fs.closeSync(target);
}

/** It is synchronous, so that no interrupt is handled half way. If it fails, the draft stays. */
function putInPlace({ path, canRename }: Draft, file: string): void {
  try {
    if (canRename) return fs.renameSync(path, file);
  } catch {
    // A file that is mounted into a container, or open in another program on Windows, cannot be renamed over.
  }
  try {
    overwrite(file, path);
  } catch (error) {
    throw fileError('write', file, error, ` The whole result is in ${path}.`);
  }
  fs.rmSync(path);
}

/** Replaces a file by what `write` sends to a stream. After a failure or an interrupt, the old file is still there. */
export async function replaceFile(
  file: string,
  write: (stream: fs.WriteStream) => Promise<void>,
): Promise<void> {
  let draft: Draft | undefined;
  const discard = (): void => draft && fs.rmSync(draft.path, { force: true });
  const stopListening = (): void => INTERRUPTS.forEach((signal) => process.off(signal, onInterrupt));
  function onInterrupt(signal: NodeJS.Signals): void {
    discard();
    // With no listener left, the signal ends the process as the shell expects.
    stopListening();
    process.kill(process.pid, signal);
  }

  INTERRUPTS.forEach((signal) => process.on(signal, onInterrupt));
  try {
    draft = openDraft(file);
    await write(fs.createWriteStream(draft.path, { fd: draft.descriptor, flush: true })).catch(
      (error: unknown) => {
        discard();
        throw error;
      },
    );
    putInPlace(draft, file);
  } finally {
    stopListening();
  }
}
