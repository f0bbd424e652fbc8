import { InputError } from '../../errors.ts';
import { Cursor, splitDocument, type Document, type Line } from './lines.ts';

/** A file's text, and the views of it that readers share. It is split into lines only if a reader asks. */
export class TextFile {
  readonly text: string;
  private split: Document | undefined;

  constructor(text: string) {
    this.text = text;
  }

  private get document(): Document {
    this.split ??= splitDocument(this.text);
    return this.split;
  }

  /** The comments and titles before the first number, without their markers. */
  get heading(): string[] {
    return this.document.heading;
  }

  /** Whether a line of the heading matches, once its spacing is plain and any further comment on it is gone. */
  declares(pattern: RegExp): boolean {
    return this.heading.some((line) => pattern.test(line.replace(/\s*(#|\/\/).*/, '').replace(/\s+/g, ' ')));
  }

  /**
   * How many lines hold one number each, before the first that holds more. It is Infinity if all of them do, and
   * undefined if the file is not made of whole numbers.
   */
  get headerLength(): number | undefined {
    const { lines, fault } = this.document;
    if (fault || lines.length === 0) return undefined;
    const length = lines.findIndex(({ words }) => words.length > 1);
    return length < 0 ? Infinity : length;
  }

  /** Whether the header could have one of these lengths. With one number on every line, it could have any. */
  hasHeaderOf(...lengths: number[]): boolean {
    return [...lengths, Infinity].some((length) => length === this.headerLength);
  }

  /** Why the file is not made of whole numbers, if it is not. */
  get fault(): InputError | undefined {
    const { lines, fault } = this.document;
    return fault ?? (lines.length === 0 ? new InputError('The file has no numbers in it.') : undefined);
  }

  /** The lines of whole numbers. Throws if the file has anything else below its heading. */
  lines(): Line[] {
    if (this.fault) throw this.fault;
    return this.document.lines;
  }

  cursor(): Cursor {
    return new Cursor(this.lines());
  }
}
