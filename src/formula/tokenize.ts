import { InputError, quote } from '../errors.ts';
import { twoReadings } from './spelling.ts';

export interface Token {
  kind: 'number' | 'name' | 'symbol' | 'end';
  text: string;
  /** Where it stands in the formula. */
  start: number;
  end: number;
}

/** Bounds the depth of the tree, so that no formula can overflow the stack. */
export const MAX_TOKENS = 1000;

/** Fortran and MATLAB also write the exponent with a d. */
const NUMBER = /(?:\d+(?:\.(?![*/^.])\d*)?|\.\d+)(?:[edED][+-]?\d+)?/;
/** x1, x_1 and x_j, also run together as in x_1x_2; and the x_ of x_{j+1}. */
const SUBSCRIPTED = /x_?\d+|x_[a-z](?![a-wyz\d_])|x_(?=[({])/;
/** With points, as in gamma.ppf, so that a message can give all of it. */
const NAME = /[\p{L}_][\p{L}\w]*(?:\.\p{L}[\p{L}\w]*)*/u;
/** MATLAB's operators on arrays start with a point. */
const SYMBOL = /[<>=!~]=|<>|\.\.|\.?[*/^]|[-+!<>=,;:|()[\]{}]/;
const TOKEN = new RegExp(
  `(${NUMBER.source})|(${SUBSCRIPTED.source})|(${NAME.source})|(${SYMBOL.source})|(\\S)`,
  'gu',
);

/** What to write in place of the operators of other languages. */
const CURES: Record<string, string> = {
  "'": ' There are no transposes. In cmd.exe, put a formula in double quotes.',
  '&': ' For "and", multiply: (a < b)*(c < d).',
  '?': ' For a choice, write if(condition, a, b).',
  '%': ' For a remainder, write a - b*floor(a/b).',
  '@': ' For a scalar product, write a sum such as sum(x[j]/j).',
};

function strayCharacter(character: string): InputError {
  const advice = CURES[character] ?? '';
  return new InputError(`the character ${quote(character)} has no meaning in a formula.${advice}`);
}

export function checkLength(tokens: number): void {
  if (tokens >= MAX_TOKENS) throw new InputError(`a formula can have at most ${MAX_TOKENS} parts.`);
}

/** The tokens of a formula that `respell` has been over. */
export function tokenize(formula: string): Token[] {
  const timesTen = /(?<![\w.])([\d.]+) ?x10\^(-?\d+|[({]-?\d+[)}])/.exec(formula);
  if (timesTen) {
    const [whole, factor, exponent] = timesTen;
    throw twoReadings(whole, `${factor}*10^${exponent}`, `${factor}*x[10]^${exponent}`);
  }
  const tokens: Token[] = [];
  for (const match of formula.matchAll(TOKEN)) {
    const [whole, number, subscripted, name, symbol, other] = match;
    const push = (kind: Token['kind'], text: string): void => {
      tokens.push({ kind, text, start: match.index, end: match.index + whole.length });
    };
    if (other) throw strayCharacter(other);
    if (number) push('number', number);
    if (name) push('name', name);
    if (symbol) push('symbol', symbol.replace(/^\.(?!\.)/, '').replace(/~=|<>/, '!='));
    if (subscripted) {
      const index = subscripted.replace(/^x_?/, '');
      push('name', 'x');
      if (index) {
        push('symbol', '[');
        push(/\d/.test(index) ? 'number' : 'name', index);
        push('symbol', ']');
      }
    }
    checkLength(tokens.length);
  }
  return [...tokens, { kind: 'end', text: '', start: formula.length, end: formula.length }];
}
