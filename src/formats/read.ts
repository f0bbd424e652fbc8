// Tells which format of the table a file is in, and reads it.
import { attempt, InputError, type Warning } from '../errors.ts';
import type { DigitalNet } from '../nets/net.ts';
import type { Options } from '../options.ts';
import type { Settings } from '../settings.ts';
import { checkValue, oneOf } from '../validation.ts';
import { contentOf, decode, type FileData } from './common/decode.ts';
import { settleInterlacing } from './common/interlacing.ts';
import { ask } from './common/question.ts';
import { TextFile } from './common/text-file.ts';
import { checkNotForeign, resemblance } from './foreign.ts';
import type { Reading, ReadOptions } from './format.ts';
import { isNpy, parseNpy, POINTS_NPY } from './npy.ts';
import { readPoints } from './points/read-points.ts';
import { READABLE_NAMES, READERS, type NamedReader } from './table.ts';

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

/** The readers that the caller or the file itself names. */
function namedReaders(file: TextFile, options: Options<ReadOptions>): NamedReader[] {
  const { readAs } = options.take('readAs');
  if (readAs !== undefined) {
    const keys = READERS.map(({ key }) => key);
    checkValue('readAs', 'The format to read as', oneOf(keys), readAs);
    return READERS.filter(({ key }) => key === readAs);
  }
  // First, since a web page or a program can pass for JSON or for points.
  checkNotForeign(file);
  const signed = READERS.find((reader) => reader.hasSignature?.(file));
  return signed ? [signed] : READERS.filter(({ declaration }) => declaration && file.declares(declaration));
}

/** A file whose format is known gets no hint, which could only be false. */
function unreadable(file: TextFile, faults: string[]): InputError {
  const hint = resemblance(file);
  const { fault } = file.document;
  if (fault) return new InputError([fault.message, hint].join(' ').trim());
  const advice = hint ?? `Interlace reads ${READABLE_NAMES}.`;
  return new InputError([`The file is in no known format, or is damaged. ${advice}`, ...faults].join('\n  '));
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
  const readBy = (reader: NamedReader): NamedReading => ({
    ...reader.read(file, options),
    name: reader.name,
  });
  const named = namedReaders(file, options);
  if (named.length === 1) return readBy(named[0]);
  const readers = named.length > 0 ? named : READERS.filter((reader) => reader.fits?.(file, options));

  const faults: string[] = [];
  const possible: NamedReader[] = [];
  let reading: NamedReading | undefined;
  for (const reader of readers) {
    const result = attempt(() => readBy(reader));
    if (!(result instanceof InputError)) reading = result;
    // A reader that has a question, or objects to an option, has found no fault in the file's shape.
    if (result instanceof InputError && !result.field) faults.push(`As ${reader.name}: ${result.message}`);
    else possible.push(reader);
  }
  if (possible.length === 1) return reading ?? readBy(possible[0]);
  throw possible.length === 0 ? unreadable(file, faults) : whichFormat(possible);
}

function readContent(content: string | Uint8Array, options: Options<ReadOptions>): NamedReading {
  if (typeof content !== 'string' && isNpy(content)) {
    return { ...readPoints(parseNpy(content), options), name: POINTS_NPY.name };
  }
  return recognise(new TextFile(decode(content)), options);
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
