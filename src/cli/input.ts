import { createReadStream, statSync } from 'node:fs';
import { read, standardNet } from '../api.ts';
import { InputError } from '../errors.ts';
import type { BitOrder } from '../formats/columns.ts';
import { checkFileSize } from '../formats/decode.ts';
import { STANDARD_NETS } from '../nets/standard.ts';
import { SETTING_KEYS } from '../settings.ts';
import { openNet, type NetOptions, type NetSource } from '../source.ts';
import { checkWritable, fileError, warn } from './output.ts';

export interface FileFlags {
  bitOrder?: BitOrder;
}

async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  if (path !== '-') checkFileSize(statSync(path).size);
  // A pipe has no size to ask for.
  for await (const chunk of (path === '-'
    ? process.stdin
    : createReadStream(path)) as AsyncIterable<Buffer>) {
    checkFileSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The NET argument. It prints the warnings about the net, and checks `out` before any work is done. */
export async function loadNet(
  name: string,
  bitOrder: BitOrder | undefined,
  options: NetOptions,
  out?: string,
): Promise<NetSource> {
  checkWritable(out);
  const settings = Object.fromEntries(SETTING_KEYS.map((key) => [key, options[key]]));
  const standard = STANDARD_NETS.find((known) => known === name);
  if (standard) return standardNet(standard, settings);
  let file;
  try {
    file = read(await readBytes(name), { name, bitOrder });
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${name}: ${error.message}`, error.field)
      : fileError('read', name, error);
  }
  warn([...(options.digits === undefined ? file.warnings : []), ...openNet(file, settings).warnings]);
  return file;
}
