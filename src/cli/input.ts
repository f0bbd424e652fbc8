import { createReadStream, statSync } from 'node:fs';
import { read } from '../api/read.ts';
import { standardNet } from '../api/standard-net.ts';
import { InputError, type Warning } from '../errors.ts';
import type { BitOrder } from '../formats/common/columns.ts';
import { checkFileSize } from '../formats/common/decode.ts';
import { STANDARD_NETS, type StandardNetName } from '../nets/standard.ts';
import { Options } from '../options.ts';
import type { NetOptions, NetSource } from '../api/source.ts';
import { fileError } from './file-error.ts';
import { warn } from './messages.ts';

export interface FileFlags {
  bitOrder?: BitOrder;
}

async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  if (path !== '-') checkFileSize(statSync(path).size);
  const stream: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
  // A pipe has no size to ask for.
  for await (const chunk of stream) {
    size += chunk.length;
    checkFileSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const isStandardNet = (name: string): name is StandardNetName =>
  STANDARD_NETS.some((known) => known === name);

/** The NET argument. It prints the warnings about a file. */
export async function loadNet(name: string, fileFlags: FileFlags, options: NetOptions): Promise<NetSource> {
  if (isStandardNet(name)) {
    new Options(fileFlags).warnings(`on ${name}, which is not a file`).forEach(warn);
    const { base, m, s, d } = options;
    return standardNet(name, { base, m, s, d });
  }
  const onWarning = (warning: Warning): void => {
    if (warning.code !== 'digits-assumed' || options.digits === undefined) warn(warning);
  };
  try {
    return read(await readBytes(name), { ...fileFlags, name }, { onWarning });
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${name}: ${error.message}`, error.field);
    const mayBeMisspelt = (error as NodeJS.ErrnoException).code === 'ENOENT' && /^[\w'-]+$/.test(name);
    const advice = mayBeMisspelt ? ` The built-in nets are ${STANDARD_NETS.join(', ')}.` : '';
    throw fileError('read', name, error, advice);
  }
}
