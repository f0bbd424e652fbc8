// What a file format consists of. table.ts lists them all, and docs/architecture.md has the recipe for a new one.
import type { Warning } from '../errors.ts';
import type { DigitalNet } from '../nets/net.ts';
import type { Options } from '../options.ts';
import type { Settings } from '../settings.ts';
import type { BitOrder } from './common/columns.ts';
import type { Body } from './common/conventions.ts';
import type { TextFile } from './common/text-file.ts';

export interface FileFormat {
  /** For people to read. A net that was read keeps it as its `format`, so it must not change. */
  name: string;
  reader?: Reader;
  writer?: Writer;
  /** For the points themselves, which are written piece by piece, since they need not fit in memory. */
  pointWriter?: PointWriter;
  /** Present when the page's export dialog offers the format. */
  listing?: Listing;
}

/** All but `name` answer a question: the `field` of an `InputError` or a warning that has `choices`. */
export interface ReadOptions {
  /** The file's name, as a clue: `.col` means `lsb`, and `alpha2` suggests interlaced matrices. */
  name?: string;
  /** The file's matrices are interlaced already, by this factor. They are split into their components. */
  interlacedBy?: number | string;
  /** The format, for a file that reads in two ways. */
  readAs?: string;
  /** For matrices with no header: whether the top row is the most or the least significant bit. */
  bitOrder?: BitOrder;
  /** For matrices with no header: how many columns each has, where the lines do not show it. */
  columns?: number | string;
  /** For rows of digits with no header: their base. */
  base?: number | string;
  /** For a table of points: whether each point is a row or a column. */
  pointsIn?: 'rows' | 'columns';
}

export interface Reading {
  net: DigitalNet;
  /** The settings that the file states. */
  settings: Partial<Settings>;
  /** What the file says that its numbers are. Where it does not say, its matrices may be interlaced already. */
  body?: Body;
  /** The points were shuffled or sorted, so a first part of them need not be a rule. */
  isUnordered?: boolean;
  /** Whatever had to be assumed. */
  warnings?: Warning[];
}

/**
 * A format is recognised by three kinds of evidence, of which a weaker one counts only where no format has a stronger
 * one. No test of evidence may throw, since each sees the files of every other format.
 */
export interface Reader {
  /** Content that only this format has. */
  hasSignature?(file: TextFile): boolean;
  /** An opening comment that names the format. */
  declaration?: RegExp;
  /** Whether the file has this format's shape. Every format that it fits is tried, and exactly one has to succeed. */
  fits?(file: TextFile, options: Options<ReadOptions>): boolean;
  /**
   * Throws an `InputError` for a damaged file. What the file leaves open, it asks or assumes: see question.ts. It
   * takes only the options that it needs, so that the others get a warning.
   */
  read(file: TextFile, options: Options<ReadOptions>): Reading;
  /** What help calls the format, if not `name`. The formats of one tool share it. */
  knownAs?: string;
}

export interface PointStream {
  s: number;
  count: number;
  /** The points in blocks, which fill `all` if it is given. Otherwise each overwrites the one before. */
  blocks(all?: Float64Array): Iterable<Float64Array>;
}

export type PointWriter = (points: PointStream) => Iterable<string | Uint8Array<ArrayBuffer>>;

/** A net's bound, where it can be had, and the settings that a file may claim beside it. */
export interface Judgement {
  bound: number | undefined;
  settings: Settings;
}

export interface WriteRequest {
  /** The format's key in the table. */
  format: string;
  /** The writer's own `body`. */
  body: Body;
  net: DigitalNet;
  settings: Settings;
  /** What the file has to say about using its points. */
  usage: string[];
  /** It takes time, so only a format with a place for a bound calls it. */
  judge(): Judgement;
  warn(warning: Warning): void;
  maxDigits?: number;
}

export interface Written {
  text: string;
  warnings: Warning[];
}

export interface Writer {
  /** What the file's numbers are. Everything that is said about using them follows from this: see `conventions`. */
  body: Body;
  /** Whether the caller may choose how many digits a column keeps. */
  takesMaxDigits?: true;
  /** What the tool that the format is for has to be told, to read and randomize it rightly. */
  toolAdvice?(net: DigitalNet, isForShiftsOnly: boolean, maxDigits?: number): string[];
  /** Set for a format that has no place for comments. Whoever hands it out says what it cannot. */
  isBare?: true;
  write(request: WriteRequest): string;
}

export interface Listing {
  /** Its name in a menu. */
  label: string;
  /** What a file's name ends with. */
  ending: string;
  /** One sentence, for the dialog and for the command line's help. */
  help: string;
}
