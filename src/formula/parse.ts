// The grammar of a formula's own names: variables, coordinates, sums and products, and definitions.
import { InputError, quote, type Warning } from '../errors.ts';
import { CallParser } from './calls.ts';
import {
  checked,
  freeVariables,
  number,
  variable,
  type Definition,
  type Expression,
  type Fold,
} from './expression.ts';
import { OPENERS } from './operators.ts';
import { Readings } from './readings.ts';
import { Scope, type Vocabulary } from './scope.ts';
import {
  checkFalseFriend,
  nearestName,
  respell,
  standardName,
  twoReadings,
  withoutLabel,
} from './spelling.ts';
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
    readings: Readings,
  ) {
    super(respell(statement), readings);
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
    if (kind === 'number') this.checkImaginary();
    return super.atom();
  }

  /** The 2j of Python and MATLAB is imaginary. A formula that also has a j on its own shows that it means the index. */
  private checkImaginary(): void {
    const { cursor, readings } = this;
    const factor = cursor.peek();
    const letter = cursor.peek(1);
    if (!/^[ij]$/.test(letter.text) || letter.start !== factor.end) return;
    const isMarked = readings.isFrom('MATLAB', 'NumPy');
    const isUnit = Number(factor.text) === 1;
    const isOnlyAfterNumbers = !new RegExp(`(?<![\\w.])${letter.text}\\b`).test(cursor.formula);
    const isTimesPi = cursor.peek(2).text === '*' && cursor.peek(3).text === 'pi';
    if (!isUnit && !(isOnlyAfterNumbers && (isMarked || isTimesPi))) return;
    const text = factor.text + letter.text;
    const complex =
      'Formulas have no complex numbers: write the real and the imaginary part with cos and sin.';
    if (!this.scope.names.includes(letter.text))
      throw new InputError(`${quote(text)} is imaginary. ${complex}`);
    const product = `${factor.text}*${letter.text}`;
    const advice = `In Python and MATLAB it is imaginary. ${complex} For a product, write ${quote(product)}.`;
    readings.report(text, product, advice, isMarked);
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
    if (this.isSpreadsheet && /^log$/i.test(written)) {
      this.readings.differ('log(…)', 'ln(…)', 'log10(…)', 'a spreadsheet', true);
    }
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
    const what = this.cursor.sees('(') ? 'function' : 'name';
    throw new InputError(
      `unknown ${what} ${quote(written)}.${nearestName(written, scope.names)} Use ${known} and functions such as sqrt, exp and log.`,
    );
  }

  /** In a sum or product with no range, x alone is x[j], as in NumPy's sum(x**2). */
  private coordinate(): Expression {
    const index = this.scope.implicitIndex;
    if (index && !this.cursor.sees(...OPENERS)) return { kind: 'coordinate', index: variable(index) };
    const start = this.cursor.position;
    const [place] = this.bracketed('an index, as in x[1],');
    this.checkSlice(`x${this.cursor.text(start)}`);
    return { kind: 'coordinate', index: place };
  }

  /** R's x[1:s] has every coordinate, and NumPy's starts at the second. One from 0 is refused for its x[0]. */
  private checkSlice(text: string): void {
    const [, first, last] = /^x\[ ?([1-9]\d*|\p{L}\w*) ?: ?(.*)\]$/u.exec(text) ?? [];
    if (!first) return;
    const second = /^\d/.test(first) ? Number(first) + 1 : `${first}+1`;
    const from = (start: string | number): string => `j = ${start}..${last}, x[j]`;
    const advice = `State the range in the sum or product: (${from(first)}) as in R, or (${from(second)}) as in NumPy.`;
    this.readings.report(text, from(first), advice, this.readings.isFrom('NumPy'));
  }

  private indexName(): string {
    if (this.cursor.peek().kind !== 'name') this.cursor.unexpected('the name of an index');
    return this.cursor.advance().text;
  }

  private overCoordinates(name: string, index: string): Range {
    if (this.scope.vocabulary.coordinates) return { index, first: number(1), last: variable('s') };
    throw new InputError(`state the range, as in ${name}(i = 1..s, 1/i).`);
  }

  private foldOver(name: string, range: Range, isImplicit: boolean, read: () => Expression): Fold {
    const body = this.scope.withIndex(range.index, isImplicit, read);
    return { kind: 'fold', name: name === 'sum' ? '+' : '*', ...range, body };
  }

  /** A term that is the same for every j counts s times here, and once where sum(…) takes an array. */
  private foldWithoutRange(name: string): Expression {
    const { cursor, readings } = this;
    const start = cursor.position;
    const range = this.overCoordinates(name, 'j');
    const fold = this.foldOver(name, range, true, () => this.bracketed('a bracket')[0]);
    if (freeVariables(fold.body).includes('j')) return fold;
    const term = cursor.text(start);
    const repeated = name === 'sum' ? `s*${term}` : `${term}^s`;
    const isSure = readings.isFrom('NumPy', 'MATLAB', 'spreadsheet');
    const check = (s: number): void => {
      if (s > 1) readings.differ(name + term, repeated, term, 'NumPy, MATLAB and R', isSure);
    };
    return { ...fold, last: checked(fold.last, check) };
  }

  /** sum(i = 1..n, …), or sum(…) over j = 1..s. */
  private fold(name: string): Expression {
    const { cursor } = this;
    if (!cursor.sees('(') || cursor.peek(2).text !== '=') return this.foldWithoutRange(name);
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

/** The second argument of NumPy's max and min is an axis. */
function checkAxis(formula: string, readings: Readings): void {
  for (const [call, name] of formula.matchAll(/\b(?:np|numpy|jnp)\.(min|max)(?=\()/g)) {
    readings.differ(`${call}(a, b)`, `np.${name}imum(a, b)`, 'a', 'NumPy, where b is an axis', false);
  }
}

export interface Formula {
  expression: Expression;
  /** Its named values, whether or not the expression uses them. */
  definitions: Definition[];
}

/** Text that reads two ways is added to `warnings`, some of it only when the formula is evaluated. */
export function parseFormula(formula: string, vocabulary: Vocabulary, warnings: Warning[] = []): Formula {
  const scope = new Scope(vocabulary);
  const readings = new Readings(formula, vocabulary.coordinates === true, warnings);
  checkAxis(formula, readings);
  const statements = splitStatements(formula);
  let tokens = 0;
  for (const statement of statements.slice(0, -1)) {
    const parser = new Parser(statement, scope, readings);
    checkLength((tokens += parser.cursor.length));
    const definition = parser.definition();
    scope.definitions.set(definition.name, definition);
  }
  // The @(x) starts an anonymous function of MATLAB's.
  const result = withoutLabel(statements[statements.length - 1], scope.names).replace(
    /^\s*@\([a-z, ]*\)/,
    '',
  );
  const parser = new Parser(result, scope, readings);
  checkLength(tokens + parser.cursor.length);
  return { expression: parser.whole(), definitions: [...scope.definitions.values()] };
}
