// Tells which format of the table a file is in, and reads it.
import { InputError, type Warning } from '../errors.ts';
import type { DigitalNet } from '../nets/net.ts';
import type { Options } from '../options.ts';
import type { Settings } from '../settings.ts';
import { checkValue, oneOf } from '../validation.ts';
import { contentOf, decode, startsWith, type FileData } from './common/decode.ts';
import { settleInterlacing } from './common/interlacing.ts';
import { errorAt } from './common/lines.ts';
import { ask } from './common/question.ts';
import { TextFile } from './common/text-file.ts';
import type { Reading, ReadOptions } from './format.ts';
import { BINARY_READERS, READERS, type NamedReader } from './table.ts';

/** A net, with what its file says about it. */
export interface NetFile extends DigitalNet {
  /** The format's name, for people to read. */
  readonly format: string;
  /** The settings that the file states. They replace the defaults wherever the net is used. */
  readonly settings: Partial<Settings>;
  readonly warnings: Warning[];
  /** Present when the option of this name has split the file's matrices into the net's components. */
  readonly interlacedBy?: number;
  /** Present when the net comes from shuffled or sorted points, so that a first part of it need not be a rule. */
  readonly isUnordered?: true;
}

type NamedReading = Reading & { name: string };

/** The readers with the strongest evidence that the file is theirs. */
function plausibleReaders(file: TextFile, options: Options<ReadOptions>): NamedReader[] {
  const { readAs } = options.take('readAs');
  if (readAs !== undefined) {
    const keys = READERS.filter(({ isRefused }) => !isRefused).map(({ key }) => key);
    checkValue('readAs', 'The format to read as', oneOf(keys), readAs);
    return READERS.filter(({ key }) => key === readAs);
  }
  const signed = READERS.find((reader) => reader.hasSignature?.(file));
  if (signed) return [signed];
  const declared = READERS.filter(({ declaration }) => declaration && file.declares(declaration));
  return declared.length > 0 ? declared : READERS.filter((reader) => reader.fits?.(file, options));
}

function unknownShape(file: TextFile): InputError {
  const lines = file.lines();
  const first = lines.find(({ words }) => words.length > 1) ?? lines[0];
  return errorAt(first, `no known format has ${lines.indexOf(first)} header values before its matrices.`);
}

function unreadable(faults: string[]): InputError {
  return new InputError(['The file is in no known format, or is damaged.', ...faults].join('\n  '));
}

/** The error, with whatever the file looks like at the end of its first line. */
function withResemblance(error: InputError, file: TextFile): InputError {
  const hints = READERS.flatMap((reader) => reader.resemblance?.(file) ?? []);
  const [first, ...others] = error.message.split('\n');
  return new InputError([[first, ...hints].join(' '), ...others].join('\n'), error.field, error.choices);
}

function whichFormat(readers: NamedReader[]): InputError {
  return ask({
    field: 'readAs',
    message: `The file reads both as ${readers.map(({ name }) => name).join(' and as ')}. Which is it?`,
    choices: readers.map(({ key, name, knownAs = name }) => ({
      value: key,
      label: name.includes(knownAs) ? name : `${knownAs}: ${name}`,
    })),
  });
}

/** The one way in which the file can be read. A file that reads in two ways gets a question. */
function recognise(file: TextFile, options: Options<ReadOptions>): NamedReading {
  const attempt = (reader: NamedReader): NamedReading => ({
    ...reader.read(file, options),
    name: reader.name,
  });
  const readers = plausibleReaders(file, options);
  if (readers.length === 0) throw unknownShape(file);
  if (readers.length === 1) return attempt(readers[0]);

  const faults: string[] = [];
  const possible = readers.filter((reader) => {
    try {
      attempt(reader);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A reader that has a question has found no fault.
      if (error.choices) return true;
      faults.push(`As ${reader.name}: ${error.message}`);
      return false;
    }
    return true;
  });
  if (possible.length === 1) return attempt(possible[0]);
  throw possible.length === 0 ? unreadable(faults) : whichFormat(possible);
}

function readContent(content: string | Uint8Array, options: Options<ReadOptions>): NamedReading {
  if (typeof content !== 'string') {
    const reader = BINARY_READERS.find(({ magic }) => startsWith(content, magic));
    if (reader) return { ...reader.read(content, options), name: reader.name };
  }
  const file = new TextFile(decode(content));
  try {
    return recognise(file, options);
  } catch (error) {
    throw error instanceof InputError ? withResemblance(error, file) : error;
  }
}

/** Reads a net in any format of the table, which it recognises by content. */
export function readNet(data: FileData, options: Options<ReadOptions>): NetFile {
  const reading = readContent(contentOf(data), options);
  const { net, settings, warnings = [], interlacedBy, isUnordered } = settleInterlacing(reading, options);
  return {
    ...net,
    format: reading.name,
    settings,
    warnings,
    ...(interlacedBy && { interlacedBy }),
    ...(isUnordered && { isUnordered }),
  };
}
