// The grammar of the functions and constants that every formula has.
import { InputError } from '../errors.ts';
import { binary, number, unary, type Expression } from './expression.ts';
import { UNARY_FUNCTIONS, type UnaryFunction } from './functions.ts';
import { OPENERS, OperatorParser } from './operators.ts';
import { twoReadings } from './spelling.ts';

export abstract class CallParser extends OperatorParser {
  /** The constant or the call that starts with the name just read, if the name is one of those. */
  protected builtIn(name: string): Expression | undefined {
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
      case 'if': {
        const [condition, then, otherwise] = call(3);
        return { kind: 'conditional', condition, then, otherwise };
      }
      case 'frac':
        return binary('/', this.atom(), this.atom());
      case 'arange': {
        const [stop, start = number(0)] = call(1, 2).reverse();
        return this.vector(start, binary('-', stop, number(1)));
      }
      default:
        return undefined;
    }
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
}
