import { InputError, quote } from '../errors.ts';
import { tokenize, type Token } from './tokenize.ts';

/** A place in a formula's tokens, with the text behind them for messages. */
export class Cursor {
  position = 0;
  private readonly tokens: Token[];

  constructor(readonly formula: string) {
    this.tokens = tokenize(formula);
  }

  get length(): number {
    return this.tokens.length - 1;
  }

  /** The next token, or one that lies `offset` further on or back. */
  peek(offset = 0): Token {
    return this.tokens[Math.min(this.position + offset, this.tokens.length - 1)];
  }

  advance(): Token {
    return this.tokens[this.position++];
  }

  sees(...symbols: readonly string[]): boolean {
    return this.peek().kind === 'symbol' && symbols.includes(this.peek().text);
  }

  take<T extends string>(...symbols: readonly T[]): T | undefined {
    return this.sees(...symbols) ? (this.advance().text as T) : undefined;
  }

  /** The white space before the next token. */
  gap(): string {
    return this.formula.slice(this.peek(-1).end, this.peek().start);
  }

  /** The text from one position up to another, or up to here. */
  text(from: number, to = this.position): string {
    return this.formula.slice(this.tokens[from].start, this.tokens[to - 1].end).replace(/\s+/g, ' ');
  }

  unexpected(wanted: string): never {
    const token = this.peek();
    const where = this.position > 0 ? `after ${quote(this.peek(-1).text)}` : 'at the start';
    const found = token.kind === 'end' ? 'the formula ends' : `found ${quote(token.text)}`;
    throw new InputError(`expected ${wanted} ${where}, but ${found}.${this.cure()}`);
  }

  /** For the slips that come from other languages. */
  private cure(): string {
    const previous = this.position > 0 ? this.peek(-1).text : '';
    if (this.sees('=')) return ' To compare, write ==.';
    if (this.sees('|') && previous === ')') return ' For "or", write max(a < b, c < d).';
    if (this.sees('/') && previous === '/') return ' For a//b, write floor(a/b).';
    const isOpenSlice = (this.sees(':') && '[('.includes(previous)) || (this.sees(']') && previous === ':');
    return isOpenSlice ? ' There are no slices. Write x[1], or a range as in sum(j = 2..s, x[j]).' : '';
  }
}
