// The stored format interlace-journal, version 1: one JSON object to a line. docs/models.md describes it.
import { isDeepStrictEqual } from 'node:util';
import { grouped, InputError, type Warning } from '../../errors.ts';
import type { LineFile } from './line-file.ts';
import { parseObject } from './outside.ts';

const FORMAT = 'interlace-journal';
const VERSION = 1;
const SIGNATURE = new RegExp(`"format":\\s*"${FORMAT}"`);
const SIGNATURE_BYTES = 4096;

/** What a journal belongs to. */
export interface Subject {
  model: { integrand: string } | { command: string } | { umbridge: string; name: string; config: object };
  s: number;
}

/** The SHA-256 of each file of a program, by its name in the command. */
export type Digests = Record<string, string>;

export type Entry =
  | { x: number[]; y: number[] }
  | { batch: number; points: number[][] }
  | { batch: number; lines: number[][] }
  | { batch: number; closed: true }
  | { files: Digests };

export interface OpenBatch {
  points: number[][];
  lines: number[][];
}

export interface Contents {
  /** By `keyOf` the point. */
  values: Map<string, number[]>;
  /** The batches that were cut short, by their number, oldest first. */
  batches: Map<number, OpenBatch>;
  lastBatch: number;
  files: Digests;
  warnings: Warning[];
}

/** A point's bytes, as text. −0 counts as 0, which is what JSON and a program get. */
export function keyOf(point: ArrayLike<number>): string {
  const coordinates = new Float64Array(point.length);
  for (let j = 0; j < point.length; j++) coordinates[j] = point[j] + 0;
  return Buffer.from(coordinates.buffer).toString('latin1');
}

export const pointOf = (key: string): number[] => [
  ...new Float64Array(Uint8Array.from(Buffer.from(key, 'latin1')).buffer),
];

export const lineOf = (entry: Entry): string => `${JSON.stringify(entry)}\n`;

const refusal = (message: string): InputError => new InputError(message, 'journal');
const noJournal = (path: string): InputError =>
  refusal(
    `${path} is no journal, to judge by its first line, and is left as it is. Give --journal the name of a journal, or of a new file.`,
  );

function checkHeader(text: string, path: string, subject: Subject): void {
  const { format, version, model, s } = parseObject(text) ?? {};
  if (format !== FORMAT || !Number.isInteger(version)) throw noJournal(path);
  if (version !== VERSION) {
    throw refusal(
      `${path} is a journal of version ${version}, and this release reads ${VERSION}. Update Interlace.`,
    );
  }
  if (isDeepStrictEqual({ model, s }, subject)) return;
  throw refusal(
    `${path} is the journal of another model.\n  It has:    ${JSON.stringify({ model, s })}\n  This run:  ${JSON.stringify(subject)}\n` +
      'Give --journal a new file. If it is the same model after all, say so in the first line of the journal.',
  );
}

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.length > 0 && value.every(Number.isFinite);
const isRows = (value: unknown): value is number[][] => Array.isArray(value) && value.every(isNumbers);

/** Adds a line to what is known, and says whether it could be understood. */
function takeEntry(text: string, s: number, contents: Contents): boolean {
  const { x, y, batch, points, lines, closed, files } = parseObject(text) ?? {};
  if (isNumbers(x) && x.length === s && isNumbers(y)) {
    const key = keyOf(x);
    if (!contents.values.has(key)) contents.values.set(key, y);
  } else if (typeof files === 'object' && files !== null) {
    contents.files = files as Digests;
  } else if (typeof batch === 'number') {
    contents.lastBatch = Math.max(contents.lastBatch, batch);
    const open = contents.batches.get(batch);
    if (isRows(points)) contents.batches.set(batch, { points, lines: [] });
    else if (isRows(lines)) lines.forEach((line) => open?.lines.push(line));
    else if (closed === true) contents.batches.delete(batch);
    else return false;
    if (open && open.lines.length > open.points.length) contents.batches.delete(batch);
  } else {
    return false;
  }
  return true;
}

/** Reads a journal, or starts one in an empty file, and leaves it ready for more lines. */
export function readJournal(file: LineFile, path: string, subject: Subject): Contents {
  const contents: Contents = { values: new Map(), batches: new Map(), lastBatch: 0, files: {}, warnings: [] };
  const header = JSON.stringify({ format: FORMAT, version: VERSION, ...subject });
  const start = file.start(Buffer.byteLength(header) + SIGNATURE_BYTES);
  // A first run may have been killed before its header was whole.
  if (header.startsWith(start.trimEnd()) && [...file.lines()].every(({ text }) => header.startsWith(text))) {
    file.keep(0);
    file.append(`${header}\n`);
    return contents;
  }
  if (start.includes([...FORMAT].join('\0')))
    throw refusal(`${path} has been saved as UTF-16. Save it as UTF-8.`);
  if (!SIGNATURE.test(start)) throw noJournal(path);

  const damaged: number[] = [];
  let number = 0;
  let kept = 0;
  let lacksNewline = false;
  for (const { text, end, isWhole } of file.lines()) {
    number++;
    if (text === '') continue;
    if (kept === 0) {
      checkHeader(text, path, subject);
    } else if (!takeEntry(text, subject.s, contents)) {
      // A torn last line is what a kill leaves, and is cut off.
      if (!isWhole) continue;
      damaged.push(number);
      // It may have been a line of any open batch, whose later lines would then be out of step.
      contents.batches.clear();
    }
    kept = end;
    lacksNewline = !isWhole;
  }
  file.keep(kept);
  if (lacksNewline) file.append('\n');
  if (damaged.length > 0) {
    const others = damaged.length > 1 ? `, and so are ${grouped(damaged.length - 1)} more` : '';
    const message = `Line ${damaged[0]} of ${path} is damaged${others}. What is missing is computed again.`;
    contents.warnings.push({ code: 'damaged-journal', field: 'journal', message });
  }
  return contents;
}
