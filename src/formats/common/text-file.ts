import { linesOf } from '../../delimited.ts';
import { InputError, quote } from '../../errors.ts';
import { Cursor, errorAt, MAX_LINES, TOO_LONG, type Line } from './lines.ts';

interface Document {
  heading: string[];
  lines: Line[];
  /** Why the file is not made of whole numbers, if it is not. */
  fault?: InputError;
}

const isWhole = (word: string): boolean => /^\d+$/.test(word);

/** Longer than any column can be. It keeps a runaway line from costing quadratic time. */
const MAX_WORD = 3000;

/** A damaged line of numbers must not pass for a title, so at most half of a title's words start like numbers. */
function isTitle(words: string[]): boolean {
  return 2 * words.filter((word) => /^[-+]?[\d.,;]/.test(word)).length <= words.length;
}

function splitDocument(text: string): Document {
  const heading: string[] = [];
  const lines: Line[] = [];
  for (const [number, raw] of linesOf(text)) {
    if (!/[^\s,;]/.test(raw)) continue;
    if (heading.length + lines.length >= MAX_LINES)
      return { heading, lines, fault: new InputError(TOO_LONG) };
    const marker = /#|\/\//.exec(raw);
    // A spreadsheet parts numbers by semicolons, and fills short rows with them.
    const content = raw.slice(0, marker?.index).replaceAll(';', ' ').trim();
    const words = content.split(/\s+/);
    const line = { number, words };
    const bad = words.find((word) => !isWhole(word) || word.length > MAX_WORD);
    if (bad === undefined) {
      lines.push(line);
    } else if (lines.length === 0 && isTitle(words)) {
      heading.push(raw.replace(/^\s*(#+|\/\/+)/, '').trim());
    } else if (content) {
      const cause = isWhole(bad) ? 'too long' : 'not a whole number in plain digits';
      return { heading, lines, fault: errorAt(line, `${quote(bad)} is ${cause}.`) };
    }
  }
  const fault = lines.length === 0 ? new InputError('The file has no numbers in it.') : undefined;
  return { heading, lines, fault };
}

/** A file's text, and the views of it that readers share. It is split into lines only if a reader asks. */
export class TextFile {
  private split: Document | undefined;

  constructor(readonly text: string) {}

  get document(): Document {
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
    if (fault) return undefined;
    const length = lines.findIndex(({ words }) => words.length > 1);
    return length < 0 ? Infinity : length;
  }

  /** Whether the header could have one of these lengths. With one number on every line, it could have any. */
  hasHeaderOf(...lengths: number[]): boolean {
    return [...lengths, Infinity].some((length) => length === this.headerLength);
  }

  /** The lines of whole numbers. Throws if the file has anything else below its heading. */
  lines(): Line[] {
    const { lines, fault } = this.document;
    if (fault) throw fault;
    return lines;
  }

  cursor(): Cursor {
    return new Cursor(this.lines());
  }
}
