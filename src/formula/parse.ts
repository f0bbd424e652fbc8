// The grammar of a formula's own names: variables, coordinates, sums and products, and definitions.
import { InputError, quote } from '../errors.ts';
import { CallParser } from './calls.ts';
import { number, variable, type Definition, type Expression } from './expression.ts';
import { OPENERS } from './operators.ts';
import { Scope, type Vocabulary } from './scope.ts';
import { checkFalseFriend, respell, standardName, twoReadings, withoutLabel } from './spelling.ts';
import { splitStatements } from './statements.ts';
import { checkLength } from './tokenize.ts';

interface Range {
  index: string;
  first: Expression;
  last: Expression;
}

/** Reads one statement. */
class Parser extends CallParser {
  constructor(
    statement: string,
    private readonly scope: Scope,
  ) {
    super(respell(statement));
  }

  whole(): Expression {
    const expression = this.item();
    if (this.cursor.peek().kind !== 'end') this.cursor.unexpected('an operator such as *');
    return expression;
  }

  /** name = …, or name[index] = … */
  definition(): Definition {
    const { cursor, scope } = this;
    const [, name, index] =
      /^\s*(\p{L}[\p{L}\w]*)\s*(?:[[(](\p{L}\w*)[\])]\s*)?(?:=(?!=)|<-)/u.exec(cursor.formula) ?? [];
    if (!name) {
      throw new InputError(
        `${quote(cursor.formula.trim())} defines nothing. Before the last part, write definitions such as a = 2; or y[j] = j/2;`,
      );
    }
    if (cursor.peek().text !== name)
      throw new InputError(`${quote(name)} is a coordinate. Choose another name.`);
    scope.checkFree(name);
    while (!cursor.take('=', '-')) cursor.advance();
    return { name, index, body: index ? scope.withIndex(index, false, () => this.whole()) : this.whole() };
  }

  /** With a variable d, 2d-1 is not only a number. */
  protected override atom(): Expression {
    const { kind, text } = this.cursor.peek();
    const [, factor, letter, rest] = (kind === 'number' && /^(.*)([dDE])([-+].*)$/.exec(text)) || [];
    if (letter && this.scope.names.includes(letter)) {
      throw twoReadings(text, `${factor}*${letter}${rest}`, `${factor}e${rest}`);
    }
    return super.atom();
  }

  protected vector(first: Expression, last: Expression): Expression {
    const index = this.scope.implicitIndex;
    if (!index) throw new InputError('a vector such as 1:s cannot stand here.');
    return { kind: 'vector', first, last, index };
  }

  protected named(written: string): Expression {
    const { scope } = this;
    if (scope.hasVariable(written)) return variable(written);
    const definition = scope.definitions.get(written);
    if (definition) {
      const argument = definition.index ? this.bracketed(`an index, as in ${written}[1],`)[0] : undefined;
      return { kind: 'reference', definition, argument };
    }
    checkFalseFriend(written);
    const name = standardName(written);
    if (name === 'sum' || name === 'prod') return this.fold(name);
    if (name === 'sum_' || name === 'prod_') return this.typesetFold(name.slice(0, -1));
    const { coordinates } = scope.vocabulary;
    if (coordinates && name === 'x') return this.coordinate();
    if (coordinates && name === 'j') throw new InputError('j has a meaning only inside sum(…) or prod(…).');
    const builtIn = this.builtIn(name);
    if (builtIn) return builtIn;
    const known = [...scope.names, ...(coordinates ? ['x[j]', 'sum(…)', 'prod(…)'] : []), 'numbers'].join(
      ', ',
    );
    throw new InputError(
      `unknown name ${quote(written)}. Use ${known} and functions such as sqrt, exp and log.`,
    );
  }

  /** In a sum or product with no range, x alone is x[j], as in NumPy's sum(x**2). */
  private coordinate(): Expression {
    const index = this.scope.implicitIndex;
    if (index && !this.cursor.sees(...OPENERS)) return { kind: 'coordinate', index: variable(index) };
    return { kind: 'coordinate', index: this.bracketed('an index, as in x[1],')[0] };
  }

  private indexName(): string {
    if (this.cursor.peek().kind !== 'name') this.cursor.unexpected('the name of an index');
    return this.cursor.advance().text;
  }

  private overCoordinates(name: string, index: string): Range {
    if (this.scope.vocabulary.coordinates) return { index, first: number(1), last: variable('s') };
    throw new InputError(`state the range, as in ${name}(i = 1..s, 1/i).`);
  }

  private foldOver(name: string, range: Range, isImplicit: boolean, read: () => Expression): Expression {
    const body = this.scope.withIndex(range.index, isImplicit, read);
    return { kind: 'fold', name: name === 'sum' ? '+' : '*', ...range, body };
  }

  /** sum(i = 1..n, …), or sum(…) over j = 1..s. */
  private fold(name: string): Expression {
    const { cursor } = this;
    if (!cursor.sees('(') || cursor.peek(2).text !== '=') {
      return this.foldOver(name, this.overCoordinates(name, 'j'), true, () => this.bracketed('a bracket')[0]);
    }
    cursor.advance();
    return this.enclosed(')', () => {
      const index = this.indexName();
      cursor.take('=');
      const first = this.sum();
      if (!cursor.take('..', ':')) cursor.unexpected(`a range, as in ${name}(i = 1..s, …),`);
      const last = this.sum();
      if (!cursor.take(this.separator)) cursor.unexpected('a comma and the term');
      return this.foldOver(name, { index, first, last }, false, () => this.comparison());
    });
  }

  /** LaTeX's \sum_{i=1}^n or \sum_j. As in print, it reaches up to the next + or −. */
  private typesetFold(name: string): Expression {
    const { cursor } = this;
    if (!cursor.take('{')) cursor.unexpected('a range, as in {j=1}^s,');
    const { index, first } = this.enclosed('}', () => ({
      index: this.indexName(),
      first: cursor.take('=') && this.sum(),
    }));
    if (first && !cursor.take('^')) cursor.unexpected('^ and the end of the range');
    const range = first ? { index, first, last: this.atom() } : this.overCoordinates(name, index);
    return this.foldOver(name, range, false, () => this.product());
  }
}

export interface Formula {
  expression: Expression;
  /** Its named values, whether or not the expression uses them. */
  definitions: Definition[];
}

export function parseWithDefinitions(formula: string, vocabulary: Vocabulary): Formula {
  const scope = new Scope(vocabulary);
  const statements = splitStatements(formula);
  let tokens = 0;
  for (const statement of statements.slice(0, -1)) {
    const parser = new Parser(statement, scope);
    checkLength((tokens += parser.cursor.length));
    const definition = parser.definition();
    scope.definitions.set(definition.name, definition);
  }
  // The @(x) starts an anonymous function of MATLAB's.
  const result = withoutLabel(statements[statements.length - 1], scope.names).replace(
    /^\s*@\([a-z, ]*\)/,
    '',
  );
  const parser = new Parser(result, scope);
  checkLength(tokens + parser.cursor.length);
  return { expression: parser.whole(), definitions: [...scope.definitions.values()] };
}

export function parseFormula(formula: string, vocabulary: Vocabulary): Expression {
  return parseWithDefinitions(formula, vocabulary).expression;
}
