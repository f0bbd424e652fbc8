// The grammar of the functions and constants that every formula has.
import { InputError, quote } from '../errors.ts';
import { binary, checked, number, unary, type Expression } from './expression.ts';
import { UNARY_FUNCTIONS, type UnaryFunction } from './functions.ts';
import { OPENERS, OperatorParser } from './operators.ts';
import { twoReadings } from './spelling.ts';

/** What SciPy and R call the parameters of a normal distribution. */
const MEAN = ['loc', 'mean'];
const DEVIATION = ['scale', 'sd'];

function checkDeviation(value: number): void {
  if (value < 0) throw new InputError(`a standard deviation cannot be negative, as ${value} is.`);
}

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
        if (this.cursor.formula.includes(' else '))
          throw new InputError('for a choice, write if(condition, a, b).');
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
    if ((name === 'norminv' || name === 'normcdf') && cursor.take('(')) {
      return this.enclosed(')', () => this.normal(name));
    }
    const mayBeDegree = name === 'sqrt' && cursor.sees('[');
    const start = cursor.position;
    const [argument] = this.bracketed('a bracket');
    if (name === 'round') return this.rounded(argument, cursor.text(start));
    if (mayBeDegree && this.seesFactor()) return binary('^', this.atom(), binary('/', number(1), argument));
    return unary(name, argument);
  }

  /** The arguments of norminv(p, mean, deviation) or normcdf(z, mean, deviation). The last two are optional. */
  private normal(name: 'norminv' | 'normcdf'): Expression {
    const { cursor } = this;
    const argument = this.item();
    const given = new Map<string[], Expression>();
    while (given.size < 2 && cursor.take(this.separator)) {
      let parameter = given.size === 0 ? MEAN : DEVIATION;
      if (cursor.peek(1).text === '=') {
        const key = cursor.peek().text;
        if (![...MEAN, ...DEVIATION].includes(key)) cursor.unexpected('loc, scale, mean or sd');
        parameter = MEAN.includes(key) ? MEAN : DEVIATION;
        cursor.position += 2;
      }
      if (given.has(parameter)) throw new InputError(`${quote(parameter.join(' or '))} is given twice.`);
      given.set(parameter, this.item());
    }
    if (given.size === 0) return unary(name, argument);
    const mean = given.get(MEAN) ?? number(0);
    const deviation = checked(given.get(DEVIATION) ?? number(1), checkDeviation);
    if (name === 'norminv') return binary('+', mean, binary('*', deviation, unary(name, argument)));
    return unary(name, binary('/', binary('-', argument, mean), deviation));
  }

  /** We round a half up. MATLAB and spreadsheets round it away from 0, and Python and R to the even number. */
  private rounded(argument: Expression, bracket: string): Expression {
    const { readings } = this;
    const isAway = readings.isFrom('MATLAB', 'spreadsheet');
    const isEven = readings.isFrom('NumPy');
    const check = (half: number): void => {
      if (Math.abs(half % 1) !== 0.5) return;
      const differsFromAway = half < 0 && !isEven;
      const differsFromEven = Math.round(half) % 2 !== 0 && !isAway;
      if (!differsFromAway && !differsFromEven) return;
      const up = `floor(${bracket} + 1/2)`;
      const where = differsFromAway ? 'MATLAB and spreadsheets' : 'Python and R';
      const advice = `At ${half} it is ${half + 0.5} here, and ${half - 0.5} in ${where}. Write ${quote(up)} to round a half up, or ${quote(`ceil(${bracket} - 1/2)`)} to round it down.`;
      readings.report(`round${bracket}`, up, advice, isAway || isEven);
    };
    return unary('round', checked(argument, check));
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
