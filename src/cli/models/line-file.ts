// A file that only grows, by whole lines, and that survives a kill or a full disk at any moment.
import * as fs from 'node:fs';
import { InputError } from '../../errors.ts';
import { replaceableFile } from '../replace-file.ts';
import { lockFile } from './lock.ts';

const CHUNK_BYTES = 2 ** 20;
const NEWLINE = 0x0a;
const BLANK = 0x20;
/** A written line survives a kill at once, and a power cut after this long. */
const SYNC_MS = 1000;

export class LineFile {
  private readonly file: string;
  private readonly descriptor: number;
  private readonly unlock: () => void;
  /** Where the next line goes. Until `keep` has set it, the file is not ours to change. */
  private end: number | undefined;
  private size = 0;
  private syncTimer: NodeJS.Timeout | undefined;
  private syncFailure: unknown;

  constructor(path: string) {
    const file = path === '' || path === '-' ? undefined : replaceableFile(path);
    if (file === undefined) throw new InputError('--journal needs the name of an ordinary file.', 'journal');
    this.file = file;
    this.unlock = lockFile(file);
    try {
      this.descriptor = fs.openSync(file, fs.constants.O_RDWR | fs.constants.O_CREAT);
    } catch (error) {
      this.unlock();
      throw error;
    }
  }

  /** The first bytes, which tell whether the rest is worth reading. */
  start(bytes: number): string {
    const buffer = Buffer.alloc(bytes);
    return buffer.toString('utf8', 0, fs.readSync(this.descriptor, buffer, 0, bytes, 0));
  }

  /** Each line without its blanks, and the offset past it. A last line that has no newline is not whole. */
  *lines(): Generator<{ text: string; end: number; isWhole: boolean }> {
    let pieces: Buffer[] = [];
    for (let offset = 0; ;) {
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      const chunk = buffer.subarray(0, fs.readSync(this.descriptor, buffer, 0, CHUNK_BYTES, offset));
      if (chunk.length === 0) {
        const text = Buffer.concat(pieces).toString().trimEnd();
        const start = offset - pieces.reduce((sum, { length }) => sum + length, 0);
        return yield { text: text.trim(), end: start + Buffer.byteLength(text), isWhole: false };
      }
      let from = 0;
      for (let at = chunk.indexOf(NEWLINE); at >= 0; at = chunk.indexOf(NEWLINE, from)) {
        const text = Buffer.concat([...pieces, chunk.subarray(from, at)]).toString();
        pieces = [];
        from = at + 1;
        yield { text: text.trim(), end: offset + from, isWhole: true };
      }
      pieces.push(chunk.subarray(from));
      offset += chunk.length;
    }
  }

  /** Cuts off what follows this many bytes, and lets lines be added. */
  keep(bytes: number): void {
    fs.ftruncateSync(this.descriptor, bytes);
    this.end = this.size = bytes;
  }

  /** Claims room on the disk, as blanks that later lines overwrite. */
  reserve(bytes: number): void {
    const wanted = (this.end ?? 0) + bytes;
    while (this.size < wanted) {
      const blanks = Buffer.alloc(Math.min(CHUNK_BYTES, wanted - this.size), BLANK);
      this.size += fs.writeSync(this.descriptor, blanks, 0, blanks.length, this.size);
    }
  }

  append(text: string): void {
    const { end = 0 } = this;
    const bytes = Buffer.from(text);
    // With the room claimed first, a full disk cannot leave a part of the text behind.
    this.reserve(bytes.length);
    for (let done = 0; done < bytes.length;) {
      done += fs.writeSync(this.descriptor, bytes, done, bytes.length - done, end + done);
    }
    this.end = end + bytes.length;
    this.syncTimer ??= setTimeout(() => this.sync(), SYNC_MS).unref();
  }

  private sync(): void {
    clearTimeout(this.syncTimer);
    this.syncTimer = undefined;
    try {
      fs.fdatasyncSync(this.descriptor);
    } catch (error) {
      this.syncFailure = error;
    }
  }

  remove(): void {
    fs.rmSync(this.file, { force: true });
  }

  /** Throws if the system has not kept all that was written, which a network's disk may say only late. */
  close(): void {
    try {
      if (this.end === undefined) return;
      fs.ftruncateSync(this.descriptor, this.end);
      this.sync();
      if (this.syncFailure) throw this.syncFailure;
    } finally {
      this.unlock();
      fs.closeSync(this.descriptor);
    }
  }
}
