import { InputError, quote } from '../errors.ts';
import { binary, number, unary, type Expression } from './expression.ts';
import { UNARY_FUNCTIONS, type UnaryFunction } from './functions.ts';
import { OPENERS, OperatorParser } from './operators.ts';
import { checkFalseFriend, respell, standardName, twoReadings, withoutLabel } from './spelling.ts';

export interface Vocabulary {
  variables: readonly string[];
  /** The variable that counts the terms of a sequence. A vector such as 1:s runs along with it. */
  index?: string;
  /** Allows x[…], and sum(…) and prod(…), which bind j. */
  coordinates?: boolean;
}

class Parser extends OperatorParser {
  private insideFold = false;

  constructor(
    formula: string,
    private readonly vocabulary: Vocabulary,
  ) {
    super(formula);
  }

  whole(): Expression {
    const expression = this.item();
    this.cursor.take(';');
    if (this.cursor.peek().kind !== 'end') this.cursor.unexpected('an operator such as *');
    return expression;
  }

  protected vector(first: Expression, last: Expression): Expression {
    const index = this.insideFold ? 'j' : this.vocabulary.index;
    if (!index) throw new InputError('a vector such as 1:s cannot stand here.');
    return { kind: 'vector', first, last, index };
  }

  protected named(written: string): Expression {
    const { variables, coordinates } = this.vocabulary;
    if (variables.includes(written) || (written === 'j' && this.insideFold)) {
      return { kind: 'variable', name: written };
    }
    checkFalseFriend(written);
    const name = standardName(written);
    if (Object.hasOwn(UNARY_FUNCTIONS, name)) return this.application(name as UnaryFunction);
    const call = (least: number, most = least): Expression[] => this.bracketed('a bracket', least, most);
    switch (name) {
      case 'e':
        return number(Math.E);
      case 'pi':
        // A spreadsheet's PI().
        if (this.cursor.sees('(') && this.cursor.peek(1).text === ')') this.cursor.position += 2;
        return number(Math.PI);
      case 'min':
      case 'max':
        return call(2, Infinity).reduce((x, y) => binary(name, x, y));
      case 'pow':
        return call(2).reduce((x, y) => binary('^', x, y));
      case 'delta':
        return call(2).reduce((x, y) => binary('==', x, y));
      case 'frac':
        return binary('/', this.atom(), this.atom());
      case 'arange': {
        const [stop, start = number(0)] = call(1, 2).reverse();
        return this.vector(start, binary('-', stop, number(1)));
      }
    }
    if (coordinates) {
      if (name === 'x') return this.coordinate();
      if (name === 'sum' || name === 'prod') return this.fold(name === 'sum' ? '+' : '*');
      if (name === 'j') throw new InputError('j has a meaning only inside sum(…) or prod(…).');
    }
    const known = [...variables, ...(coordinates ? ['x[j]', 'sum(…)', 'prod(…)'] : []), 'numbers'].join(', ');
    throw new InputError(
      `unknown name ${quote(written)}. Use ${known} and functions such as sqrt, exp and log.`,
    );
  }

  /** f(a), and what LaTeX has besides: f a, f^2(a), and sqrt[n]{a}. */
  private application(name: UnaryFunction): Expression {
    const { cursor } = this;
    if (cursor.take('^')) {
      const exponent = this.atom();
      if (exponent.kind !== 'number')
        throw new InputError(
          `for a power write ${name}(a)^b, and call an inverse by its name, such as asin.`,
        );
      return binary('^', this.application(name), exponent);
    }
    if (!cursor.sees(...OPENERS)) return unary(name, this.bareArgument(name));
    const mayBeDegree = name === 'sqrt' && cursor.sees('[');
    const [argument] = this.bracketed('a bracket');
    if (mayBeDegree && this.seesFactor()) return binary('^', this.atom(), binary('/', number(1), argument));
    return unary(name, argument);
  }

  /** Nothing says where the argument of sin 2x or log j^2 ends, so only a single operand goes without brackets. */
  private bareArgument(name: string): Expression {
    const { cursor } = this;
    const start = cursor.position;
    if (cursor.peek().kind !== 'name' && cursor.peek().kind !== 'number' && !cursor.sees('|')) {
      cursor.unexpected('a bracket');
    }
    const argument = this.atom();
    const end = cursor.position;
    const operator = cursor.take('^', '*', '/', '!');
    if (!operator && (!this.seesFactor() || Object.hasOwn(UNARY_FUNCTIONS, cursor.peek().text)))
      return argument;
    if (operator !== '!') this.product();
    const head = cursor.text(start, end);
    const tail = (operator ? '' : '*') + cursor.text(end);
    throw twoReadings(`${name} ${cursor.text(start)}`, `${name}(${head}${tail})`, `${name}(${head})${tail}`);
  }

  /** In a sum or product, x alone is x[j], as in NumPy's sum(x**2). */
  private coordinate(): Expression {
    if (this.insideFold && !this.cursor.sees(...OPENERS)) {
      return { kind: 'coordinate', index: { kind: 'variable', name: 'j' } };
    }
    return { kind: 'coordinate', index: this.bracketed('an index, as in x[1],')[0] };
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
  // MATLAB's anonymous functions.
  const body = withoutLabel(formula).replace(/^\s*@\([a-z, ]*\)/, '');
  return new Parser(respell(body), vocabulary).whole();
}
