import { grouped, InputError, plural, quote } from '../../errors.ts';

/** A line of whole numbers, kept as text so that those past 2^53 stay exact. */
export interface Line {
  number: number;
  words: string[];
}

export function errorAt(line: Pick<Line, 'number'>, message: string): InputError {
  return new InputError(`Line ${line.number}: ${message}`);
}

/** A line takes some 160 bytes however short it is. Joe and Kuo's 21,201 matrices have a third as many rows. */
export const MAX_LINES = 2 ** 21;
export const TOO_LONG = `The file has more than ${grouped(MAX_LINES)} rows, which no net needs.`;

/** Reads a file from the top: header values, one to a line, and then a body. */
export class Cursor {
  private position = 0;

  constructor(private readonly lines: Line[]) {}

  /** The line that was read last. */
  get line(): Line {
    return this.lines[Math.max(this.position - 1, 0)];
  }

  /** The lines that are left. */
  peek(): Line[] {
    return this.lines.slice(this.position);
  }

  big(name: string): bigint {
    const line = this.lines[this.position];
    if (!line) throw errorAt(this.line, `the file ends here, before ${name}. Is it cut short?`);
    this.position++;
    if (line.words.length > 1)
      throw errorAt(line, `expected ${name} alone on this line, but found ${line.words.length} numbers.`);
    return BigInt(line.words[0]);
  }

  value(name: string, least: number, most: number): number {
    const value = this.big(name);
    if (value >= least && value <= most) return Number(value);
    const range = least === most ? `${least}` : `from ${least} to ${most}`;
    throw errorAt(this.line, `${name} must be ${range}, not ${quote(String(value))}.`);
  }

  /** The next lines, up to `count` of them, whatever they hold. */
  skip(count: number): Line[] {
    const lines = this.lines.slice(this.position, this.position + count);
    this.position += lines.length;
    return lines;
  }

  /** The next `count` lines, which must have `width` numbers each. */
  take(count: number, width: number, things: string): Line[] {
    const lines = this.skip(count);
    const uneven = lines.find(({ words }) => words.length !== width);
    if (uneven) {
      throw errorAt(uneven, `expected ${plural(width, 'number')}, but found ${uneven.words.length}.`);
    }
    if (lines.length < count) {
      throw errorAt(
        this.line,
        `the file ends after ${lines.length} of its ${count} ${things}. Is it cut short?`,
      );
    }
    return lines;
  }

  /** The same, for the lines that end the file. */
  body(count: number, width: number, things: string): Line[] {
    const lines = this.take(count, width, things);
    const surplus = this.lines[this.position];
    if (surplus) throw errorAt(surplus, `the header states ${count} ${things}, but there are more.`);
    return lines;
  }
}

/** The numbers, `width` to a line, however the file breaks its lines. */
export function regroup(lines: Line[], width: number): Line[] {
  const groups: Line[] = [];
  let count = 0;
  for (const { number, words } of lines) {
    for (const word of words) {
      if (count++ % width === 0) groups.push({ number, words: [] });
      if (groups.length > MAX_LINES) throw new InputError(TOO_LONG);
      groups[groups.length - 1].words.push(word);
    }
  }
  return groups;
}

export const countNumbers = (lines: Line[]): number =>
  lines.reduce((sum, { words }) => sum + words.length, 0);
