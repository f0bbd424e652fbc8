import { InputError, quote } from '../errors.ts';
import { UNARY_FUNCTIONS, type BinaryFunction, type UnaryFunction } from './functions.ts';
import { tokenize, type Token } from './tokenize.ts';

export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'variable'; name: string }
  | { kind: 'unary'; name: UnaryFunction; argument: Expression }
  | { kind: 'binary'; name: BinaryFunction; left: Expression; right: Expression }
  | { kind: 'coordinate'; index: Expression }
  | { kind: 'fold'; name: '+' | '*'; body: Expression };

export interface Vocabulary {
  variables: readonly string[];
  /** Allows x[…], and sum(…) and prod(…), which bind j. */
  coordinates?: boolean;
}

/** Bounds the depth of the tree, so that no formula can overflow the stack. */
const MAX_TOKENS = 1000;

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);
/** Left-associative operators, loosest first. Signs, then ^, then ! bind tighter. */
const PRECEDENCE: BinaryFunction[][] = [
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/'],
];

const binary = (name: BinaryFunction, left: Expression, right: Expression): Expression => ({
  kind: 'binary',
  name,
  left,
  right,
});

/** A number too small for a double becomes a power of ten, which weights can hold. */
function literal(text: string): Expression {
  const [mantissa, exponent] = text
    .split(/e/i)
    .map((part): Expression => ({ kind: 'number', value: Number(part) }));
  if (!exponent || Number(text) > 1e-300) return { kind: 'number', value: Number(text) };
  return binary('*', mantissa, binary('^', { kind: 'number', value: 10 }, exponent));
}

class Parser {
  private position = 0;
  private insideFold = false;

  constructor(
    private readonly tokens: Token[],
    private readonly vocabulary: Vocabulary,
  ) {}

  whole(): Expression {
    const expression = this.operators();
    if (this.tokens[this.position].kind !== 'end') this.unexpected('an operator such as *');
    return expression;
  }

  private take<T extends string>(...symbols: T[]): T | undefined {
    const { kind, text } = this.tokens[this.position];
    const found = kind === 'symbol' ? symbols.find((symbol) => symbol === text) : undefined;
    if (found) this.position++;
    return found;
  }

  private unexpected(wanted: string): never {
    const [previous, token] = [this.tokens[this.position - 1], this.tokens[this.position]];
    const where = previous ? `after ${quote(previous.text)}` : 'at the start';
    const found = token.kind === 'end' ? 'the formula ends' : `found ${quote(token.text)}`;
    throw new InputError(`expected ${wanted} ${where}, but ${found}.`);
  }

  private operators(level = 0): Expression {
    if (level === PRECEDENCE.length) return this.signed();
    let left = this.operators(level + 1);
    for (let name; (name = this.take(...PRECEDENCE[level]));) {
      if (level === 0 && left.kind === 'binary' && PRECEDENCE[0].includes(left.name)) {
        throw new InputError('comparisons do not chain. Write (a < b) * (b < c).');
      }
      left = binary(name, left, this.operators(level + 1));
    }
    return left;
  }

  private signed(): Expression {
    const sign = this.take('+', '-');
    if (sign) return binary(sign, { kind: 'number', value: 0 }, this.signed());
    let operand = this.atom();
    if (this.take('!')) operand = { kind: 'unary', name: 'factorial', argument: operand };
    return this.take('^') ? binary('^', operand, this.signed()) : operand;
  }

  /** A bracketed list of `least` to `most` expressions. */
  private bracketed(wanted: string, least = 1, most = least): Expression[] {
    const closer = CLOSERS.get(this.take(...CLOSERS.keys()) ?? '') ?? this.unexpected(wanted);
    const items = [this.operators()];
    while (items.length < most && this.take(',')) items.push(this.operators());
    if (items.length < least) this.unexpected('a comma and another argument');
    if (!this.take(closer)) this.unexpected(`an operator or the closing bracket ${closer}`);
    return items;
  }

  private atom(): Expression {
    const { kind, text } = this.tokens[this.position];
    if (kind !== 'number' && kind !== 'name') return this.bracketed('a number, a name or a bracket')[0];
    this.position++;
    return kind === 'number' ? literal(text) : this.named(text);
  }

  private named(name: string): Expression {
    const { variables, coordinates } = this.vocabulary;
    const call = (least = 1, most = least): Expression[] => this.bracketed('a bracket', least, most);
    const constant = CONSTANTS.get(name);
    if (constant) return { kind: 'number', value: constant };
    if (variables.includes(name) || (name === 'j' && this.insideFold)) return { kind: 'variable', name };
    if (Object.hasOwn(UNARY_FUNCTIONS, name)) {
      return { kind: 'unary', name: name as UnaryFunction, argument: call()[0] };
    }
    if (name === 'min' || name === 'max') return call(2, Infinity).reduce((x, y) => binary(name, x, y));
    if (name === 'pow') return call(2).reduce((x, y) => binary('^', x, y));
    if (coordinates) {
      if (name === 'x') return { kind: 'coordinate', index: this.bracketed('an index, as in x[1],')[0] };
      if (name === 'sum' || name === 'prod') return this.fold(name === 'sum' ? '+' : '*');
      if (name === 'j') throw new InputError('j has a meaning only inside sum(…) or prod(…).');
    }
    const known = [...variables, ...(coordinates ? ['x[j]', 'sum(…)', 'prod(…)'] : []), 'numbers'].join(', ');
    throw new InputError(
      `unknown name ${quote(name)}. Use ${known} and functions such as sqrt, exp and log.`,
    );
  }

  private fold(name: '+' | '*'): Expression {
    const outer = this.insideFold;
    this.insideFold = true;
    const [body] = this.bracketed('a bracket');
    this.insideFold = outer;
    return { kind: 'fold', name, body };
  }
}

export function parseFormula(formula: string, vocabulary: Vocabulary): Expression {
  const tokens = tokenize(formula);
  if (tokens.length > MAX_TOKENS) throw new InputError(`a formula can have at most ${MAX_TOKENS} parts.`);
  return new Parser(tokens, vocabulary).whole();
}
