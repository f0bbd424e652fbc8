import { substitute } from '../../delimited.ts';
import { describe, InputError } from '../../errors.ts';

export const MAX_FILE_BYTES = 32 * 2 ** 20;

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError(
    `The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB. If it has points, save fewer of them, or save them with numpy.save.`,
  );
}

/** Digits are ASCII, so UTF-16 shows itself by its zero bytes even without a byte-order mark. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zero = bytes.subarray(0, 64).indexOf(0);
  return zero < 0 ? 'utf-8' : zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

const MATLAB_ADVICE = "This looks like MATLAB's binary format. Save the points with writematrix.";

/** Binary files, by their first bytes. */
const BINARY_KINDS: [start: string, message: string][] = [
  ['\x1f\x8b', 'The file is compressed. Unpack it first.'],
  ['PK\x03\x04', 'The file is compressed. Unpack it first or, if it is a spreadsheet, save it as CSV.'],
  ['\xd0\xcf\x11\xe0', 'This looks like a spreadsheet. Save it as CSV.'],
  ['MATLAB 5.0 MAT', MATLAB_ADVICE],
  ['MATLAB 7.3 MAT', MATLAB_ADVICE],
  ['\x89HDF', 'This looks like an HDF5 file. Save the points as CSV.'],
  ['%PDF', 'This looks like a PDF document. Copy the numbers from it into a text file.'],
];

export function startsWith(bytes: Uint8Array, start: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, start.length)) === start;
}

function decodeBytes(bytes: Uint8Array): string {
  const binary = BINARY_KINDS.find(([start]) => startsWith(bytes, start));
  if (binary) throw new InputError(binary[1]);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    // A legacy code page can affect comments, but not numbers.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** A file's content: its text, or its bytes in any of their forms. */
export type FileData = string | ArrayBufferLike | ArrayBufferView;

function bytesOf(data: unknown): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  // Unlike instanceof, this holds for a buffer from another frame.
  const kind = Object.prototype.toString.call(data);
  if (kind.endsWith('ArrayBuffer]')) return new Uint8Array(data as ArrayBuffer);
  const advice = /Blob|File|Response/.test(kind) ? ' Pass what its arrayBuffer() gives.' : '';
  const found = data instanceof Promise ? 'a promise. Await it first' : describe(data);
  throw new InputError(`The data must be a file's text or bytes, not ${found}.${advice}`, 'data');
}

/** A file's text or bytes, within the limit on their size. */
export function contentOf(data: FileData): string | Uint8Array {
  const content = typeof data === 'string' ? data : bytesOf(data);
  checkFileSize(content.length);
  return content;
}

/** A file's text, with \n for every line end and without the marks that editors and chat programs leave. */
export function decode(content: string | Uint8Array): string {
  const text = typeof content === 'string' ? content : decodeBytes(content);
  if (text.includes('\0')) throw new InputError('This is not a text file in UTF-8 or UTF-16.');
  return substitute(text, /\r{1,2}\n|\r/, '\n')
    .replace(/[\ufeff\u200b]/g, '')
    .replace(/^```\w*$/gm, '')
    .replaceAll('\x1a', '');
}
