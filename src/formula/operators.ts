// The grammar of operators and brackets. Where the notations that we take disagree, the text is refused with both
// readings, or reported to readings.ts. What names mean is in calls.ts and parse.ts.
import { InputError } from '../errors.ts';
import { Cursor } from './cursor.ts';
import { binary, isComparison, literal, number, unary, type Expression } from './expression.ts';
import type { Readings } from './readings.ts';
import { twoReadings } from './spelling.ts';
import { MAX_TOKENS } from './tokenize.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
export const OPENERS = Object.keys(CLOSERS);
const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='] as const;

/** From loosest to tightest: comparisons, sums, products, signs, ^ and !. */
export abstract class OperatorParser {
  readonly cursor: Cursor;
  /** A spreadsheet's formula starts with =. There -a^b is (-a)^b. */
  protected readonly isSpreadsheet: boolean;
  /** In MATLAB and in spreadsheets a^b^c is (a^b)^c. */
  private readonly hasPowersFromLeft: boolean;
  /** Spreadsheets that have decimal commas put semicolons between arguments. */
  protected readonly separator: string;
  /** What closes each of the brackets that are open. */
  private readonly closers: string[] = [];
  /** The positions of the power that ended last. */
  private lastPower?: { start: number; exponent: number; end: number };

  constructor(
    formula: string,
    protected readonly readings: Readings,
  ) {
    this.cursor = new Cursor(formula);
    this.isSpreadsheet = this.cursor.take('=') !== undefined;
    this.hasPowersFromLeft = this.isSpreadsheet || /(?<!\d)\.[*/^]/.test(formula);
    this.separator = formula.includes(',') || !formula.includes(';') ? ',' : ';';
  }

  /** The operand that starts with the name just read. */
  protected abstract named(name: string): Expression;

  /** The vector first:last. */
  protected abstract vector(first: Expression, last: Expression): Expression;

  protected comparison(): Expression {
    const left = this.sum();
    const name = this.cursor.take(...COMPARISONS);
    if (!name) return left;
    const right = this.sum();
    if (this.cursor.sees(...COMPARISONS)) {
      throw new InputError('comparisons do not chain. Write (a < b) * (b < c).');
    }
    return binary(name, left, right);
  }

  protected sum(): Expression {
    const { cursor, readings } = this;
    const start = cursor.position;
    let left = this.product();
    for (let name; (name = cursor.take('+', '-'));) {
      const sign = cursor.position - 1;
      const right = this.product();
      // NumPy's True + True is True.
      if (name === '+' && isComparison(left) && isComparison(right) && readings.isFrom('NumPy')) {
        const a = cursor.text(start, sign);
        const b = cursor.text(sign + 1);
        readings.differ(cursor.text(start), `1*${a} + ${b}`, `max(${a}, ${b})`, 'NumPy', false);
      }
      left = binary(name, left, right);
    }
    return left;
  }

  protected product(): Expression {
    const { cursor } = this;
    const start = cursor.position;
    let left = this.signed();
    /** Where the last factor starts, if it divides. */
    let divisor: number | undefined;
    for (;;) {
      const name = cursor.take('*', '/');
      if (!name && !this.seesFactor()) return left;
      if (!name) this.checkJuxtaposition(start, divisor);
      divisor = name === '/' ? cursor.position : undefined;
      left = binary(name ?? '*', left, this.signed());
    }
  }

  /** Whether a factor follows with no * before it, as in 2j or j(j + 1). */
  protected seesFactor(): boolean {
    const { cursor } = this;
    const previous = cursor.peek(-1);
    const next = cursor.peek();
    // Otherwise a list, or a number with a slip in it, would pass for a product.
    if (next.kind === 'number') return previous.kind !== 'number' && cursor.peek(1).text === '^';
    // 1e-j is not 1·e − j.
    if (next.text === 'e' && previous.kind === 'number') return cursor.peek(1).text === '^';
    // (a) | (b) | (c) is not a·|b|·c.
    if (cursor.sees('|')) return this.closers.at(-1) !== '|' && previous.text !== ')';
    return next.kind === 'name' || cursor.sees('(', '{');
  }

