import { createReadStream, statSync } from 'node:fs';
import { read } from '../api/read.ts';
import { standardNet } from '../api/standard-net.ts';
import { formatBytes } from '../criterion/memory.ts';
import { InputError, type Warning } from '../errors.ts';
import { checkFileSize } from '../formats/common/decode.ts';
import { MAX_LINES } from '../formats/common/lines.ts';
import type { ReadOptions } from '../formats/format.ts';
import { STANDARD_NETS, type StandardNetName } from '../nets/standard.ts';
import { Options } from '../options.ts';
import type { NetOptions, NetSource } from '../api/source.ts';
import { fileError } from './file-error.ts';
import { memoryLimit } from './memory-limit.ts';
import { warn } from './messages.ts';

/** The flags that answer a reader's questions, each with its placeholder and its help. */
export const FILE_FLAGS: Record<keyof FileFlags, [placeholder: string, help: string]> = {
  interlacedBy: ['d', 'its matrices are interlaced already, by this factor'],
  readAs: ['format', 'for a file that reads in two ways'],
  bitOrder: ['order', 'for a file with no header: is the top row the msb or the lsb?'],
  columns: ['m', 'for a file with no header: the columns of each matrix, if the lines do not show it'],
  pointsIn: ['layout', 'for a table of points: rows or columns'],
};

/** `--base` answers a question too, but it is a setting. */
export type FileFlags = Omit<ReadOptions, 'name' | 'base'>;

/** As measured on points and on matrices: the memory that reading takes for each byte, and for each line besides. */
const MEMORY_PER_BYTE = 8;
const MEMORY_PER_LINE = 160;

function countLines(chunk: Buffer): number {
  let count = 0;
  for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) count++;
  return count;
}

/** The file's bytes. Under a cap on memory, Node would die of a large file with no message of ours. */
async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  const limit = memoryLimit();
  let size = 0;
  let lines = 0;
  if (path !== '-') checkFileSize(statSync(path).size);
  const stream: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
  // A pipe has no size to ask for.
  for await (const chunk of stream) {
    size += chunk.length;
    checkFileSize(size);
    if (lines < MAX_LINES) lines += countLines(chunk);
    if (MEMORY_PER_BYTE * size + MEMORY_PER_LINE * lines > limit) {
      throw new InputError(
        `Reading the file needs more memory than the limit of ${formatBytes(limit)}. Raise the limit, or save fewer points or dimensions.`,
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const isStandardNet = (name: string): name is StandardNetName =>
  STANDARD_NETS.some((known) => known === name);

async function loadSource(name: string, fileFlags: FileFlags, options: NetOptions): Promise<NetSource> {
  if (isStandardNet(name)) {
    new Options(fileFlags).warnings(`on ${name}, which is not a file`).forEach(warn);
    const { base, m, s, d } = options;
    return standardNet(name, { base, m, s, d });
  }
  const onWarning = (warning: Warning): void => {
    const isSettled = warning.code === 'digits-assumed' && options.digits !== undefined;
    // Where the file states a base, the setting is checked against it.
    const isSetting = warning.code === 'no-effect' && warning.field === 'base';
    if (!isSettled && !isSetting) warn(warning);
  };
  try {
    return read(await readBytes(name), { ...fileFlags, name, base: options.base }, { onWarning });
  } catch (error) {
    if (error instanceof InputError)
      throw new InputError(`${name}: ${error.message}`, error.field, error.choices);
    const mayBeMisspelt = (error as NodeJS.ErrnoException).code === 'ENOENT' && /^[\w'-]+$/.test(name);
    const advice = mayBeMisspelt ? ` The built-in nets are ${STANDARD_NETS.join(', ')}.` : '';
    throw fileError('read', name, error, advice);
  }
}

/** The NET argument, and the flags that are left once it is read. It prints the warnings about a file. */
export async function loadNet<Flags extends NetOptions>(
  name: string,
  flags: Flags & FileFlags,
): Promise<{ source: NetSource; options: Flags }> {
  const entries = Object.entries(flags);
  const fileFlags = Object.fromEntries(entries.filter(([key]) => key in FILE_FLAGS));
  const options = Object.fromEntries(entries.filter(([key]) => !(key in FILE_FLAGS))) as Flags;
  return { source: await loadSource(name, fileFlags, options), options };
}