  /** Refuses 1/2j and 2^2j. The product so far starts at `start`. */
  private checkJuxtaposition(start: number, divisor: number | undefined): void {
    const { cursor } = this;
    const here = cursor.position;
    const refuse = (from: number, operator: string, operand: number): never => {
      this.signed();
      const head = cursor.text(from, operand - 1) + operator;
      const middle = cursor.text(operand, here);
      const tail = cursor.text(here);
      throw twoReadings(cursor.text(from), `(${head}${middle})*${tail}`, `${head}(${middle}*${tail})`);
    };
    if (divisor !== undefined) refuse(start, '/', divisor);
    const power = this.powerEndingHere();
    if (!power || OPENERS.includes(cursor.peek(power.exponent - here).text)) return;
    const isSetApart = power.exponent === here - 1 && cursor.peek(-1).kind === 'number' && cursor.gap();
    if (!isSetApart) refuse(power.start, '^', power.exponent);
  }

  private powerEndingHere(): { start: number; exponent: number } | undefined {
    return this.lastPower?.end === this.cursor.position ? this.lastPower : undefined;
  }

  protected signed(): Expression {
    const { cursor } = this;
    const sign = cursor.take('+', '-');
    if (!sign) return this.power();
    const operand = this.signed();
    const power = this.powerEndingHere();
    if (power && sign === '-' && this.isSpreadsheet) {
      const base = cursor.text(power.start, power.exponent - 1);
      const exponent = cursor.text(power.exponent);
      throw twoReadings(`-${base}^${exponent}`, `-(${base}^${exponent})`, `(-${base})^${exponent}`);
    }
    return binary(sign, number(0), operand);
  }

  private power(): Expression {
    const { cursor } = this;
    const start = cursor.position;
    let base = this.atom();
    if (cursor.take('!')) base = unary('factorial', base);
    if (!cursor.take('^')) return base;
    const exponent = cursor.position;
    const result = binary('^', base, this.signed());
    const inner = this.powerEndingHere();
    if (inner) {
      const a = cursor.text(start, exponent - 1);
      const b = cursor.text(exponent, inner.exponent - 1);
      const c = cursor.text(inner.exponent);
      this.checkTower(cursor.text(start), `(${a}^${b})^${c}`, `${a}^(${b}^${c})`);
    }
    this.lastPower = { start, exponent, end: cursor.position };
    return result;
  }

  private checkTower(text: string, fromLeft: string, fromRight: string): void {
    if (this.hasPowersFromLeft) throw twoReadings(text, fromLeft, fromRight);
    const isSure = this.readings.isFrom('MATLAB');
    if (isSure || /\bx\(/.test(this.cursor.formula))
      this.readings.differ(text, fromRight, fromLeft, 'MATLAB', isSure);
  }

  protected atom(): Expression {
    const { cursor } = this;
    if (cursor.peek().kind === 'number') return literal(cursor.advance().text);
    if (cursor.peek().kind === 'name') return this.named(cursor.advance().text);
    if (cursor.take('|'))
      return unary(
        'abs',
        this.enclosed('|', () => this.comparison()),
      );
    return this.bracketed('a number, a name or a bracket')[0];
  }

  protected enclosed<T>(closer: string, read: () => T): T {
    if (2 * this.closers.push(closer) > MAX_TOKENS) throw new InputError('too many brackets are left open.');
    const inside = read();
    this.closers.pop();
    if (!this.cursor.take(closer)) this.cursor.unexpected(`an operator or the closing bracket ${closer}`);
    return inside;
  }

  /** A bracketed list of `least` to `most` expressions. */
  protected bracketed(wanted: string, least = 1, most = least): Expression[] {
    const { cursor } = this;
    const opener = cursor.take(...OPENERS) ?? cursor.unexpected(wanted);
    return this.enclosed(CLOSERS[opener], () => {
      const items = [this.item()];
      while (items.length < most && cursor.take(this.separator)) items.push(this.item());
      if (items.length < least) cursor.unexpected('a comma and another argument');
      return items;
    });
  }

  /** An expression, or a vector such as 1:s. R reads 1:s+1 as (1:s)+1, and MATLAB as 1:(s+1). */
  protected item(): Expression {
    const { cursor } = this;
    const start = cursor.position;
    const first = this.comparison();
    if (!cursor.take(':')) return first;
    const colon = cursor.position - 1;
    if (colon > start + 1) throw new InputError('start a vector with a number, as in (1:s).');
    const last = this.signed();
    if (cursor.sees('+', '-', '*', '/')) {
      const end = cursor.position;
      cursor.advance();
      this.sum();
      const upper = cursor.text(colon + 1);
      const rest = cursor.text(end);
      throw twoReadings(
        cursor.text(start),
        `${cursor.text(start, colon)}:(${upper})`,
        `(${cursor.text(start, end)})${rest}`,
      );
    }
    return this.vector(first, last);
  }
}
